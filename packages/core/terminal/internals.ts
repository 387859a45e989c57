import type { Put } from "../dialogue/put-question.js";
import type { Hold, Wanted } from "./hold.js";
import type { TextTerminal } from "./text-terminal.js";

/**
 * What textio's own terminals may offer beyond `TextTerminal`. None of it is published.
 * @internal
 */
export interface TerminalInternals {
  /** Whether it looks at no question's data, though it may have `accepts`. */
  readonly printsOnly?: boolean;
  /** Whether it only prints, and `read` would give at once what `readAsync` would. */
  readonly hasWaitingLine?: boolean;
  /** Whether `ask` draws a question's `widget`. */
  readonly drawsWidgets?: boolean;
  /** Set where a program answers with data. It asks every question, in place of each reader's own way. */
  readonly putAsData?: Put<unknown>;
  /** Reserves an input that the rest of the process can reach too. */
  holdForDialogue?(wanted: Wanted): Hold | undefined;
  /** Keeps a line below the printed text, until it is called without one. If the run ends first, it calls `release`. */
  showStatus?(owner: object, line?: (width: number, unicode: boolean) => string, release?: () => void): void;
}

/** @internal */
export const internalsOf = (terminal: TextTerminal): TerminalInternals => terminal as TerminalInternals;
