/** Stands for the empty text itself, where `""` would stand for the default. */
export const EMPTY_TEXT: unique symbol = Symbol.for("textio.answer.empty");

/** Holds the place of an answer that a recording leaves out, so that no other answer or default slips into it. */
export const WITHHELD: unique symbol = Symbol.for("textio.answer.withheld");

/** Says that a group of fields is there, though it may be empty. It answers no question. */
export const GROUP: unique symbol = Symbol.for("textio.answer.group");
