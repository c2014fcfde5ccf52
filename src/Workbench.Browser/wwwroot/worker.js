// Runs the engine off the page's own thread. It answers once when it has loaded, and then once for each request.
import { dotnet } from './_framework/dotnet.js';

try {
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
} catch {
  postMessage({ error: 'the engine could not be loaded; reload the page' });
}
