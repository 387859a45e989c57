import type { Choices } from "../terminal/question.js";
import { asciiDigits } from "../text/fold.js";
import { withoutDirectionMarks } from "../text/visible.js";
import type { ListFilter } from "./list-filter.js";

// Longer text is a list of entries, and no part of one label.
export const LONGEST_FILTER = 1000;

/** One of several typed entries, and the index that it stands for. */
export type Part = readonly [text: string, index: number | undefined];

/** What the text typed at a list means. */
export interface ListText {
  /** Set if it is several entries, such as `1,3`, and not one label that holds the separator. */
  readonly parts: readonly Part[] | undefined;
  /** What entries are matched against. Empty when the whole list shows. */
  readonly query: string;
  readonly matches: readonly number[] | undefined;
  /** The entry that the text, or its last part, names by its number or its whole label. */
  readonly named: number | undefined;
}

export const separatorOf = (choices: Choices): string => choices.separator.trim() || " ";

/** The entry that a number stands for, in a numbered list. */
export function numberedIn({ numbered, count }: Choices, text: string): number | undefined {
  const digits = asciiDigits(text.trim());
  const number = numbered && /^\d+$/.test(digits) ? Number(digits) : 0;
  return number >= 1 && number <= count ? number - 1 : undefined;
}

/** Digits that a label holds are meant for that label, unless the numbers are there to see. */
export function partsOf(typed: string, choices: Choices, filter: ListFilter, showsNumbers: boolean): Part[] {
  const texts = new Set(
    withoutDirectionMarks(typed)
      .split(separatorOf(choices))
      .map((text) => text.trim()),
  );
  texts.delete("");
  return [...texts].map((text) => {
    const number = numberedIn(choices, text);
    return [text, (showsNumbers ? number : undefined) ?? filter.named(text) ?? number];
  });
}

export function readListText(typed: string, choices: Choices, filter: ListFilter, showsNumbers: boolean): ListText {
  const text = withoutDirectionMarks(typed);
  const separator = separatorOf(choices);
  let parts = choices.multiple && text.includes(separator) ? partsOf(text, choices, filter, showsNumbers) : undefined;
  if (parts && text.length <= LONGEST_FILTER && (filter.holds(text) || filter.holds(text, "hint"))) {
    if (filter.named(text) !== undefined || parts.some(([, index]) => index === undefined)) parts = undefined;
  }
  const query = (parts ? (text.split(separator).at(-1) as string) : text).trim();
  let named = numberedIn(choices, query);
  if (named !== undefined && !showsNumbers) {
    const isShown = !parts && (filter.holds(query) || (choices.columns && filter.holds(query, "hint")));
    named = parts ? (filter.named(query) ?? named) : isShown ? undefined : named;
  }
  if (named !== undefined || query === "") return { parts, query: "", matches: undefined, named };
  const matches = filter.matches(query);
  return { parts, query, matches, named: filter.named(query, matches) };
}

/** Every text that a list may try the program's own test on while this is typed, for a page to fetch the results of. */
export function queriesFor(typed: string, choices: Choices): string[] {
  const text = withoutDirectionMarks(typed);
  const last = text.split(separatorOf(choices)).at(-1) as string;
  const queries = choices.multiple ? [text.trim(), text, last.trim(), `${text.trimStart()} `] : [text.trim()];
  return [...new Set(queries)].filter((query) => query.trim() !== "" && text.length <= LONGEST_FILTER);
}
