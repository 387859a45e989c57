import { positionsBy } from "../positions-by.js";
import type { Choices } from "../terminal/question.js";
import { fold } from "../text/fold.js";
import { isAscii, withoutDirectionMarks } from "../text/visible.js";

// Few enough that a key which arrives meanwhile waits for about a millisecond.
const ENTRIES_AT_A_TIME = 1000;
// From the strictest. An accent may be typed as a mark of its own, and tells two words apart more than their case does.
const SPELLINGS: readonly ((text: string) => string)[] = [
  (text) => text,
  (text) => text.normalize(),
  (text) => text.normalize().toLowerCase(),
];
// The vowel signs of Hebrew and Arabic, the stroke that stretches a word, and what joins or parts letters unseen.
const OPTIONAL_MARKS = /[\u0591-\u05bd\u05bf-\u05c2\u05c7\u064b-\u065f\u0670]|[\u0640\u00ad\u200b\u200c\u2060]/g;
// Arabic and Persian keyboards have different yehs and kafs, which look alike.
const ARABIC_LETTERS: Record<string, string> = { "\u06cc": "\u064a", "\u0649": "\u064a", "\u06a9": "\u0643" };

/** Goes further than `fold`, which also spells the keys of stored answers and so cannot change. */
function searchable(text: string): string {
  if (isAscii(text)) return text.toLowerCase();
  return fold(withoutDirectionMarks(text))
    .replace(OPTIONAL_MARKS, "")
    .replace(/[\u06cc\u0649\u06a9]/g, (letter) => ARABIC_LETTERS[letter] as string);
}

/** Finds entries by typed text, whatever its case and accents. */
export class ListFilter {
  readonly #choices: Choices;
  readonly #isThemed: boolean;
  readonly #byWords: boolean;
  readonly #labels: string[] = [];
  readonly #hints: string[] = [];
  #values: string[] | undefined;
  #byLabel: Map<string, number[]> | undefined;

  /** The classic theme searches only labels. */
  constructor(choices: Choices, isThemed = false, byWords = false) {
    this.#choices = choices;
    this.#isThemed = isThemed;
    this.#byWords = byWords;
  }

  /** Readies some more entries for matching. Says whether any are left. */
  prepare(): boolean {
    return this.#prepareLabels() || this.#prepareDetails();
  }

  #prepareLabels(): boolean {
    const choices = this.#choices;
    const end = Math.min(choices.count, this.#labels.length + ENTRIES_AT_A_TIME);
    for (let index = this.#labels.length; index < end; index++) this.#labels.push(searchable(choices.label(index)));
    return end < choices.count;
  }

  /** These cost more, and a first letter that every label holds needs none. The classic theme searches cells too. */
  #prepareDetails(): boolean {
    const choices = this.#choices;
    if (!this.#isThemed && !choices.columns) return false;
    const end = Math.min(choices.count, this.#hints.length + ENTRIES_AT_A_TIME);
    for (let index = this.#hints.length; index < end; index++) {
      const { hint, cells } = choices.detailsAt
        ? { hint: choices.detailsAt(index), cells: undefined }
        : choices.at(index);
      this.#hints.push(hint || cells ? searchable(cells ? [hint, ...cells].join(" ") : (hint as string)) : "");
    }
    return end < choices.count;
  }

  /** Indexes, the best first: a whole label, then labels and hints, in each the whole text before its words. Else values. */
  matches(text: string): readonly number[] {
    const { matches, count } = this.#choices;
    if (matches) return Array.from({ length: count }, (_, index) => index).filter((index) => matches(index, text));
    while (this.#prepareLabels());
    const query = searchable(text);
    const words = this.#byWords ? [...new Set(query.split(/\s+/))] : [query];
    const exact: number[] = [];
    const partial: number[] = [];
    const ranks: number[][] = [[], [], []];
    const [labels, hints] = [this.#labels, this.#hints];
    const hasWords = (label: string, hint = ""): boolean =>
      words.length > 1 && words.every((word) => label.includes(word) || hint.includes(word));
    const rankOf = (label: string, hint = ""): number =>
      hasWords(label) ? 0 : hint.includes(query) ? 1 : hasWords(label, hint) ? 2 : ranks.length;
    for (let index = 0; index < count; index++) {
      const label = labels[index] as string;
      if (label.includes(query)) (label.length === query.length ? exact : partial).push(index);
      else {
        while (hints.length <= index && this.#prepareDetails());
        ranks[rankOf(label, hints[index])]?.push(index);
      }
    }
    const found = exact.concat(partial, ...ranks);
    return found.length > 0 || !this.#isThemed ? found : this.matchesByValue(text);
  }

  /** The entries whose value holds the text, the whole ones first. A page has no values, and asks the program. */
  matchesByValue(text: string): readonly number[] {
    const { count, valueAt, matchesByValue } = this.#choices;
    if (!valueAt) return matchesByValue?.(text) ?? [];
    this.#values ??= Array.from({ length: count }, (_, index) => searchable(valueAt(index) ?? ""));
    const query = searchable(text);
    const where = (fits: (value: string) => boolean): number[] =>
      this.#values?.flatMap((value, index) => (fits(value) ? index : [])) ?? [];
    return where((value) => value === query).concat(where((value) => value !== query && value.includes(query)));
  }

  /** Whether any label, or else any hint, holds the whole text. The program's own test stands in for both. */
  holds(text: string, where: "label" | "hint" = "label"): boolean {
    if (this.#choices.matches) return this.matches(text).length > 0;
    while (where === "label" ? this.#prepareLabels() : this.prepare());
    const query = searchable(text);
    return (where === "label" ? this.#labels : this.#hints).some((held) => held.includes(query));
  }

  /** The entry whose whole label this is. With the text's `matches`, it looks only at the first of those. */
  named(text: string, matches?: readonly number[]): number | undefined {
    while (this.#prepareLabels());
    const query = searchable(text);
    if (!matches) this.#byLabel ??= positionsBy(this.#labels, (label) => label);
    const end = matches?.findIndex((index) => this.#labels[index] !== query) ?? -1;
    const alike = matches?.slice(0, end < 0 ? undefined : end) ?? this.#byLabel?.get(query) ?? [];
    if (alike.length < 2) return alike[0];
    // Labels that differ only in case or accents.
    const choices = this.#choices;
    const spelled = SPELLINGS.map((spell) => alike.filter((index) => spell(choices.label(index)) === spell(text)));
    const nearest = spelled.find((found) => found.length > 0) ?? alike;
    if (new Set(nearest.map((index) => choices.label(index))).size > 1) return undefined;
    return nearest.find((index) => !choices.at(index).disabled) ?? nearest[0];
  }
}

/** Says of each character of a label whether it is part of the text's first match or, failing that, of a word's. */
export function matchedIn(characters: readonly string[], text: string): boolean[] {
  const [whole, query] = [searchable(characters.join("")), searchable(text)];
  const words = (whole.includes(query) ? [query] : query.split(/\s+/)).filter((word) => whole.includes(word));
  const spans = words.map((word) => [whole.indexOf(word), whole.indexOf(word) + word.length] as const);
  let end = 0;
  return characters.map((character) => {
    const start = end;
    end += searchable(character).length;
    return spans.some(([from, to]) => end > from && start < to);
  });
}
