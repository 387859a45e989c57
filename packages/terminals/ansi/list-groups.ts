import type { Choices } from "../../core/index.js";

// More groups than a screen shows.
const MAX_RUNS = 200;

/** The entries `from` up to `to` that share a heading, and those of them that can be ticked. */
export interface Group {
  readonly from: number;
  readonly to: number;
  readonly members: readonly number[];
}

/** The headings of a list. It looks at no more entries than it is asked about. */
export class ListGroups {
  readonly #choices: Choices;
  readonly #headings = new Map<number, string | undefined>();
  readonly #runs: Group[] = [];

  constructor(choices: Choices) {
    this.#choices = choices;
  }

  headingOf(index: number): string | undefined {
    if (!this.#headings.has(index)) this.#headings.set(index, this.#choices.at(index).group);
    return this.#headings.get(index);
  }

  #canTick(index: number): boolean {
    return !this.#choices.at(index).disabled;
  }

  /** The run of entries with one heading that an entry is in. */
  around(index: number): Group {
    const known = this.#runs.find(({ from, to }) => index >= from && index < to);
    if (known) return known;
    const heading = this.headingOf(index);
    let [from, to] = [index, index + 1];
    while (from > 0 && this.headingOf(from - 1) === heading) from--;
    while (to < this.#choices.count && this.headingOf(to) === heading) to++;
    const members = Array.from({ length: to - from }, (_, offset) => from + offset).filter((at) => this.#canTick(at));
    const group = { from, to, members };
    if (this.#runs.push(group) > MAX_RUNS) this.#runs.shift();
    return group;
  }

  /** Whether an entry is the first under its heading that can be ticked. */
  isFirstMember(index: number): boolean {
    const heading = this.#canTick(index) ? this.headingOf(index) : undefined;
    if (!heading) return false;
    let before = index - 1;
    while (before >= 0 && this.headingOf(before) === heading && !this.#canTick(before)) before--;
    return before < 0 || this.headingOf(before) !== heading;
  }
}
