import {
  indented,
  internalsOf,
  messagesOf,
  now,
  type ProgressState,
  type TextTerminal,
  visible,
} from "../../core/index.js";
import { bareText } from "../say/plain-lines.js";
import { type Amounts, fractionOf, liveLine, plainLine } from "./progress-line.js";

const PLAIN_STEPS = 4;
// A log gets a sign of life after this long, and then after twice as long each time.
const FIRST_REMINDER = 10_000;
const PAGE_WIDTH = 72;

const stepOf = (amounts: Amounts): number => Math.floor((fractionOf(amounts) ?? 0) * PLAIN_STEPS);

/** Shows one piece of work as text: on a line that is drawn again where the terminal can, and else in a few lines. */
export class PrintedProgress {
  readonly #terminal: TextTerminal;
  readonly #release: () => void;
  #nextReminder = 0;
  #step = 0;

  constructor(terminal: TextTerminal, release: () => void) {
    this.#terminal = terminal;
    this.#release = release;
  }

  /** Whether a terminal that cannot redraw should get another line. */
  isDue(amounts: Amounts): boolean {
    const step = stepOf(amounts);
    // The last step's line is the one that the ending prints.
    return amounts.elapsed >= this.#nextReminder || (step > this.#step && step < PLAIN_STEPS);
  }

  show(given: ProgressState): void {
    const terminal = this.#terminal;
    // A task's label may have several lines, except where it is drawn again.
    const printed = { ...given, label: given.kind === "task" ? bareText(given.label) : visible(given.label) };
    const state = { ...printed, label: visible(printed.label) };
    const isRunning = state.state === "running";
    const internals = internalsOf(terminal);
    if (terminal.redraws && !internals.showStatus && !terminal.resetLine() && isRunning) return;
    for (const line of state.newLines) terminal.println(indented(bareText(line)));
    if (!isRunning) {
      internals.showStatus?.(this);
      if (state.state !== "cleared") this.#print(printed);
    } else if (internals.showStatus) {
      const start = now() - state.elapsed;
      const line = (width: number, unicode: boolean) => liveLine({ ...state, elapsed: now() - start }, width, unicode);
      internals.showStatus(this, line, this.#release);
    } else if (terminal.redraws) terminal.print(liveLine(state, PAGE_WIDTH, true));
    else if (state.newLines.length === 0) {
      this.#step = stepOf(state);
      this.#nextReminder = Math.max(FIRST_REMINDER, 2 * state.elapsed);
      this.#print(printed);
    }
  }

  #print(state: ProgressState): void {
    this.#terminal.println(plainLine(state, messagesOf(this.#terminal.getProperties())));
  }
}
