// Runs the engine off the page's own thread. It answers once when it has loaded, and then once for each request.
const unloaded = cause => postMessage({ error: `the engine could not be loaded: ${cause}` });
const shortName = address => String(address).replace(new URL('.', location.href).href, '');

// The runtime does not say which file it lacks, so its requests are watched. One that fails its checksum has no response.
const plainFetch = fetch;
self.fetch = async (request, options) => {
  const response = await plainFetch(request, options).catch(() => Response.error());
  if (!response.ok) unloaded(`the file ${shortName(new URL(request.url ?? request, location.href))} is missing or damaged`);
  return response;
};

try {
  const { dotnet } = await import('./framework/dotnet.js');
  const runtime = await dotnet.create();
  const engine = (await runtime.getAssemblyExports(runtime.getConfig().mainAssemblyName)).Workbench.Browser.Program;

  // The runtime takes a worker with an onmessage of its own for one of its threads, so we only add a listener.
  addEventListener('message', ({ data }) => {
    try {
      postMessage(JSON.parse(engine.Answer(data.route, data.body)));
    } catch {
      postMessage({ crashed: true });
    }
  });
  postMessage({});
} catch (fault) {
  // Scripts are not loaded by fetch, so each is asked for again, and one that is missing is reported above.
  for (const script of ['dotnet.js', 'dotnet.runtime.js', 'dotnet.native.js']) await fetch(`framework/${script}`).catch(() => {});
  unloaded(shortName(fault?.message ?? fault));
}
