import type { Reply } from "../../core/index.js";
import type { Words } from "./words.js";

export type Field = HTMLInputElement | HTMLTextAreaElement;

/** What the form lends to the control of a question. */
export interface ControlHost {
  readonly field: Field;
  /** The id of the question's label. The ids of a control's own elements start with it. */
  readonly id: string;
  readonly words: Words;
  submit(reply?: Reply): void;
  complete(typed: string): void;
}

/** What one kind of question adds to the field. */
export interface Control {
  /** Shown below the field. */
  readonly parts: readonly HTMLElement[];
  /** Called once the parts are in the page. */
  start?(): void;
  /** Says whether the key meant something here. */
  press(stroke: string): boolean;
  typed?(): void;
  suggest?(typed: string, values: readonly string[]): void;
  reply(): Reply;
}

export const MOVES: ReadonlyMap<string, number> = new Map([
  ["up", -1],
  ["down", 1],
  ["pageup", -8],
  ["pagedown", 8],
]);
