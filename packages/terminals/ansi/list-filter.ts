import { type Choices, fold, isAscii } from "../../core/index.js";
import { graphemes } from "../../format/index.js";

// Few enough that a key which arrives meanwhile waits for well under a millisecond.
const LABELS_AT_A_TIME = 1000;
// From the strictest. An accent may be typed as a mark of its own, and tells two words apart more than their case does.
const SPELLINGS: readonly ((text: string) => string)[] = [
  (text) => text,
  (text) => text.normalize(),
  (text) => text.normalize().toLowerCase(),
];

/** Finds the entries whose labels hold some text, whatever its case and accents. */
export class ListFilter {
  readonly #choices: Choices;
  readonly #folded: string[] = [];
  #byLabel: Map<string, number[]> | undefined;
  #last: { readonly query: string; readonly matches: readonly number[] } | undefined;

  /** Absent where hints are not searched. */
  readonly #foldedHints: string[] | undefined;

  constructor(choices: Choices, searchesHints: boolean) {
    this.#choices = choices;
    this.#foldedHints = searchesHints ? [] : undefined;
  }

  /** Readies some more labels for matching. Says whether any are left. */
  prepare(): boolean {
    const choices = this.#choices;
    const folded = this.#folded;
    const end = Math.min(choices.count, folded.length + LABELS_AT_A_TIME);
    for (let index = folded.length; index < end; index++) folded.push(fold(choices.label(index)));
    const hints = this.#foldedHints;
    while (hints && hints.length < end) hints.push(fold(choices.at(hints.length).hint ?? ""));
    return end < choices.count;
  }

  /** Indexes in the list's order, after any exact matches, and before those that match only by their hint. */
  matches(text: string): readonly number[] {
    const { matches, count } = this.#choices;
    if (matches) return Array.from({ length: count }, (_, index) => index).filter((index) => matches(index, text));
    const query = fold(text);
    if (this.#last?.query === query) return this.#last.matches;
    while (this.prepare());
    const folded = this.#folded;
    const exact: number[] = [];
    const partial: number[] = [];
    const hinted: number[] = [];
    for (let index = 0; index < folded.length; index++) {
      const label = folded[index] as string;
      if (label.includes(query)) (label.length === query.length ? exact : partial).push(index);
      else if (this.#foldedHints?.[index]?.includes(query)) hinted.push(index);
    }
    this.#last = { query, matches: exact.length + hinted.length > 0 ? exact.concat(partial, hinted) : partial };
    return this.#last.matches;
  }

  /** Whether any label holds the text, or the program's own test finds an entry. */
  hasMatch(text: string): boolean {
    if (this.#choices.matches) return this.matches(text).length > 0;
    const query = fold(text);
    while (this.prepare());
    return this.#folded.some((label) => label.includes(query));
  }

  /** Whether any hint that is searched holds the text. */
  hasHint(text: string): boolean {
    const query = fold(text);
    while (this.prepare());
    return this.#foldedHints?.some((hint) => hint.includes(query)) ?? false;
  }

  /** The one entry whose whole label this is. */
  named(text: string): number | undefined {
    if (!this.#byLabel) {
      while (this.prepare());
      this.#byLabel = new Map();
      for (const [index, label] of this.#folded.entries()) {
        if (!this.#byLabel.get(label)?.push(index)) this.#byLabel.set(label, [index]);
      }
    }
    const alike = this.#byLabel.get(fold(text)) ?? [];
    return alike.length === 1 ? alike[0] : alike[this.#closest(alike, text)];
  }

  /** Of labels that differ only in case or accents, the position of the one that was typed, or else -1. */
  #closest(alike: readonly number[], text: string): number {
    const labels = alike.map((index) => this.#choices.label(index));
    for (const spell of SPELLINGS) {
      const spelled = labels.map(spell);
      const position = spelled.indexOf(spell(text));
      if (position < 0) continue;
      return spelled.some((label, at) => label === spelled[position] && labels[at] !== labels[position])
        ? -1
        : position;
    }
    return -1;
  }

  /** The position among `matches` of the entry whose whole label was typed, if there is one. */
  exactOf(matches: readonly number[], text: string): number | undefined {
    const query = fold(text);
    const end = matches.findIndex((index) => fold(this.#choices.label(index)) !== query);
    const alike = end < 0 ? matches : matches.slice(0, end);
    return alike.length === 0 ? undefined : Math.max(0, this.#closest(alike, text));
  }
}

/** A label as the text before, in and after its first match. */
export function splitAtMatch(label: string, text: string): [string, string, string] {
  const query = fold(text);
  if (query === "") return [label, "", ""];
  const parts = isAscii(label) ? label.split("") : graphemes(label);
  const folded = parts.map(fold);
  const start = folded.join("").indexOf(query);
  if (start < 0) return [label, "", ""];
  const pieces: [string, string, string] = ["", "", ""];
  let offset = 0;
  for (const [index, part] of parts.entries()) {
    const end = offset + (folded[index] as string).length;
    pieces[end <= start ? 0 : offset < start + query.length ? 1 : 2] += part;
    offset = end;
  }
  return pieces;
}
