import type { Choice } from "../terminal/question.js";
import { HIDDEN, keepingStyleCodes, visible, visibleLines, withoutStyleCodes } from "../text/visible.js";
import type { Asking } from "./asking.js";

/** The last line of a prompt that says anything. */
export function lastLineOf(prompt: readonly string[]): string {
  return withoutStyleCodes(prompt.join("\n")).trim().split("\n").at(-1)?.trim() ?? "";
}

function writtenLabel<T>({ definition, messages }: Asking<T>, value: T): string {
  return String(definition.formatter ? definition.formatter(value) : definition.format(value, messages));
}

/** The program's text without the colour codes that are to be obeyed. Any others show as text. */
function unstyled<T>({ definition }: Asking<T>, text: string): string {
  return definition.styledLabels ? withoutStyleCodes(text) : text;
}

export function labelOf<T>(asking: Asking<T>, value: T): string {
  return visibleLines(unstyled(asking, writtenLabel(asking, value)));
}

export function choiceOf<T>(asking: Asking<T>, value: T): Choice {
  const label = writtenLabel(asking, value);
  const described = asking.definition.describeChoice?.(value, asking.messages);
  const plain = (text: string | undefined): string | undefined => text && visible(unstyled(asking, text));
  const { hint, group, disabled } = described ?? {};
  const choice = {
    label: visibleLines(unstyled(asking, label)),
    ...(described && { hint: plain(hint), group: plain(group), disabled: plain(disabled) }),
  };
  if (![label, hint, group].some((text) => text && unstyled(asking, text) !== text)) return choice;
  const styled = {
    label: keepingStyleCodes(label, visibleLines),
    hint: hint && keepingStyleCodes(hint, visible),
    group: group && keepingStyleCodes(group, visible),
  };
  return { ...choice, styled };
}

/** Values as a person may see them. */
export function showValues<T>(asking: Asking<T>, values: readonly T[]): string {
  if (asking.definition.masking) return HIDDEN;
  return values.map((value) => labelOf(asking, value)).join(`${asking.separator.trim()} `);
}
