import type { Question } from "../terminal/question.js";

// Longer text is no number and no date.
const MAX_VALUE_LENGTH = 1000;

export const stepOf = (key: string): 1 | -1 | undefined => (key === "up" ? 1 : key === "down" ? -1 : undefined);

/** The text that the arrows step: what is typed, or else the default if the field shows it. Empty if there is none. */
export function steppedText(typed: string, defaultText = "", placeholder = ""): string {
  const text = typed || (placeholder ? "" : defaultText);
  return text.length <= MAX_VALUE_LENGTH ? text : "";
}

/** The text after some steps. Their order matters, because one past a bound does nothing. */
export function stepBy({ step }: Question, text: string, steps: readonly number[]): string {
  return steps.reduce((from, direction) => step?.(from, direction < 0 ? -1 : 1) ?? from, text);
}
