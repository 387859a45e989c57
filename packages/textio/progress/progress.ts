import { ConfigurationError, messagesOf, now, type ProgressState, type TextTerminal } from "../../core/index.js";
import { beforeEndOf } from "../terminal-end.js";
import { enclosing } from "./enclosing-task.js";
import { LoggedLines } from "./logged-lines.js";
import { PrintedProgress } from "./printed-progress.js";
import { FRAME_TIME, figuresOf } from "./progress-line.js";

/** What a progress display is about. */
export interface ProgressOptions {
  readonly label?: string | undefined;
  /** How much there is to do. Without it, a spinner shows. */
  readonly total?: number | undefined;
}

/** @internal */
export interface TaskOptions extends ProgressOptions {
  /** How many logged lines show while it runs. */
  readonly shownLines?: number | undefined;
  /** How many stay if it fails. By default, those that showed. */
  readonly keptLines?: number | undefined;
  readonly waiting?: ProgressState["waiting"];
}

interface TaskSettings extends TaskOptions {
  onEnd(): void;
}

const EARLY_DRAWINGS = 4;

let lastId = 0;

function requireAmount(name: string, amount: number): number {
  if (Number.isFinite(amount) && amount >= 0) return amount;
  throw new ConfigurationError(`The ${name} of a progress display must be a number of at least 0, not ${amount}.`);
}

/**
 * A bar with the rate and the time left, or a spinner. It redraws in place where the terminal can, and otherwise
 * prints a few lines.
 *
 * @example
 * const progress = textIO.newProgress({ label: "Copying", total: files.length });
 * for (const file of files) {
 *   copy(file);
 *   progress.advance();
 * }
 * progress.finish();
 */
export class Progress {
  /** @internal */
  readonly id: number = ++lastId;
  readonly #terminal: TextTerminal;
  readonly #parent: number | undefined;
  readonly #task: TaskSettings | undefined;
  readonly #log: LoggedLines;
  readonly #start = now();
  readonly #timer: ReturnType<typeof setInterval> | undefined;
  readonly #stopWatching: (() => void) | undefined;
  /** Stands in for a terminal that does not take progress as data. */
  #printed: PrintedProgress | undefined;
  #label: string;
  #value = 0;
  #total: number | undefined;
  #waiting: ProgressState["waiting"];
  #state: ProgressState["state"] = "running";
  #nextDraw = 0;
  #hasChanged = false;

  /** @internal */
  constructor(terminal: TextTerminal, { label = "", total }: ProgressOptions, task?: TaskSettings) {
    this.#terminal = terminal;
    this.#label = String(label);
    this.#total = total === undefined ? undefined : requireAmount("total", total);
    this.#task = task;
    this.#parent = enclosing.getStore()?.idOn(terminal);
    this.#waiting = task?.waiting;
    this.#log = new LoggedLines(task?.shownLines, task?.keptLines);
    this.#show();
    // A terminal whose run is over has released it at once.
    if (this.#state !== "running") return;
    this.#nextDraw = FRAME_TIME;
    // For async work. A blocking loop never lets it run, and draws from `advance` instead.
    this.#timer = setInterval(() => this.#refresh(), FRAME_TIME).unref();
    this.#stopWatching = beforeEndOf(terminal, this.#release);
  }

  /** Adds to what is done. It is cheap enough to call for every item. */
  advance(amount = 1): void {
    this.update(this.#value + amount);
  }

  /** Sets how much is done. */
  update(value: number): void {
    this.#value = requireAmount("value", value);
    this.#hasChanged = true;
    this.#refresh();
  }

  /** Changes the label. It shows at once, since a long step may follow, unless it keeps changing. */
  setLabel(label: string): void {
    this.#label = String(label);
    this.#hasChanged = true;
    this.#refresh(EARLY_DRAWINGS * FRAME_TIME);
    if (this.#hasChanged && this.#task && !this.#printed && this.#state === "running") this.#show();
  }

  /** Ends with all of the work done, and leaves one line that says so. Later calls do nothing. */
  finish(): void {
    this.end("finished");
  }

  /** Ends where the work stands. After any other ending it does nothing, so it suits a `finally` block. */
  stop(): void {
    this.end("stopped");
  }

  /** Ends with all of the work done, and leaves a line of success with `text`, or else with the label. */
  succeed(text?: string): void {
    this.end("succeeded", text);
  }

  /** Ends where the work stands, and leaves a line of failure with `text`, or else with the label. */
  fail(text?: string): void {
    this.end("failed", text);
  }

  /** @internal */
  setAmounts(value: number, total: number | undefined): void {
    if (this.#state !== "running") return;
    this.#total = total === undefined ? undefined : requireAmount("total", total);
    this.#value = requireAmount("value", value);
    this.#hasChanged = true;
    this.#refresh(EARLY_DRAWINGS * FRAME_TIME);
  }

  /** @internal */
  dropWaiting(): void {
    const wasShown = this.#waiting && this.#state === "running" && !this.#printed;
    this.#waiting = undefined;
    if (wasShown) this.#show();
  }

  /** @internal */
  log(text: string): void {
    if (this.#state === "running") this.#show(this.#log.add(String(text)));
  }

  /** @internal */
  end(state: Exclude<ProgressState["state"], "running">, text?: string, keepsLog: boolean = state === "failed"): void {
    if (this.#state !== "running") return;
    this.#state = state;
    if (text !== undefined) this.#label = String(text);
    if (state === "finished" || state === "succeeded") this.#value = this.#total ?? this.#value;
    if (!keepsLog) this.#log.clear();
    clearInterval(this.#timer);
    this.#stopWatching?.();
    this.#task?.onEnd();
    this.#show();
  }

  readonly #release = (): void => this.end(this.#task ? "cancelled" : "stopped");

  #show(newLines: readonly string[] = []): void {
    const terminal = this.#terminal;
    const amounts = { value: this.#value, total: this.#total, elapsed: now() - this.#start, state: this.#state };
    const state: ProgressState = {
      id: this.id,
      parent: this.#parent,
      kind: this.#task ? "task" : "progress",
      label: this.#label,
      ...amounts,
      figures: figuresOf(amounts, messagesOf(terminal.getProperties())),
      log: this.#log.current(this.#state === "running"),
      newLines,
      ...(this.#waiting && this.#state === "running" && { waiting: this.#waiting }),
    };
    this.#hasChanged = false;
    if (!this.#printed && terminal.showProgress && terminal.showProgress(state, this.#release) !== false) return;
    this.#printed ??= new PrintedProgress(terminal, this.#release);
    this.#printed.show(state);
  }

  #refresh(earliness = 0): void {
    if (this.#state !== "running") return;
    const elapsed = now() - this.#start;
    if (this.#printed && !this.#terminal.redraws) {
      if (this.#printed.isDue({ value: this.#value, total: this.#total, elapsed })) this.#show();
    } else if (elapsed + earliness >= this.#nextDraw && (this.#hasChanged || this.#terminal.redraws)) {
      this.#nextDraw = Math.max(elapsed, this.#nextDraw) + FRAME_TIME;
      this.#show();
    }
  }
}
