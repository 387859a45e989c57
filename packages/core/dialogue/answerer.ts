import type { TextTerminal } from "../terminal/text-terminal.js";
import type { Asking } from "./asking.js";
import type { Answer } from "./checks/check-answer.js";
import type { Dialogue } from "./dialogue.js";

/** Asks until the answer is valid. Gives `undefined` for a step back. */
export type AskPerson<T> = (asking: Asking<T>) => Dialogue<Answer<T> | undefined>;

/** Supplies a question's answer, or records the one that the person gives. */
export interface Answerer {
  /** Asking is turned off. */
  readonly noInput?: boolean;
  answer<T>(terminal: TextTerminal, asking: Asking<T>, askPerson: AskPerson<T>): Dialogue<Answer<T> | undefined>;
}

/** Starts the name of an environment variable that supplies an answer. */
export const VARIABLE_PREFIX = "TEXTIO_ANSWER_";

const answerers = new WeakMap<TextTerminal, Answerer>();

/** Lets readers that know only the terminal find the answerer of its `TextIO`. */
export function setAnswerer(terminal: TextTerminal, answerer: Answerer): void {
  answerers.set(terminal, answerer);
}

/** A `TextIO` has its own answerer or none, whatever others on the same terminal have. */
export function answererOf(source: object, terminal: TextTerminal): Answerer | undefined {
  return "answerer" in source ? (source.answerer as Answerer | undefined) : answerers.get(terminal);
}
