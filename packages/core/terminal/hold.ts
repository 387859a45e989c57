import type { ReadOptions } from "./question.js";

/** What the next question needs: it is drawn by the terminal, or its prompt is printed before a line, keys or a secret. */
export type InputMode = "drawn" | "line" | "keys" | "secret";

/** The keys that give up a read while its async check is pending. */
export interface CancelKeys {
  readonly keys: readonly string[];
  cancel(): void;
}

/** A dialogue's hold on what its terminal shares with the rest of the process, from its first question on. */
export interface Hold {
  /** A question is about to show. */
  ask(wanted: InputMode, options?: ReadOptions): void;
  /** The program's code is about to check an answer. */
  check(cancel?: CancelKeys): void;
  /** The dialogue has ended, or hands over to a menu's action or an editor. */
  release(): void;
}
