// Lines from the page to servers of jobs.
import { filesModule, nextTask, pageModule } from "./modules.js";
import { runServer } from "./run.js";

const startLimit = 60_000; // milliseconds; a browser may block a worker without a word

/** @type {string | undefined} */
let workerAddress;

/**
 * Starts a server.
 * @param {"simulations" | "files" | "files-in-page"} place
 * @param {Receiver} receive gets an empty message when the server is ready, then its answers or its death
 * @returns {Line}
 */
export function connect(place, receive) {
  /** @type {Line | undefined} */
  let line;
  let stopped = false;
  /** @type {Receiver} */
  const deliver = (message) => {
    if (!stopped) receive(message);
  };
  (place === "simulations" ? pageModule() : filesModule())
    .then((module) => {
      if (!stopped) line = (place === "files-in-page" ? inPage : inWorker)(module, deliver);
    })
    .catch((error) => deliver(String(error)));
  return {
    send: (message) => line?.send(message),
    stop() {
      stopped = true;
      line?.stop();
    },
  };
}

/** @type {(module: WebAssembly.Module, receive: Receiver) => Line} */
function inWorker(module, receive) {
  const source = document.getElementById("glue")?.textContent ?? "";
  workerAddress ??= URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  const worker = new Worker(workerAddress);
  try {
    worker.postMessage(module);
  } catch (error) {
    worker.terminate();
    throw error;
  }
  const timer = setTimeout(receive, startLimit, "the worker did not start in time");
  worker.onmessage = (event) => {
    clearTimeout(timer);
    receive(event.data);
  };
  worker.onmessageerror = () => receive("the worker's answer was lost");
  worker.onerror = (event) => {
    event.preventDefault();
    receive(event.message || "the worker failed");
  };
  return {
    send: (message) => worker.postMessage(message, [message.buffer]),
    stop: () => worker.terminate(),
  };
}

/**
 * A worker's twin on the page's thread. Each message takes a task of its own, as a worker's would,
 * so that neither program is entered from inside the other.
 * @type {(module: WebAssembly.Module, receive: Receiver) => Line}
 */
function inPage(module, receive) {
  const send = runServer(module, (answer) => void nextTask().then(() => receive(answer)));
  return { send: (message) => void nextTask().then(() => send(message)), stop() {} };
}
