import { isMainThread } from "node:worker_threads";
import { ConfigurationError, now } from "../../core/index.js";
import { startThread } from "../package-files.js";
import type { Link } from "../program/link.js";
import { createWires, takeMessage, threadLink } from "../program/thread-link.js";
import type { WindowOptions } from "./app-window.js";
import type { ServerJob, Started } from "./server-job.js";

const START_MILLISECONDS = 30_000;
// Longer than the server waits for a page, so it passes only if the server's thread has died.
const CLOSE_MILLISECONDS = 70_000;

/** A program's hold on its server's thread. */
export interface ServerHandle {
  readonly url: string;
  readonly link: Link;
  /** Tells the server that the program has heard its order to stop. */
  confirmStop(): void;
  /** Blocks until the page has had the end of the run and the port is free. */
  waitUntilClosed(): void;
  onClosed(listener: () => void): void;
}

/** Keeps a flag in step with the program's SIGINT listeners, until the returned function is called. */
function watchListeners(flag: Int32Array): () => void {
  // Signals reach only the main thread, and on Windows one that a process sends ends it outright.
  if (!isMainThread || process.platform === "win32") return () => {};
  const count = (): unknown => Atomics.store(flag, 0, Math.sign(process.listenerCount("SIGINT")));
  const adding = (event: string | symbol): unknown => event === "SIGINT" && Atomics.store(flag, 0, 1);
  const events: NodeJS.EventEmitter = process;
  count();
  events.on("newListener", adding).on("removeListener", count);
  return () => events.off("newListener", adding).off("removeListener", count);
}

export function startServer(port: number, window: WindowOptions | undefined): ServerHandle {
  const wires = createWires();
  const flag = (): Int32Array => new Int32Array(new SharedArrayBuffer(4));
  const job: ServerJob = {
    role: "server",
    wire: wires.server,
    port,
    closed: flag(),
    stopping: flag(),
    hearsSigint: flag(),
    window,
  };
  // The program's loaders and debugger flags are not the server's.
  const env = { ...process.env, NODE_OPTIONS: undefined };
  const thread = startThread({ workerData: job, transferList: [wires.server.port], execArgv: [], env });
  thread.unref();
  const started = takeMessage<Started>(wires.program, now() + START_MILLISECONDS) ?? {
    problem: "its thread is silent",
  };
  if ("problem" in started) throw new ConfigurationError(`The web server cannot start: ${started.problem}.`);
  thread.once("exit", watchListeners(job.hearsSigint));
  return {
    url: started.url,
    link: threadLink(wires.program),
    confirmStop: () => Atomics.store(job.stopping, 0, 1),
    waitUntilClosed: () => Atomics.wait(job.closed, 0, 0, CLOSE_MILLISECONDS),
    onClosed: (listener) => thread.once("exit", listener),
  };
}
