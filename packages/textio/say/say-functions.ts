import type { Message } from "../../core/index.js";
import type { Progress, TaskOptions } from "../progress/progress.js";

/** What the work of `say.task` can do to its line. After the work has ended, these do nothing. */
export interface Task {
  /** Changes the label, also that of the last line. */
  readonly setLabel: (label: string) => void;
  /** Shows text under the label. The last few lines show until the work succeeds, and stay if it fails. */
  readonly log: (text: string) => void;
  /** Shows a bar on the task's line. Without a total, it shows the count alone. */
  readonly progress: (done: number, total?: number) => void;
  /** Aborted when the work is no longer wanted: another task of `say.tasks` has failed, or the dialogue has ended. */
  readonly signal: AbortSignal;
}

/** One of the tasks of `say.tasks`. */
export interface ListedTask<T = unknown> {
  readonly label: string;
  readonly work: (task: Task) => T;
}

/** How `say.tasks` runs its tasks. */
export interface TasksOptions {
  /** How many run at once. The default is 1. Work that blocks always runs alone. */
  readonly concurrency?: number | undefined;
}

/** What `say.tasks` gives for work that returns these: a promise if any of it does. */
export type TasksResult<Results extends readonly unknown[]> = [Extract<Results[number], PromiseLike<unknown>>] extends [
  never,
]
  ? Results
  : Promise<{ [Index in keyof Results]: Awaited<Results[Index]> }>;

/** What `say.table` shows. */
export interface TableOptions {
  /** The keys to show, in order. The default is every key that any row has. */
  readonly columns?: readonly string[] | undefined;
}

/** What `say.task` gives for work that returns `T`. */
export type TaskResult<T> = T extends PromiseLike<unknown> ? Promise<Awaited<T>> : T;

/** Prints in the style of the questions. Colour codes are obeyed, and other control characters are shown. */
export interface Say {
  /** Opens a dialogue. */
  title(text: string): void;
  /** States a fact. */
  info(text: string): void;
  /** Says that something went well. */
  success(text: string): void;
  /** Says that something needs attention. */
  warn(text: string): void;
  /** Says that something went wrong. It does not throw. */
  error(text: string): void;
  /** Names the next part of the dialogue. */
  step(text: string): void;
  /** Sets text apart, in a box. */
  note(text: string, title?: string): void;
  /** Closes a dialogue. */
  end(text?: string): void;
  /**
   * Shows a spinner while `work` runs, and then a line of success or failure. It gives or throws what `work` does.
   *
   * @example
   * const output = say.task("Installing", () => execSync("npm install"));
   */
  task<T>(label: string, work: (task: Task) => T): TaskResult<T>;
  /**
   * Runs tasks in order, shows those that wait, and gives the results in order. A failure aborts the others' `signal`,
   * waits for them, and is thrown.
   *
   * @example
   * const [app, docs] = await say.tasks([{ label: "App", work: buildApp }, { label: "Docs", work: buildDocs }]);
   */
  tasks<Results extends unknown[]>(
    tasks: readonly [...{ [Index in keyof Results]: ListedTask<Results[Index]> }],
    options?: TasksOptions,
  ): TasksResult<Results>;
  /**
   * Prints objects as a table that fits the window, with numbers to the right. A pipe gets it uncut.
   *
   * @example
   * say.table(users, { columns: ["name", "plan"] });
   */
  table(rows: Iterable<object>, options?: TableOptions): void;
  /**
   * Says a message of any kind.
   * @internal
   */
  message(message: Message): void;
  /**
   * Starts a task that its caller ends.
   * @internal
   */
  start(options: TaskOptions): Progress;
}
