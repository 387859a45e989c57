import { ConfigurationError, messagesOf, now, type TextTerminal, visible } from "../../core/index.js";
import { FRAME_TIME, fractionOf, liveLine, plainLine, type Snapshot } from "./progress-line.js";
import { beforeEndOf } from "./terminal-end.js";

/** What a progress display is about. */
export interface ProgressOptions {
  readonly label?: string | undefined;
  /** How much there is to do. Without it, a spinner shows. */
  readonly total?: number | undefined;
}

const PLAIN_STEPS = 4;
// A log gets a sign of life after this long, and then after twice as long each time.
const FIRST_REMINDER = 10_000;
const EARLY_DRAWINGS = 4;
const PAGE_WIDTH = 72;

/** A terminal that keeps a line apart from what is printed. It calls `release` if it ends before the line is taken away. */
interface StatusTerminal extends TextTerminal {
  showStatus(owner: object, line?: (width: number, unicode: boolean) => string, release?: () => void): void;
}

const showsStatus = (terminal: TextTerminal): terminal is StatusTerminal => "showStatus" in terminal;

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
  readonly #terminal: TextTerminal;
  readonly #total: number | undefined;
  readonly #start = now();
  readonly #timer: ReturnType<typeof setInterval>;
  readonly #stopWatching: () => void;
  #label: string;
  #value = 0;
  #state: Snapshot["state"] = "running";
  #nextDraw = 0;
  #step = 0;

  /** @internal */
  constructor(terminal: TextTerminal, { label = "", total }: ProgressOptions) {
    this.#terminal = terminal;
    this.#label = visible(String(label));
    this.#total = total === undefined ? undefined : requireAmount("total", total);
    // For async work. A blocking loop never lets it run, and draws from `advance` instead.
    this.#timer = setInterval(() => this.#refresh(), FRAME_TIME).unref();
    this.#stopWatching = beforeEndOf(terminal, () => this.stop());
    this.#refresh();
  }

  /** Adds to what is done. It is cheap enough to call for every item. */
  advance(amount = 1): void {
    this.update(this.#value + amount);
  }

  /** Sets how much is done. */
  update(value: number): void {
    this.#value = requireAmount("value", value);
    this.#refresh();
  }

  /** Changes the label. It shows at once, since a long step may follow, unless it keeps changing. */
  setLabel(label: string): void {
    this.#label = visible(String(label));
    this.#refresh(EARLY_DRAWINGS * FRAME_TIME);
  }

  /** Ends with all of the work done, and leaves one line that says so. Later calls do nothing. */
  finish(): void {
    this.#end("finished");
  }

  /** Ends where the work stands. After `finish` it does nothing, so it suits a `finally` block. */
  stop(): void {
    this.#end("stopped");
  }

  #snapshot(): Snapshot {
    const elapsed = now() - this.#start;
    return { label: this.#label, value: this.#value, total: this.#total, elapsed, state: this.#state };
  }

  readonly #render = (width: number, unicode: boolean): string =>
    liveLine(this.#snapshot(), messagesOf(this.#terminal.getProperties()), width, unicode);

  #print(): void {
    this.#terminal.println(plainLine(this.#snapshot(), messagesOf(this.#terminal.getProperties())));
  }

  #refresh(earliness = 0): void {
    if (this.#state !== "running") return;
    const terminal = this.#terminal;
    const elapsed = now() - this.#start;
    if (!terminal.redraws) {
      const step = Math.floor((fractionOf(this.#snapshot()) ?? 0) * PLAIN_STEPS);
      // The last step's line is the one that `finish` prints.
      if (elapsed < this.#nextDraw && (step <= this.#step || step === PLAIN_STEPS)) return;
      this.#step = step;
      this.#nextDraw = Math.max(FIRST_REMINDER, 2 * elapsed);
      this.#print();
    } else if (elapsed + earliness >= this.#nextDraw) {
      this.#nextDraw = Math.max(elapsed, this.#nextDraw) + FRAME_TIME;
      if (showsStatus(terminal)) terminal.showStatus(this, this.#render, () => this.stop());
      else if (terminal.resetLine()) terminal.print(this.#render(PAGE_WIDTH, true));
    }
  }

  #end(state: Snapshot["state"]): void {
    if (this.#state !== "running") return;
    this.#state = state;
    if (state === "finished") this.#value = this.#total ?? this.#value;
    clearInterval(this.#timer);
    this.#stopWatching();
    const terminal = this.#terminal;
    if (showsStatus(terminal)) terminal.showStatus(this, undefined);
    else if (terminal.redraws) terminal.resetLine();
    this.#print();
  }
}
