import { type Choices, type Reply, toHalfWidth } from "../../core/index.js";
import { ListFilter } from "./list-filter.js";

/** What a list shows for the text typed so far. */
interface Shown {
  /** The text that labels were matched against. Empty when the whole list shows. */
  readonly query: string;
  readonly matches: readonly number[] | undefined;
  /** The highlighted one, as a position among the entries shown. */
  active: number;
}

/** The filter, the highlight and the ticks of a live list. */
export class ListState {
  readonly choices: Choices;
  readonly checked: Set<number>;
  readonly filter: ListFilter;
  readonly #groups = new Map<number, string | undefined>();
  #typed = "";
  /** Worked out on demand, so that a burst of keys filters once. */
  #cached: Shown | undefined;
  #home: number;
  #hasToggled = false;
  /** The typed text has served to tick an entry, and the next character replaces it. */
  #isSpent = false;

  constructor(choices: Choices) {
    this.choices = choices;
    this.checked = new Set(choices.multiple ? choices.initial : []);
    this.filter = new ListFilter(choices);
    this.#home = choices.initial[0] ?? -1;
  }

  get typed(): string {
    return this.#typed;
  }

  /** Whether several entries are being typed, as in `1,3`. */
  get isTypingList(): boolean {
    return this.choices.multiple && !this.#isSpent && this.#typed.includes(this.choices.separator.trim() || " ");
  }

  setTyped(typed: string): void {
    // Once the filter is gone again, the highlight stays on what it found.
    if (this.#cached && this.count > 0) this.#home = this.indexAt(this.active);
    this.#typed = typed;
    this.#cached = undefined;
    this.#isSpent = false;
  }

  type(text: string): void {
    const earlier = this.#isSpent ? "" : this.#typed;
    const isWideComma = /^[，、]$/.test(text) && this.choices.separator === "," && /^[\d０-９ ,]+$/.test(earlier);
    this.setTyped(earlier + (isWideComma ? "," : text));
  }

  /** The entry that a number stands for, in a numbered list. */
  numbered(text: string): number | undefined {
    const digits = toHalfWidth(text.trim());
    const number = this.choices.numbered && /^\d+$/.test(digits) ? Number(digits) : 0;
    return number >= 1 && number <= this.choices.count ? number - 1 : undefined;
  }

  get #shown(): Shown {
    if (this.#cached) return this.#cached;
    const entry = this.isTypingList
      ? (this.#typed.split(this.choices.separator.trim() || " ").at(-1) as string)
      : this.#typed;
    const number = this.numbered(entry);
    const query = number === undefined ? entry.trim() : "";
    const matches = query === "" ? undefined : this.filter.matches(query);
    const active = matches ? this.filter.bestOf(matches, query) : (number ?? Math.max(0, this.#home));
    this.#cached = { query, matches, active };
    if (number === undefined) this.moveTo(active, 1);
    return this.#cached;
  }

  get query(): string {
    return this.#shown.query;
  }

  get count(): number {
    return this.#shown.matches?.length ?? this.choices.count;
  }

  get active(): number {
    return this.#shown.active;
  }

  groupOf(index: number): string | undefined {
    if (!this.#groups.has(index)) this.#groups.set(index, this.choices.at(index).group);
    return this.#groups.get(index);
  }

  indexAt(position: number): number {
    return this.#shown.matches?.[position] ?? position;
  }

  /** Highlights the first entry that can be chosen from `position` on, in the direction of `step` and then round. */
  moveTo(position: number, step: 1 | -1): void {
    const { count } = this;
    for (let tried = 0; tried < count; tried++) {
      const candidate = (((position + tried * step) % count) + count) % count;
      if (this.choices.at(this.indexAt(candidate)).disabled) continue;
      this.#shown.active = candidate;
      return;
    }
  }

  toggle(): void {
    const index = this.indexAt(this.active);
    if (this.count === 0 || this.choices.at(index).disabled) return;
    if (!this.checked.delete(index)) this.checked.add(index);
    this.#hasToggled = this.#isSpent = true;
  }

  /** What Enter answers. Text that names no entry goes to the reader, which says what is wrong with it. */
  reply(): Reply {
    const isNaming = this.#typed.trim() !== "" && !this.#isSpent;
    if (this.isTypingList || (isNaming && this.count === 0)) return this.#typed;
    const active = this.indexAt(this.active);
    if (!this.choices.multiple) return { picked: [active] };
    // As on a plain terminal, a typed entry replaces the default. It joins entries that were ticked here.
    const picked = isNaming ? new Set([...(this.#hasToggled ? this.checked : []), active]) : this.checked;
    return { picked: [...picked].sort((a, b) => a - b) };
  }
}
