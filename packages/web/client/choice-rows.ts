import { asciiDigits, type Choice, fold } from "../../core/index.js";
import type { PageChoices } from "../protocol.js";

/** The rows of a list under its filter. A row is an entry's index, or `~index` for the heading above that entry. */
export class ChoiceRows {
  rows: number[] = [];
  matches = 0;
  /** The entry that the filter names exactly, by its number or its label. */
  named = -1;
  readonly #choices: PageChoices;
  #folded: string[] | undefined;

  constructor(choices: PageChoices) {
    this.#choices = choices;
  }

  at(index: number): Choice {
    const entry = this.#choices.entries[index] as string | Choice;
    return typeof entry === "string" ? { label: entry } : entry;
  }

  filter(text: string): void {
    const { entries } = this.#choices;
    const query = fold(text.trim());
    const words = query.split(/\s+/);
    if (query !== "") this.#folded ??= entries.map((_, index) => fold(this.at(index).label));
    const labels = query === "" ? undefined : this.#folded;
    this.named = labels ? this.#find(text.trim(), labels.indexOf(query)) : -1;
    this.rows = [];
    this.matches = 0;
    let heading: string | undefined;
    for (const [index, entry] of entries.entries()) {
      if (labels && index !== this.named && !words.every((word) => labels[index]?.includes(word))) continue;
      const group = typeof entry === "string" ? undefined : entry.group;
      if (group && group !== heading) this.rows.push(~index);
      heading = group;
      this.rows.push(index);
      this.matches++;
    }
  }

  canChoose(position: number): boolean {
    const index = this.rows[position] ?? -1;
    return index >= 0 && !this.at(index).disabled;
  }

  /** The nearest row that can be chosen, from a position on. Gives -1 if there is none. */
  seek(from: number, direction: number): number {
    for (let position = from; position >= 0 && position < this.rows.length; position += direction) {
      if (this.canChoose(position)) return position;
    }
    return -1;
  }

  #find(text: string, loosely: number): number {
    const { entries, numbered } = this.#choices;
    const digits = asciiDigits(text);
    const number = numbered && /^\d+$/.test(digits) ? Number(digits) : 0;
    if (number >= 1 && number <= entries.length) return number - 1;
    const exactly = loosely < 0 ? -1 : entries.findIndex((_, index) => this.at(index).label === text);
    return exactly < 0 ? loosely : exactly;
  }
}
