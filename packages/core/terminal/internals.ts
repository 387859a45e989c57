import type { AskFunction } from "../dialogue/ask/ask-once.js";
import type { Asked } from "../errors.js";
import type { Hold, InputMode } from "./hold.js";
import type { TextTerminal } from "./text-terminal.js";

/** A question in a failure's report. */
export type Reported = Asked["way"] & { readonly key: string; readonly spec?: object | undefined };

/** A failure as data, for a terminal whose other side is a program. */
export interface Failure {
  readonly code: string;
  readonly message: string;
  readonly missing: readonly Reported[];
  readonly refused: readonly (Reported & { readonly source: string; readonly reason: string })[];
  readonly defaults: readonly Reported[];
}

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
  /** Whether the other side may be one of a server's visitors, to whom the process's arguments do not belong. */
  readonly servesOneOfMany?: boolean;
  /** Set where a program answers with data. It asks every question, in place of each reader's own way. */
  readonly askAsData?: AskFunction<unknown>;
  /** Reports, as data, why a run has failed. */
  showFailure?(failure: Failure): void;
  /** Reserves an input that the rest of the process can reach too. */
  holdForDialogue?(wanted: InputMode): Hold | undefined;
  /** Keeps a line below the printed text, until it is called without one. If the run ends first, it calls `release`. */
  showStatus?(owner: object, line?: (width: number, unicode: boolean) => string, release?: () => void): void;
}

/** @internal */
export const internalsOf = (terminal: TextTerminal): TerminalInternals => terminal as TerminalInternals;
