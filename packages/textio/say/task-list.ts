import { ConfigurationError, isIterable, isPromiseLike, requireWhole, type TextTerminal } from "../../core/index.js";
import type { ListedTask, TasksOptions } from "./say-functions.js";
import { RunningTask } from "./task.js";

// Each state of a task names the next ones, so a long list must not be named whole.
const MOST_NAMED = 20;

/** Runs tasks in order, some at a time. It gives a promise if any work is async, or has given one. */
export function runTasks(
  terminal: TextTerminal,
  given: Iterable<ListedTask>,
  { concurrency = 1 }: TasksOptions = {},
): unknown[] | Promise<unknown[]> {
  const tasks = isIterable(given) ? [...given] : undefined;
  if (!tasks?.every((task) => typeof task?.work === "function" && task.label !== undefined)) {
    throw new ConfigurationError("say.tasks needs an array of objects, each with a label and a function as its work.");
  }
  requireWhole('The option "concurrency"', concurrency, 1);
  const results: unknown[] = [];
  const running = new Set<RunningTask>();
  let next = 0;
  /** The waiting tasks are shown after this one. */
  let latest: RunningTask | undefined;
  let failure: { readonly error: unknown } | undefined;

  const fail = (error: unknown): void => {
    if (failure) return;
    failure = { error };
    latest?.display.dropWaiting();
    for (const task of running) task.abort();
  };

  /** Starts as many as may run. */
  const startNext = (whenDone: () => void): void => {
    while (!failure && next < tasks.length && running.size < concurrency) {
      const index = next++;
      const listed = tasks[index] as ListedTask;
      const labels = tasks.slice(next, next + MOST_NAMED).map((task) => String(task.label));
      const waiting = labels.length > 0 ? { labels, count: tasks.length - next } : undefined;
      latest?.display.dropWaiting();
      try {
        const task = new RunningTask(terminal, { label: listed.label, waiting });
        latest = task;
        const result = task.run((handle) => {
          // The task around this list may have been aborted meanwhile.
          handle.signal.throwIfAborted();
          return listed.work(handle);
        });
        results[index] = result;
        if (!isPromiseLike(result)) continue;
        running.add(task);
        const settle = (value: unknown): void => {
          results[index] = value;
          running.delete(task);
          startNext(whenDone);
        };
        result.then(settle, (error) => {
          running.delete(task);
          settle(fail(error));
        });
      } catch (error) {
        fail(error);
      }
    }
    if (running.size === 0) whenDone();
  };

  const outcome = (): unknown[] => {
    if (failure) throw failure.error;
    return results;
  };
  const ended = new Promise<void>(startNext);
  const isAsync =
    running.size > 0 || tasks.some(({ work }) => Reflect.get(work, Symbol.toStringTag) === "AsyncFunction");
  return !isAsync ? outcome() : ended.then(outcome);
}
