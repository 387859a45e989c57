import type { Choice } from "../terminal/question.js";
import { HIDDEN, visibleLines, withoutStyleCodes } from "../text/visible.js";
import type { Asking } from "./asking.js";

/** The last line of a prompt that says anything. */
export function lastLineOf(prompt: readonly string[]): string {
  return withoutStyleCodes(prompt.join("\n")).trim().split("\n").at(-1)?.trim() ?? "";
}

export function labelOf<T>({ definition, messages }: Asking<T>, value: T): string {
  return visibleLines(String(definition.formatter ? definition.formatter(value) : definition.format(value, messages)));
}

export function choiceOf<T>(asking: Asking<T>, value: T): Choice {
  return { label: labelOf(asking, value), ...asking.definition.describeChoice?.(value, asking.messages) };
}

/** Values as a person may see them. */
export function showValues<T>(asking: Asking<T>, values: readonly T[]): string {
  if (asking.definition.masking) return HIDDEN;
  return values.map((value) => labelOf(asking, value)).join(`${asking.separator.trim()} `);
}
