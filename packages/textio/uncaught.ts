import { booleanKind, visibleLines } from "../core/index.js";
import { INTERRUPTED_STATUS, openOutput } from "../terminals/index.js";
import { SystemProperties } from "./system-properties.js";

// What lies with the answers and not with the program.
const STATUSES = new Map<unknown, number>([
  ["ERR_TEXTIO_CANCELLED", INTERRUPTED_STATUS],
  ["ERR_TEXTIO_END_OF_INPUT", 1],
  ["ERR_TEXTIO_INPUT_TOO_LONG", 1],
  ["ERR_TEXTIO_TOO_MANY_ATTEMPTS", 1],
  ["ERR_TEXTIO_INVALID_ANSWER", 1],
  ["ERR_TEXTIO_MISSING_ANSWER", 1],
  ["ERR_TEXTIO_READ_TIMEOUT", 1],
]);

// Marks the monitor and the errors, for every copy of the library in the process. A code can be copied to any error.
const MONITOR = Symbol.for("textio.uncaught");

/** The exit status for an error whose message says all that there is to say. */
export function statusOf(error: unknown): number | undefined {
  try {
    return (error as { [MONITOR]?: number })[MONITOR];
  } catch {
    // Anything can be thrown, and a monitor that throws would hide it.
    return undefined;
  }
}

export function wantsTraces(): boolean {
  return booleanKind.parse(SystemProperties.get("textio.debug") ?? "") === true;
}

function isFatal(): boolean {
  const isHandled = process.listenerCount("uncaughtException") > 0 || process.hasUncaughtExceptionCaptureCallback?.();
  // A worker's error goes to the thread that started it.
  return !isHandled && process.getBuiltinModule("node:worker_threads").isMainThread;
}

/** Node calls this just before it looks for `uncaughtException` listeners, so one that is added here is in time. */
function monitor(error: Error): void {
  const status = statusOf(error);
  if (status === undefined || !isFatal()) return;
  if (status !== 0 && wantsTraces()) {
    process.once("exit", () => {
      process.exitCode = status;
    });
    return;
  }
  process.once("uncaughtException", () => {
    const report = (): unknown => openOutput(status === 0 ? 1 : 2).write(`${visibleLines(String(error.message))}\n`);
    // Last, as Node's own report is, so that spinners and prompts have left the screen. `exit` comes only once.
    if ((process as { _exiting?: boolean })._exiting) report();
    else process.once("exit", report);
    // The program may have replaced `exit`.
    process.exitCode = status;
    process.exit(status);
  });
}

/** Bun tells monitors of no rejection. Thrown again, it takes the way that it takes in Node. */
function throwIfUnheard(reason: unknown): void {
  if (process.listenerCount("unhandledRejection") === 1) throw reason;
}

/** Sees to it that such an error, if nobody catches it, ends the process with its message alone. A monitor changes nothing else. */
export function watchForUncaught(
  error: Error,
  status: number | undefined = STATUSES.get((error as { code?: unknown }).code),
): void {
  if (status === undefined) return;
  Object.defineProperty(error, MONITOR, { value: status, configurable: true });
  if (process.listeners("uncaughtExceptionMonitor").some((listener) => MONITOR in listener)) return;
  process.on("uncaughtExceptionMonitor", Object.assign(monitor, { [MONITOR]: true }));
  if (process.versions.bun) process.on("unhandledRejection", throwIfUnheard);
}
