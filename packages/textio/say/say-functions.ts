import type { Message } from "../../core/index.js";
import type { Progress, TaskOptions } from "../progress/progress.js";

/** What the work of `say.task` can do to its line. After the work has ended, these do nothing. */
export interface Task {
  /** Changes the label, also that of the last line. */
  readonly setLabel: (label: string) => void;
  /** Shows text under the label. The last few lines show until the work succeeds, and stay if it fails. */
  readonly log: (text: string) => void;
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
