// Inside a worker: the first message is a compiled module, and the rest are for that module's server.
import { runServer } from "./run.js";

export function startWorker() {
  onmessageerror = () => postMessage("the worker could not take a message");
  onmessage = (first) => {
    const send = runServer(first.data, (answer) =>
      postMessage(answer, { transfer: typeof answer === "string" ? [] : [answer.buffer] }),
    );
    onmessage = (next) => send(next.data);
  };
}
