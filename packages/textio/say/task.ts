import { AsyncLocalStorage } from "node:async_hooks";
import { ConfigurationError, isPromiseLike, ReadAbortedError, type TextTerminal } from "../../core/index.js";
import { INTERRUPTED_STATUS } from "../../terminals/index.js";
import { Progress, type TaskOptions } from "../progress/progress.js";
import type { Task, TaskResult } from "./say-functions.js";

const running = new Map<Progress, TextTerminal>();
const enclosing = new AsyncLocalStorage<Progress>();

/** Work that an exit cuts short has not succeeded, whatever the status. */
function endAll(status: number): void {
  const state = status === 0 || status === INTERRUPTED_STATUS ? "cancelled" : "failed";
  for (const task of [...running.keys()].reverse()) task.end(state);
}

/** Starts a task, which ends at the latest when the process exits. */
export function startTask(terminal: TextTerminal, options: TaskOptions): Progress {
  const outer = enclosing.getStore();
  const parent = outer && running.get(outer) === terminal ? outer.id : undefined;
  let task: Progress | undefined;
  let hasEnded = false;
  const onEnd = (): void => {
    hasEnded = true;
    if (task) running.delete(task);
    if (running.size > 0) return;
    process.off("exit", endAll);
    // Following promises slows all of them down.
    enclosing.disable();
  };
  task = new Progress(terminal, options, { ...options, parent, onEnd });
  // A terminal whose run is over releases it at once.
  if (hasEnded) return task;
  if (running.size === 0) process.on("exit", endAll);
  running.set(task, terminal);
  return task;
}

function isCancel(error: unknown): boolean {
  const { name, signal } = Object(error) as { name?: unknown; signal?: unknown };
  return error instanceof ReadAbortedError || name === "AbortError" || signal === "SIGINT";
}

export function runTask<T>(terminal: TextTerminal, label: string, work: (task: Task) => T): TaskResult<T> {
  if (typeof work !== "function") {
    throw new ConfigurationError("The second argument of say.task must be the function that does the work.");
  }
  const task = startTask(terminal, { label });
  const succeed = <Value>(value: Value): Value => {
    task.succeed();
    return value;
  };
  const fail = (error: unknown): never => {
    task.end(isCancel(error) ? "cancelled" : "failed");
    throw error;
  };
  try {
    const result = enclosing.run(task, work, {
      setLabel: (text) => task.setLabel(text),
      log: (text) => task.log(text),
    });
    return (isPromiseLike(result) ? Promise.resolve(result).then(succeed, fail) : succeed(result)) as TaskResult<T>;
  } catch (error) {
    return fail(error);
  }
}
