import { asciiDigits, type Choice, fold } from "../../core/index.js";
import { choiceAt, type PageChoices } from "../protocol.js";

/** The rows of a list under its filter. A row is an entry's index, or `~index` for the heading above that entry. */
export class ChoiceRows {
  rows: number[] = [];
  matches = 0;
  /** The entry that the filter names exactly, by its number or its label. */
  named = -1;
  /** The first entry that matches by its label. */
  best = -1;
  readonly showsNumbers: boolean;
  readonly #isClassic: boolean;
  readonly #choices: PageChoices;
  #folded: string[] | undefined;

  /** A theme hides the numbers that were not asked for, and searches the hints too. */
  constructor(choices: PageChoices, isClassic: boolean) {
    this.#isClassic = isClassic;
    this.showsNumbers = choices.numbered && (isClassic || choices.showsNumbers === true);
    this.#choices = choices;
  }

  at(index: number): Choice {
    return choiceAt(this.#choices, index);
  }

  filter(text: string): void {
    const { entries } = this.#choices;
    const query = fold(text.trim());
    const words = query.split(/\s+/);
    if (query !== "") this.#folded ??= entries.map((_, index) => fold(this.at(index).label));
    const labels = query === "" ? undefined : this.#folded;
    const holds = (label = ""): boolean => words.every((word) => label.includes(word));
    const takesNumber = this.showsNumbers || !labels?.some(holds);
    this.named = labels ? this.#find(text.trim(), labels.indexOf(query), takesNumber) : -1;
    this.best = -1;
    this.rows = [];
    this.matches = 0;
    let heading: string | undefined;
    for (const [index, entry] of entries.entries()) {
      const hint = typeof entry === "string" || this.#isClassic ? undefined : entry.hint;
      if (!labels || index === this.named || holds(labels[index])) {
        if (this.best < 0 && !this.at(index).disabled) this.best = index;
      } else if (!hint || !holds(`${labels[index]} ${fold(hint)}`)) continue;
      const group = typeof entry === "string" ? undefined : entry.group;
      if (group && group !== heading) this.rows.push(~index);
      heading = group;
      this.rows.push(index);
      this.matches++;
    }
  }

  /** The shown entries that can be chosen: all, or those under the heading at a position. */
  entriesUnder(heading?: number): number[] {
    const found: number[] = [];
    const group = heading === undefined ? undefined : this.at(~(this.rows[heading] as number)).group;
    for (let position = (heading ?? -1) + 1; position < this.rows.length; position++) {
      const index = this.rows[position] as number;
      if (group !== undefined && (index < 0 || this.at(index).group !== group)) break;
      if (this.canChoose(position)) found.push(index);
    }
    return found;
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

  #find(text: string, loosely: number, takesNumber: boolean): number {
    const { entries, numbered } = this.#choices;
    const digits = asciiDigits(text);
    const number = numbered && takesNumber && /^\d+$/.test(digits) ? Number(digits) : 0;
    if (number >= 1 && number <= entries.length) return number - 1;
    const exactly = loosely < 0 ? -1 : entries.findIndex((_, index) => this.at(index).label === text);
    return exactly < 0 ? loosely : exactly;
  }
}
