import { sleep } from "../io/sleep.js";
import { mayPatch } from "./patch.js";

export const INTERRUPTED_STATUS = 130;

const MAIN_THREAD_TIMEOUT = 1000;

/** A worker's `process.exit` ends only the worker, and the inspector is its one way to run code on the main thread. */
function exitThroughInspector(): void {
  try {
    const session = new (process.getBuiltinModule("node:inspector").Session)();
    session.connectToMainThread();
    const interrupt = `process.emit("SIGINT", "SIGINT"); process.exit(${INTERRUPTED_STATUS});`;
    session.post("Runtime.evaluate", { expression: `setTimeout(() => { ${interrupt} }, 10)` });
    session.disconnect();
    sleep(MAIN_THREAD_TIMEOUT);
  } catch {
    // There is no inspector, and the signal has to do.
  }
}

function interruptMainThread(): void {
  if (mayPatch()) exitThroughInspector();
  process.kill(process.pid, "SIGINT");
  sleep(MAIN_THREAD_TIMEOUT);
}

/** Ends the process as Ctrl+C does, after the program's own SIGINT listeners. */
export function interruptProcess(): never {
  process.emit("SIGINT", "SIGINT");
  if (!process.getBuiltinModule("node:worker_threads").isMainThread) interruptMainThread();
  process.exit(INTERRUPTED_STATUS);
}
