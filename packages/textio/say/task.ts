import { setMaxListeners } from "node:events";
import { ConfigurationError, isPromiseLike, ReadAbortedError, type TextTerminal } from "../../core/index.js";
import { INTERRUPTED_STATUS } from "../../terminals/index.js";
import { type EnclosingTask, enclosing } from "../progress/enclosing-task.js";
import { Progress, type TaskOptions } from "../progress/progress.js";
import type { Task, TaskResult } from "./say-functions.js";

const running = new Set<Progress>();

/** Work that an exit cuts short has not succeeded, whatever the status. */
function endAll(status: number): void {
  const state = status === 0 || status === INTERRUPTED_STATUS ? "cancelled" : "failed";
  for (const task of [...running].reverse()) task.end(state);
}

/** Starts a task, which ends at the latest when the process exits. */
export function startTask(terminal: TextTerminal, options: TaskOptions, ended?: () => void): Progress {
  let task: Progress | undefined;
  let hasEnded = false;
  const onEnd = (): void => {
    hasEnded = true;
    if (task) running.delete(task);
    ended?.();
    if (running.size > 0) return;
    process.off("exit", endAll);
    // Following promises slows all of them down.
    enclosing.disable();
  };
  task = new Progress(terminal, options, { ...options, onEnd });
  // A terminal whose run is over releases it at once.
  if (hasEnded) return task;
  if (running.size === 0) process.on("exit", endAll);
  running.add(task);
  return task;
}

function isCancel(error: unknown): boolean {
  const { name, signal } = Object(error) as { name?: unknown; signal?: unknown };
  return error instanceof ReadAbortedError || name === "AbortError" || signal === "SIGINT";
}

/** One piece of work, with its line and its signal. */
export class RunningTask implements EnclosingTask {
  readonly display: Progress;
  readonly #terminal: TextTerminal;
  readonly #outer = enclosing.getStore();
  readonly #controller = new AbortController();
  #isSettled = false;

  constructor(terminal: TextTerminal, options: TaskOptions) {
    this.#terminal = terminal;
    this.display = startTask(terminal, options, () => this.#isSettled || this.abort());
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  readonly abort = (): void => this.#controller.abort();

  idOn(terminal: TextTerminal): number | undefined {
    return terminal === this.#terminal && running.has(this.display) ? this.display.id : undefined;
  }

  run<T>(work: (task: Task) => T): TaskResult<T> {
    const { display, signal } = this;
    const outer = this.#outer?.idOn(this.#terminal) === undefined ? undefined : this.#outer.signal;
    if (outer?.aborted) this.abort();
    // Any number of tasks may run inside one.
    if (outer) setMaxListeners(0, outer);
    outer?.addEventListener("abort", this.abort);
    const end = (state: "succeeded" | "cancelled" | "failed"): void => {
      this.#isSettled = true;
      outer?.removeEventListener("abort", this.abort);
      display.end(state);
    };
    const succeed = <Value>(value: Value): Value => {
      end("succeeded");
      return value;
    };
    const fail = (error: unknown): never => {
      end(isCancel(error) ? "cancelled" : "failed");
      throw error;
    };
    try {
      const result = enclosing.run(this, work, {
        setLabel: (text) => display.setLabel(text),
        log: (text) => display.log(text),
        progress: (done, total) => display.setAmounts(done, total),
        signal,
      });
      return (isPromiseLike(result) ? Promise.resolve(result).then(succeed, fail) : succeed(result)) as TaskResult<T>;
    } catch (error) {
      return fail(error);
    }
  }
}

export function runTask<T>(terminal: TextTerminal, label: string, work: (task: Task) => T): TaskResult<T> {
  if (typeof work !== "function") {
    throw new ConfigurationError("The second argument of say.task must be the function that does the work.");
  }
  return new RunningTask(terminal, { label }).run(work);
}
