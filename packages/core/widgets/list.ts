import type { Choices, Reply, ReviewRow } from "../terminal/question.js";
import { lastTyped } from "../text/characters.js";
import { asciiDigits } from "../text/fold.js";
import { HIDDEN, withoutDirectionMarks } from "../text/visible.js";
import { actionFor, type Binding, type KeyPress } from "./keys.js";
import { ListFilter } from "./list-filter.js";
import { type ListText, LONGEST_FILTER, type Part, partsOf, readListText, separatorOf } from "./list-text.js";
import { scrollTop } from "./window.js";

/** How many entries show at once, and how far Page Down goes. */
export const LIST_HEIGHT = 12;
// An East Asian input method sends the ideographic space, and some layouts a no-break one.
export const SPACE: RegExp = /^[ \u00a0\u3000]$/;
const EDITS = ["backspace", "ctrl+h", "left", "right"];

type Shown = ListText & { active: number; isOnHeading: boolean };
type Action = (list: ListModel, page: number) => void;

export const LIST_MOVES: readonly Binding<Action>[] = [
  ["up ctrl+p", (list) => list.step(-1), "help.move"],
  ["down ctrl+n", (list) => list.step(1), "help.move"],
  ["pageup", (list, page) => list.moveTo(Math.max(0, list.active - page), 1)],
  ["pagedown", (list, page) => list.moveTo(Math.min(list.count - 1, list.active + page), -1)],
];

function bindingsFor(multiple: boolean, isThemed: boolean): Binding<Action>[] {
  const ticking: Binding<Action>[] = [["space tab", (list) => list.toggle(), isThemed ? "help.tick" : "help.toggle"]];
  if (isThemed) ticking.push(["ctrl+a", (list) => list.toggleShown(), "help.all"]);
  return [
    ...LIST_MOVES,
    ...(multiple ? ticking : []),
    ["enter", () => {}, multiple ? (isThemed ? undefined : "help.confirm") : "help.select"],
    ["home ctrl+a", (list) => list.moveTo(0, 1)],
    ["end ctrl+e", (list) => list.moveTo(-1, -1)],
    ["backspace ctrl+h", (list) => list.setText(list.text.slice(0, list.text.length - lastTyped(list.text).length))],
    ["escape ctrl+u ctrl+w", (list) => list.setText("")],
  ];
}

/** A form's review as a list, whose hints are the answers. */
export function reviewChoices(choices: Choices, review: readonly ReviewRow[], mask: string): Choices {
  const label = (index: number): string => review[index - 1]?.name ?? choices.label(index);
  const values = review.map(({ value }) => (value === HIDDEN ? mask : value));
  return { ...choices, label, at: (index) => ({ label: label(index), hint: values[index - 1] }) };
}

export interface ListOptions {
  /** The classic theme shows numbers, searches only labels, skips headings, and lets a filter replace the default. */
  readonly isThemed: boolean;
  /** Whether a filter's words match in any order, and Space ticks after a move. By default, in a theme. */
  readonly byWords?: boolean;
  readonly initialInput?: string | undefined;
  readonly refusedInput?: string | undefined;
}

/** What the keys do to a list: its filter, its highlight and its ticks. A position counts the entries that show. */
export class ListModel {
  readonly choices: Choices;
  readonly filter: ListFilter;
  readonly bindings: readonly Binding<Action>[];
  readonly showsNumbers: boolean;
  /** Shown until the next key, but it filters nothing: the person needs the entries to do better. */
  refused: string;
  /** What is typed. `setText` changes it. */
  text = "";
  /** Whether the text has served to tick an entry, so that the next character replaces it. */
  isSelected = false;
  readonly #isThemed: boolean;
  readonly #byWords: boolean;
  readonly #headings: string[] = [];
  readonly #groups = new Map<number, readonly number[]>();
  #ticks: Set<number>;
  /** The index to highlight while nothing is filtered. */
  #home: number;
  /** Whether the person has ticked or cleared anything. */
  #isTouched = false;
  #hasMoved = false;
  /** Both are worked out on demand, so that a burst of keys filters once. */
  #cached: Shown | undefined;
  #cachedMarks: ReadonlySet<number> | undefined;

  constructor(choices: Choices, { isThemed, byWords = isThemed, initialInput = "", refusedInput = "" }: ListOptions) {
    const { multiple, initial, start } = choices;
    this.choices = choices;
    this.filter = new ListFilter(choices, isThemed, byWords);
    this.bindings = bindingsFor(multiple, isThemed);
    this.showsNumbers = choices.numbered && (!isThemed || choices.showsNumbers === true);
    this.refused = refusedInput;
    this.#isThemed = isThemed;
    this.#byWords = byWords;
    const named = multiple ? partsOf(initialInput, choices, this.filter, this.showsNumbers).map(([, at]) => at) : [];
    const typed = named.length > 0 && named.every((index) => this.canChoose(index)) ? named : undefined;
    // A disabled entry that was refused could never be unticked.
    this.#ticks = new Set(typed ?? (multiple ? initial.filter((index) => this.canChoose(index)) : []));
    this.#home = typed?.[0] ?? start?.index ?? initial[0] ?? 0;
    if (!typed) this.text = initialInput;
    if (start?.isOnHeading && initialInput === "") this.#shown.isOnHeading = this.#followsHeading;
  }

  /** Whether an arrow, a click or typing has led to the highlighted entry since the last tick. */
  get isPointing(): boolean {
    return this.#hasMoved || this.#isFiltering;
  }

  get #isFiltering(): boolean {
    return !this.isSelected && withoutDirectionMarks(this.text).trim() !== "";
  }

  get #shown(): Shown {
    if (this.#cached) return this.#cached;
    const read = readListText(this.text, this.choices, this.filter, this.showsNumbers);
    const { matches, named } = read;
    // An entry that was named is highlighted though it is disabled, or Enter would take its neighbour.
    const first = !matches && this.#home < 0 ? -1 : this.#seek(matches, matches ? 0 : this.#home, 1);
    const active = named === undefined ? first : (matches?.indexOf(named) ?? named);
    this.#cached = { ...read, active: active ?? 0, isOnHeading: false };
    return this.#cached;
  }

  get query(): string {
    return this.#shown.query;
  }

  get count(): number {
    return this.#shown.matches?.length ?? this.choices.count;
  }

  /** The highlighted position, or -1. */
  get active(): number {
    return this.#shown.active;
  }

  /** Whether the highlight is on the heading above that position. */
  get isOnHeading(): boolean {
    return this.#shown.isOnHeading;
  }

  indexAt(position: number): number {
    return this.#shown.matches?.[position] ?? position;
  }

  canChoose(index: number | undefined): index is number {
    return index !== undefined && index >= 0 && index < this.choices.count && !this.choices.at(index).disabled;
  }

  /** The heading above a position, which the `top` one repeats. Matches have none, because their order changes. */
  headingAt(position: number, top = 0): string | undefined {
    const group = this.#shown.matches ? undefined : this.#headingOf(position);
    return group && (position === top || group !== this.#headingOf(position - 1)) ? group : undefined;
  }

  #headingOf(index: number): string {
    this.#headings[index] ??= this.choices.at(index).group ?? "";
    return this.#headings[index];
  }

  /** The entries that share a heading with this one, and can be ticked. It is the same array for each of them. */
  groupOf(index: number): readonly number[] {
    const { choices } = this;
    const known = this.#groups.get(index);
    if (known) return known;
    const { group } = choices.at(index);
    const members: number[] = [];
    let at = index;
    while (at > 0 && choices.at(at - 1).group === group) at--;
    for (; at < choices.count && choices.at(at).group === group; at++) {
      this.#groups.set(at, members);
      if (this.canChoose(at)) members.push(at);
    }
    return members;
  }

  /** The first position to show in so many rows, if `top` was the first before. */
  scroll(top: number, height: number): number {
    const window = { top, active: this.active, count: this.count, height };
    return scrollTop(window, (position, first) => (this.headingAt(position, first) ? 2 : 1));
  }

  /** The entries of a typed list. An unfinished last word means the highlighted one. */
  get #parts(): Part[] | undefined {
    const { parts, query, active } = this.#shown;
    if (!parts || this.isSelected) return undefined;
    const last = this.count > 0 && /\D/.test(asciiDigits(query)) ? this.indexAt(active) : undefined;
    return parts.map(([text, at]) => [text, at ?? (text === query ? last : at)]);
  }

  /** The ticks that hold. A typed list replaces a default that nobody has touched. */
  get #kept(): ReadonlySet<number> {
    return this.#isTouched || !this.#shown.parts?.length ? this.#ticks : new Set();
  }

  /** The entries that are marked: the ticked ones, and those to which the text has led. */
  get marked(): ReadonlySet<number> {
    if (!this.choices.multiple) return this.#ticks;
    if (this.#cachedMarks) return this.#cachedMarks;
    const isLed = this.#isThemed && this.#isFiltering && this.count > 0 && !this.choices.takesOnlyTicks;
    const led = this.#parts?.map(([, index]) => index) ?? (isLed ? [this.indexAt(this.active)] : []);
    const added = led.filter((index) => this.canChoose(index));
    this.#cachedMarks = added.length > 0 ? new Set([...this.#kept, ...added]) : this.#kept;
    return this.#cachedMarks;
  }

  /** `pending` is an entry that Enter would add, and that erasing the text would not. */
  markOf(index: number): "checked" | "pending" | "unchecked" {
    if (!this.marked.has(index)) return "unchecked";
    return this.#ticks.has(index) || !this.#isThemed ? "checked" : "pending";
  }

  /** The same for a heading, or for all that show. */
  areTicked(indexes: readonly number[]): boolean {
    return indexes.length > 0 && indexes.every((index) => this.markOf(index) === "checked");
  }

  /** The entries that show and can be ticked. */
  get tickable(): number[] {
    const shown = this.#shown.matches ?? Array.from({ length: this.count }, (_, index) => index);
    return shown.filter((index) => this.canChoose(index));
  }

  setText(text: string): void {
    // Once a filter is gone, the highlight stays on what it found.
    const isCleared = text.length <= LONGEST_FILTER && text.split(separatorOf(this.choices)).at(-1)?.trim() === "";
    const isHome = this.#isThemed ? this.text === "" || isCleared : this.#cached !== undefined;
    if (isHome && this.count > 0) this.#home = this.indexAt(Math.max(Math.min(0, this.#home), this.active));
    this.text = text;
    this.refused = "";
    this.#cached = this.#cachedMarks = undefined;
    this.isSelected = this.#hasMoved = false;
  }

  #type(text: string): void {
    const earlier = this.isSelected ? "" : this.text;
    const isWideComma =
      /^[，、،]$/.test(text) &&
      this.choices.separator === "," &&
      partsOf(earlier.slice(earlier.lastIndexOf(",") + 1), this.choices, this.filter, true)[0]?.[1] !== undefined;
    this.setText(earlier + (isWideComma ? "," : text));
  }

  /** The first position that can be chosen, from this one on in a direction and then round. */
  #seek(matches: readonly number[] | undefined, position: number, direction: 1 | -1): number | undefined {
    const count = matches?.length ?? this.choices.count;
    for (let tried = 0; tried < count; tried++) {
      const candidate = (((position + tried * direction) % count) + count) % count;
      if (this.canChoose(matches?.[candidate] ?? candidate)) return candidate;
    }
    return undefined;
  }

  highlight(active: number, isOnHeading = false): void {
    Object.assign(this.#shown, { active, isOnHeading });
    this.refused = "";
    this.#hasMoved = true;
    this.#cachedMarks = undefined;
  }

  moveTo(position: number, direction: 1 | -1): void {
    const found = this.#seek(this.#shown.matches, position, direction);
    if (found !== undefined) this.highlight(found);
  }

  /** Whether the highlight stops at a heading before the highlighted entry. */
  get #followsHeading(): boolean {
    const { choices, active } = this;
    const canStop = this.#isThemed && choices.multiple && !choices.skipsHeadings && !this.query && !this.#parts;
    return canStop && this.canChoose(active) && !!choices.at(active).group && this.groupOf(active)[0] === active;
  }

  /** Moves the highlight by one row. */
  step(direction: 1 | -1): void {
    const { active, isOnHeading } = this;
    const next = this.#seek(this.#shown.matches, active + direction, direction) ?? active;
    if (this.choices.stopsAtEnds && active >= 0 && (next - active) * direction < 0) return;
    if (direction === 1 ? isOnHeading : !isOnHeading && this.#followsHeading) this.highlight(active, !isOnHeading);
    else {
      this.moveTo(Math.max(-1, active + direction), direction);
      this.#shown.isOnHeading = direction === 1 && this.#followsHeading;
    }
  }

  /** Ticks them all, or clears them if they all are. A typed list turns into ticks first. */
  #toggleAll(indexes: readonly number[], mayClear = true): void {
    if (this.#parts) {
      this.#ticks = new Set(this.marked);
      this.setText("");
    }
    const clears = mayClear && indexes.every((index) => this.#ticks.has(index));
    for (const index of indexes) this.#ticks[clears ? "delete" : "add"](index);
    this.#isTouched = this.isSelected = true;
    this.#hasMoved = false;
    this.refused = "";
    this.#cachedMarks = undefined;
  }

  toggleShown(): void {
    if (this.count > 0) this.#toggleAll(this.tickable);
  }

  toggle(): void {
    const index = this.indexAt(this.active);
    // The entry that a typed list ends in has its mark already.
    const endsList = this.#parts && !this.text.trimEnd().endsWith(separatorOf(this.choices));
    if (this.isOnHeading) this.#toggleAll(this.groupOf(index));
    else if (this.count > 0 && this.canChoose(index)) this.#toggleAll([index], !endsList);
  }

  /** Ticks or clears an entry, or its group. */
  click(index: number, isOnHeading: boolean): void {
    const position = this.#shown.matches?.indexOf(index) ?? index;
    if (position < 0) return;
    this.highlight(isOnHeading ? (this.groupOf(index)[0] ?? position) : position, isOnHeading);
    this.toggle();
  }

  /** Otherwise a space belongs to the text: a typed list, or a filter that still matches with it. */
  get #spaceTicks(): boolean {
    if (!this.choices.multiple) return false;
    if (this.#hasMoved && this.#byWords) return true;
    if ((this.text.length > LONGEST_FILTER && !this.isSelected) || this.#parts) return false;
    if (!this.#isFiltering || this.query === "") return true;
    const { filter } = this;
    const longer = `${withoutDirectionMarks(this.text).trimStart()} `;
    return !(filter.holds(longer) || (!filter.holds(this.query) && filter.holds(longer, "hint")));
  }

  /** Gives the reply if the key is Enter. `page` is how far Page Down goes. */
  press({ name, text }: KeyPress, page: number = LIST_HEIGHT): Reply | undefined {
    if (this.refused && EDITS.includes(name)) this.setText(this.refused);
    this.refused = "";
    const action = actionFor(this.bindings, name === "text" && SPACE.test(text) && this.#spaceTicks ? "space" : name);
    if (action) action(this, page);
    else if (text !== "") this.#type(text);
    return name === "enter" ? this.reply() : undefined;
  }

  /** What Enter answers. Text that names no entry goes to the reader, which says what is wrong with it. */
  reply(): Reply {
    const { choices } = this;
    const ascending = (indexes: Iterable<number>): number[] => [...indexes].sort((a, b) => a - b);
    const parts = this.#parts;
    if (parts) {
      const listed = [...ascending(this.#kept), ...parts.map(([text, index]) => index ?? text)];
      if (listed.every((entry) => typeof entry === "number")) return { picked: [...new Set(listed)] };
      const spell = (index: number): string => (choices.numbered ? String(index + 1) : choices.label(index));
      return listed.map((entry) => (typeof entry === "number" ? spell(entry) : entry)).join(choices.separator);
    }
    const isLed = this.#isFiltering && !choices.takesOnlyTicks;
    if (isLed ? this.count === 0 : this.active < 0 && !choices.multiple) return this.text;
    const index = this.indexAt(this.active);
    if (!choices.multiple) return { picked: [index] };
    const kept = this.#isThemed || this.#isTouched ? this.#ticks : [];
    const picked = isLed ? new Set(kept).add(index) : this.#ticks;
    return { picked: choices.keepsOrder ? [...picked] : ascending(picked) };
  }
}
