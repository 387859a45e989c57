import type { Choice } from "../../terminal/question.js";
import { HIDDEN, keepingStyleCodes, visible, visibleLines, withoutStyleCodes } from "../../text/visible.js";
import type { Asking } from "../asking.js";
import { loadEntryDetails } from "./entry-details.lazy.js";

/** The last line of a prompt that says anything. */
export function lastLineOf(prompt: readonly string[]): string {
  // It runs for each piped answer, and `join` and `split` would cost a tenth of the read.
  const text = withoutStyleCodes(prompt.length === 1 ? String(prompt[0] ?? "") : prompt.join("\n")).trim();
  return text.slice(text.lastIndexOf("\n") + 1).trim();
}

/** How any value is shown in a list: an object by its `label`, `name` or `title`. */
export function defaultLabel(value: unknown): string {
  if (typeof value !== "object" || value === null) return String(value);
  const { label, name, title } = value as Record<string, unknown>;
  const named = [label, name, title].find((text) => typeof text === "string");
  if (named !== undefined) return named;
  const saysNothing = value.toString === undefined || value.toString === Object.prototype.toString;
  return saysNothing ? JSON.stringify(value) : String(value);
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

function plain<T>(asking: Asking<T>, text: string | undefined): string | undefined {
  return text && visible(unstyled(asking, text));
}

function isStyled<T>(asking: Asking<T>, text: string | undefined): boolean {
  return text !== undefined && unstyled(asking, text) !== text;
}

function wordedChoice<T>(asking: Asking<T>, value: T): Choice {
  const label = writtenLabel(asking, value);
  const described = asking.definition.describeChoice?.(value, asking.messages);
  const shown = visibleLines(unstyled(asking, label));
  const hint = described?.hint;
  const group = described?.group;
  const choice = described
    ? {
        label: shown,
        hint: plain(asking, hint),
        group: plain(asking, group),
        disabled: plain(asking, described.disabled),
      }
    : { label: shown };
  if (!(isStyled(asking, label) || isStyled(asking, hint) || isStyled(asking, group))) return choice;
  const styled = {
    label: keepingStyleCodes(label, visibleLines),
    hint: hint && keepingStyleCodes(hint, visible),
    group: group && keepingStyleCodes(group, visible),
  };
  return { ...choice, styled };
}

export function choiceOf<T>(asking: Asking<T>, value: T): Choice {
  const { descriptionOf, cellsOf, columns, styledLabels = false } = asking.definition;
  const [description, cells] = [descriptionOf?.(value), columns && cellsOf?.(value)];
  const choice = wordedChoice(asking, value);
  if (description) Object.assign(choice, { description: loadEntryDetails().safeDescription(description) });
  return Array.isArray(cells) ? loadEntryDetails().withCells(choice, cells, styledLabels) : choice;
}

/** Values as a person may see them. */
export function showValues<T>(asking: Asking<T>, values: readonly T[]): string {
  if (asking.definition.masking) return HIDDEN;
  return values.map((value) => labelOf(asking, value)).join(`${asking.separator.trim()} `);
}
