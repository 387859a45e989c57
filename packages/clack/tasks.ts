import { INTERRUPTED_STATUS } from "../terminals/index.js";
import type { Progress } from "../textio/index.js";
import { type CommonOptions, guided } from "./asking.js";
import { settings } from "./settings.js";

export interface SpinnerOptions extends CommonOptions {
  indicator?: "dots" | "timer";
  onCancel?: () => void;
  cancelMessage?: string;
  errorMessage?: string;
  frames?: string[];
  delay?: number;
  styleFrame?: (frame: string) => string;
}

export interface SpinnerResult
  extends Record<"start" | "stop" | "cancel" | "error" | "message", (text?: string) => void> {
  clear(): void;
  readonly isCancelled: boolean;
}

export interface ProgressOptions extends SpinnerOptions {
  style?: "light" | "heavy" | "block";
  max?: number;
  size?: number;
}

export interface ProgressResult extends SpinnerResult {
  advance(step?: number, text?: string): void;
}

export interface Task {
  title: string;
  // biome-ignore lint/suspicious/noConfusingVoidType: a task may end without a return statement.
  task: (message: (text: string) => void) => string | void | Promise<string | void>;
  enabled?: boolean;
}

export interface TaskLogOptions extends CommonOptions {
  title: string;
  limit?: number;
  spacing?: number;
  retainLog?: boolean;
}

export interface TaskLogMessageOptions {
  raw?: boolean;
}

export interface TaskLogCompletionOptions {
  showLog?: boolean;
}

interface TaskLog {
  message(text: string, options?: TaskLogMessageOptions): void;
  success(text: string, options?: TaskLogCompletionOptions): void;
  error(text: string, options?: TaskLogCompletionOptions): void;
}

function restartable(options: SpinnerOptions, total?: number): ProgressResult {
  const { signal, onCancel } = options;
  let task: Progress | undefined;
  let [isCancelled, done] = [false, 0];

  function end(state: Parameters<Progress["end"]>[0], text?: string): void {
    if (!task) return;
    isCancelled = state === "cancelled";
    process.off("exit", cutShort).off("uncaughtExceptionMonitor", fail).off("SIGINT", interrupt);
    signal?.removeEventListener("abort", abort);
    task.end(state, text || undefined);
    task = undefined;
  }
  const fail = (): void => end("failed", options.errorMessage ?? settings.messages.error);
  const giveUp = (): void => end("cancelled", options.cancelMessage ?? settings.messages.cancel);
  /** `onCancel` often sets a status of its own, which must not hide that of a crash or a success. */
  function cutShort(status: number): void {
    if (status === 1 || status === INTERRUPTED_STATUS) abort();
    else if (status) fail();
    else giveUp();
  }
  function abort(): void {
    giveUp();
    onCancel?.();
  }
  function interrupt(): void {
    abort();
    if (process.listenerCount("SIGINT") === 0) process.exit(INTERRUPTED_STATUS);
  }
  const message = (text?: string): void => {
    if (text !== undefined) task?.setLabel(text);
  };
  return {
    start(label = "") {
      end("cleared");
      [isCancelled, done] = [false, 0];
      task = guided(options).say.start({ label, total });
      process.prependListener("exit", cutShort).prependListener("uncaughtExceptionMonitor", fail);
      // A listener makes blocking work deaf to Ctrl+C, so only a program that wants to hear of it gets one.
      if (onCancel) process.on("SIGINT", interrupt);
      signal?.addEventListener("abort", abort);
    },
    advance(step = 1, text) {
      done = Math.max(0, Math.min(done + step, total ?? 0));
      task?.update(done);
      message(text);
    },
    message,
    stop: (text) => end("succeeded", text),
    cancel: (text) => end("cancelled", text),
    error: (text) => end("failed", text),
    clear: () => end("cleared"),
    get isCancelled() {
      return isCancelled;
    },
  };
}

export const spinner = (options: SpinnerOptions = {}): SpinnerResult => restartable(options);

export const progress = (options: ProgressOptions = {}): ProgressResult =>
  restartable(options, Math.max(1, options.max ?? 100));

export async function tasks(list: Task[], options?: CommonOptions): Promise<void> {
  for (const each of list) {
    if (each.enabled === false) continue;
    const shown = spinner(options);
    shown.start(each.title);
    try {
      shown.stop((await each.task(shown.message)) || each.title);
    } catch (error) {
      shown.error();
      throw error;
    }
  }
}

export function taskLog(options: TaskLogOptions): TaskLog & { group(name: string): TaskLog } {
  const { title, limit = 10, retainLog } = options;
  const keptLines = retainLog || options.limit === undefined ? Number.POSITIVE_INFINITY : limit;
  const task = guided(options).say.start({ label: title, shownLines: limit, keptLines });
  // Raw pieces continue each other's line.
  let rest = "";
  const flush = (): void => {
    if (rest) task.log(rest);
    rest = "";
  };
  const message: TaskLog["message"] = (text, { raw } = {}) => {
    if (!raw) flush();
    const end = raw ? text.lastIndexOf("\n") + 1 : text.length;
    if (end > 0 || !raw) task.log(rest + text.slice(0, end));
    rest = (end > 0 ? "" : rest) + text.slice(end);
  };
  const ending =
    (state: "succeeded" | "failed"): TaskLog["success"] =>
    (text, { showLog } = {}) => {
      flush();
      task.end(state, text, showLog);
    };
  return {
    message,
    success: ending("succeeded"),
    error: ending("failed"),
    group(name) {
      message(name);
      return { message, success: (text) => message(text), error: (text) => message(text) };
    },
  };
}
