import { asciiDigits, type Choices, type Reply } from "../../core/index.js";
import { ListFilter } from "./list-filter.js";
import { ListGroups } from "./list-groups.js";

// Longer text is a list of entries, and no part of one label.
const LONGEST_FILTER = 1000;

/** One of several typed entries, and the index that it stands for. */
type Part = readonly [text: string, index: number | undefined];

/** What a list shows for the text typed so far. */
interface Shown {
  /** The text that labels were matched against. Empty when the whole list shows. */
  readonly query: string;
  readonly matches: readonly number[] | undefined;
  /** The highlighted one, as a position among the entries shown. */
  active: number;
  /** Whether the highlight is on the heading above that entry. */
  isOnHeading?: boolean;
}

/** The filter, the highlight and the ticks of a live list. */
export class ListState {
  readonly choices: Choices;
  readonly filter: ListFilter;
  readonly groups: ListGroups;
  /** Outside the classic layout, hints are searched, numbers may be hidden, and a heading ticks its group. */
  readonly isThemed: boolean;
  #checked: Set<number>;
  #typed = "";
  /** Worked out on demand, so that a burst of keys filters once. */
  #cached: Shown | undefined;
  #cachedTicks: ReadonlySet<number> | undefined;
  #home: number;
  #hasToggled = false;
  /** The typed text has served to tick an entry, and the next character replaces it. */
  #isSpent = false;

  constructor(choices: Choices, initialInput = "", isThemed = false) {
    this.choices = choices;
    this.isThemed = isThemed;
    this.#checked = new Set(choices.multiple ? choices.initial : []);
    this.filter = new ListFilter(choices, isThemed);
    this.groups = new ListGroups(choices);
    this.#home = choices.start?.index ?? choices.initial[0] ?? -1;
    this.#typed = initialInput;
    if (choices.start?.isOnHeading && initialInput === "") this.#shown.isOnHeading = this.#followsHeading;
    const named = choices.multiple ? this.#parts().map(([, index]) => index) : [];
    if (named.length === 0 || !named.every((index) => this.#canTick(index))) return;
    this.#checked = new Set(named);
    this.#home = named[0] as number;
    this.#typed = "";
  }

  get typed(): string {
    return this.#typed;
  }

  get isSpent(): boolean {
    return this.#isSpent;
  }

  get #separator(): string {
    return this.choices.separator.trim() || " ";
  }

  /** Whether several entries are being typed, as in `1,3`, and not one label that holds the separator. */
  get #isTypingList(): boolean {
    const typed = this.#typed;
    if (!this.choices.multiple || this.#isSpent || !typed.includes(this.#separator)) return false;
    if (typed.length > LONGEST_FILTER || !this.filter.hasMatch(typed)) return true;
    return this.filter.named(typed) === undefined && this.#parts().every(([, index]) => index !== undefined);
  }

  /** Whether a space ticks an entry. Otherwise it belongs to the text: a filter that still matches with it, or a list. */
  get spaceTicks(): boolean {
    const typed = this.#typed;
    if (!this.choices.multiple || this.#isTypingList) return false;
    const isFiltering = this.#isNaming && this.#numberMeant(typed) === undefined;
    if (!isFiltering) return true;
    const longer = `${typed.trimStart()} `;
    return !(this.filter.hasMatch(longer) || (!this.filter.hasMatch(typed.trim()) && this.filter.hasHint(longer)));
  }

  get #hidesNumbers(): boolean {
    return this.isThemed && !this.choices.showsNumbers;
  }

  /** Digits that a label holds are meant for that label, unless the numbers are there to see. */
  #numberMeant(text: string): number | undefined {
    const number = this.numbered(text);
    if (number === undefined || !this.#hidesNumbers) return number;
    if (this.#isTypingList) return this.#indexOf(text.trim());
    return this.filter.hasMatch(text.trim()) ? undefined : number;
  }

  #indexOf(text: string): number | undefined {
    if (this.#hidesNumbers) return this.filter.named(text) ?? this.numbered(text);
    return this.numbered(text) ?? this.filter.named(text);
  }

  #parts(): Part[] {
    const texts = new Set(this.#typed.split(this.#separator).map((text) => text.trim()));
    texts.delete("");
    return [...texts].map((text) => [text, this.#indexOf(text)]);
  }

  /** The entries of a typed list, after those that were ticked here. An unfinished last word means the highlighted one. */
  #listed(): Part[] {
    const parts = this.#parts();
    const isUnfinished = (text: string): boolean =>
      text === this.query && this.count > 0 && /\D/.test(asciiDigits(text));
    const kept = this.#hasToggled || parts.length === 0 ? this.#checked : [];
    return [
      ...[...kept].sort((a, b) => a - b).map((index): Part => ["", index]),
      ...parts.map(
        ([text, index]): Part => [text, index ?? (isUnfinished(text) ? this.indexAt(this.active) : undefined)],
      ),
    ];
  }

  #canTick(index: number | undefined): index is number {
    return index !== undefined && !this.choices.at(index).disabled;
  }

  /** Whether Enter takes the highlighted entry, because the typed text has led to it. */
  get #isNaming(): boolean {
    return this.#typed.trim() !== "" && !this.#isSpent;
  }

  /** As on a plain terminal, a typed entry replaces the default. It joins entries that were ticked here. */
  #withNamed(index: number): Set<number> {
    return new Set(this.#hasToggled ? this.#checked : []).add(index);
  }

  #ticks(): ReadonlySet<number> {
    if (this.#isTypingList)
      return new Set(this.#listed().flatMap(([, index]) => (this.#canTick(index) ? [index] : [])));
    if (!this.isThemed || !this.choices.multiple || !this.#isNaming || this.count === 0) return this.#checked;
    const named = this.indexAt(this.active);
    return this.#canTick(named) ? this.#withNamed(named) : this.#checked;
  }

  /** The entries that show a tick. Outside the classic layout, they are always those that Enter would answer. */
  get ticked(): ReadonlySet<number> {
    this.#cachedTicks ??= this.#ticks();
    return this.#cachedTicks;
  }

  #afterTicking(): void {
    this.#hasToggled = this.#isSpent = true;
    this.#cachedTicks = undefined;
  }

  setTyped(typed: string): void {
    // Once the filter is gone again, the highlight stays on what it found.
    if (this.#cached && this.count > 0) this.#home = this.indexAt(this.active);
    this.#typed = typed;
    this.#cached = this.#cachedTicks = undefined;
    this.#isSpent = false;
  }

  type(text: string): void {
    const earlier = this.#isSpent ? "" : this.#typed;
    const isWideComma =
      /^[，、،]$/.test(text) &&
      this.choices.separator === "," &&
      this.#indexOf(earlier.slice(earlier.lastIndexOf(",") + 1).trim()) !== undefined;
    this.setTyped(earlier + (isWideComma ? "," : text));
  }

  /** The entry that a number stands for, in a numbered list. */
  numbered(text: string): number | undefined {
    const digits = asciiDigits(text.trim());
    const number = this.choices.numbered && /^\d+$/.test(digits) ? Number(digits) : 0;
    return number >= 1 && number <= this.choices.count ? number - 1 : undefined;
  }

  get #shown(): Shown {
    if (this.#cached) return this.#cached;
    const entry = this.#isTypingList ? (this.#typed.split(this.#separator).at(-1) as string) : this.#typed;
    const number = this.#numberMeant(entry);
    const query = number === undefined ? entry.trim() : "";
    const matches = query === "" ? undefined : this.filter.matches(query);
    const named = matches ? this.filter.exactOf(matches, query) : number;
    const active = named ?? (matches ? 0 : Math.max(0, this.#home));
    this.#cached = { query, matches, active };
    // An entry that was named stays highlighted though it is disabled, or Enter would take its neighbour.
    if (named === undefined || this.#hasEnabledTwin(matches, query)) this.moveTo(active, 1);
    return this.#cached;
  }

  #hasEnabledTwin(matches: readonly number[] | undefined, label: string): boolean {
    return matches?.some((index) => this.choices.label(index) === label && this.#canTick(index)) ?? false;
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
      this.#shown.isOnHeading = false;
      this.#cachedTicks = undefined;
      return;
    }
  }

  get isOnHeading(): boolean {
    return this.#shown.isOnHeading ?? false;
  }

  /** Whether the highlight is on the heading of this entry. */
  isOnHeadingOf(index: number): boolean {
    return this.isOnHeading && index <= this.active && index >= this.groups.around(this.active).from;
  }

  isGroupTicked(index: number): boolean {
    const { ticked } = this;
    if (ticked.size === 0) return false;
    const { members } = this.groups.around(index);
    return members.length > 0 && members.every((member) => ticked.has(member));
  }

  /** Whether the highlight stops at a heading before the highlighted entry. */
  get #followsHeading(): boolean {
    const canStop = this.isThemed && this.choices.multiple && this.query === "" && !this.#isTypingList;
    return canStop && !this.choices.skipsHeadings && this.groups.isFirstMember(this.active);
  }

  /** Moves the highlight by one row. */
  step(direction: 1 | -1): void {
    const shown = this.#shown;
    if (direction === 1 && shown.isOnHeading) shown.isOnHeading = false;
    else if (direction === -1 && !shown.isOnHeading && this.#followsHeading) shown.isOnHeading = true;
    else {
      this.moveTo(this.active + direction, direction);
      shown.isOnHeading = direction === 1 && this.#followsHeading;
    }
  }

  /** Ticks them all, or clears them if they all are. */
  #toggleAll(indexes: readonly number[]): void {
    const clears = indexes.every((index) => this.#checked.has(index));
    for (const index of indexes) this.#checked[clears ? "delete" : "add"](index);
    this.#afterTicking();
  }

  toggleShown(): void {
    if (this.count === 0) return;
    const shown = Array.from({ length: this.count }, (_, position) => this.indexAt(position));
    if (this.#isTypingList) {
      this.#checked = new Set(this.ticked);
      this.setTyped("");
    }
    this.#toggleAll(shown.filter((index) => this.#canTick(index)));
  }

  toggle(): void {
    if (this.isOnHeading) {
      this.#toggleAll(this.groups.around(this.active).members);
      return;
    }
    const index = this.indexAt(this.active);
    if (this.count === 0 || this.choices.at(index).disabled) return;
    // The entry that a typed list ends in has its tick already.
    const keepsTick = this.#isTypingList && !this.#typed.trimEnd().endsWith(this.#separator);
    if (this.#isTypingList) {
      this.#checked = new Set(this.ticked);
      this.setTyped("");
    }
    if (keepsTick || !this.#checked.delete(index)) this.#checked.add(index);
    this.#afterTicking();
  }

  #replyToList(): Reply {
    const { numbered, separator } = this.choices;
    const listed = this.#listed();
    const picked = listed.map(([, index]) => index);
    if (picked.every((index) => index !== undefined)) return { picked: [...new Set(picked)] };
    const spell = (index: number): string => (numbered ? String(index + 1) : this.choices.label(index));
    return listed.map(([text, index]) => (index === undefined ? text : spell(index))).join(separator);
  }

  /** What Enter answers. Text that names no entry goes to the reader, which says what is wrong with it. */
  reply(): Reply {
    const isNaming = this.#isNaming;
    if (this.#isTypingList) return this.#replyToList();
    if (isNaming && this.count === 0) return this.#typed;
    const active = this.indexAt(this.active);
    if (!this.choices.multiple) return { picked: [active] };
    const picked = isNaming ? this.#withNamed(active) : this.#checked;
    return { picked: this.choices.keepsOrder ? [...picked] : [...picked].sort((a, b) => a - b) };
  }
}
