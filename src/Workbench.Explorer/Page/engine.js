// Asks the C# engine: over HTTP under `workbench explore`, and in a worker on a static site.
import { $ } from './dom.js';

const PATIENCE_SECONDS = 20;
const inBrowser = document.documentElement.dataset.engine === 'browser';
let worker, queue = Promise.resolve(), waiting = 0, notice;

function nextMessage(from) {
  return new Promise(resolve => {
    from.onmessage = event => resolve(event.data);
    from.onerror = () => resolve({ error: 'the engine could not be loaded: worker.js is missing or is not served as JavaScript' });
  });
}

function start() {
  const thread = new Worker('worker.js', { type: 'module' });
  worker = { thread, loaded: false, ready: nextMessage(thread).then(first => {
    worker.loaded = true;
    if (first.error) $('failure').textContent = `⚠ Only the ready-made pictures work, because ${first.error}.`;
    return first;
  }) };
}

// A computation cannot be interrupted, so one that runs too long is ended with its worker.
async function askWorker(route, body) {
  const first = await worker.ready;
  if (first.error) return first;
  let timer;
  const late = new Promise(resolve => { timer = setTimeout(resolve, PATIENCE_SECONDS * 1000); });
  worker.thread.postMessage({ route, body });
  const reply = await Promise.race([nextMessage(worker.thread), late]);
  clearTimeout(timer);
  if (reply && !reply.crashed) return reply;
  worker.thread.terminate();
  start();
  return { error: `there is no answer${reply ? '' : ` within ${PATIENCE_SECONDS} s`}; use “workbench run” for a signal this large` };
}

async function askServer(route, body) {
  try {
    return await (await fetch(`api/${route}`, body ? { method: 'POST', body } : {})).json();
  } catch {
    return { error: 'the workbench does not answer; is it still running?' };
  }
}

export async function ask(route, request) {
  const body = request ? JSON.stringify(request) : '';
  if (waiting++ === 0) notice = setTimeout(() => { $('engine').textContent = worker?.loaded === false ? 'Loading the engine…' : 'Working…'; }, 400);
  document.body.setAttribute('aria-busy', true);
  const reply = await (inBrowser ? queue = queue.then(() => askWorker(route, body)) : askServer(route, body));
  if (--waiting === 0) {
    clearTimeout(notice);
    $('engine').textContent = '';
    document.body.removeAttribute('aria-busy');
  }
  return reply;
}

// Runs one job at a time, and again if it was asked for meanwhile. So the last edit always gets its own answer.
export function latest(job) {
  let running = false, again = false;
  return async () => {
    again = true;
    if (running) return;
    running = true;
    try {
      while (again) {
        again = false;
        await job(() => again);
      }
    } finally {
      running = false;
    }
  };
}

if (inBrowser) start();
