import type { MessageCode } from "../messages/catalogue.js";

/** A key press. Typed and pasted text have the names `text` and `paste`, and any other key has no text. */
export interface KeyPress {
  /** Such as `up`, `enter` or `ctrl+a`. */
  readonly name: string;
  readonly text: string;
}

/** Keys, separated by spaces, and what they do. With `help`, the first key also appears in the help line. */
export type Binding<Action> = readonly [keys: string, action: Action, help?: MessageCode | undefined];

export function actionFor<Action>(bindings: readonly Binding<Action>[], key: string): Action | undefined {
  return bindings.find(([keys]) => ` ${keys} `.includes(` ${key} `))?.[1];
}
