import type { Question } from "../terminal/question.js";

// Longer text is no number and no date.
const MAX_VALUE_LENGTH = 1000;
const MAX_STEPS = 1000;

export const stepOf = (key: string): 1 | -1 | undefined => (key === "up" ? 1 : key === "down" ? -1 : undefined);

/** The text that the arrows step: what is typed, or else the default if the field shows it. Empty if there is none. */
export function steppedText(typed: string, defaultText = "", placeholder = ""): string {
  const text = typed || (placeholder ? "" : defaultText);
  return text.length <= MAX_VALUE_LENGTH ? text : "";
}

/** The text after runs of steps, up or down by their sign. Their order matters, as a step past a bound does nothing. */
export function stepBy({ step }: Question, text: string, runs: number | readonly number[]): string {
  let [stepped, left] = [text, MAX_STEPS];
  for (const run of [runs].flat()) {
    for (let count = Math.abs(run); count > 0 && left > 0; count--, left--)
      stepped = step?.(stepped, run < 0 ? -1 : 1) ?? stepped;
  }
  return stepped;
}
