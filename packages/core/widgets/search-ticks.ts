import type { Choice, Choices } from "../terminal/question.js";
import type { KeyPress } from "./keys.js";
import { ListModel, SPACE } from "./list.js";
import { SearchModel } from "./search.js";

// A source puts its best matches first.
const MOST_COMPARED = 1000;

/** Matches whose ticks belong to the search, and so outlast them. */
class TickedMatches extends ListModel {
  search: TickingSearch | undefined;

  override get marked(): ReadonlySet<number> {
    return new Set(this.search?.pending && this.search.list === this ? [this.active] : []);
  }

  override markOf(index: number): "checked" | "pending" | "unchecked" {
    if (this.search?.ticks.has(this.choices.at(index).id)) return "checked";
    return this.marked.has(index) ? "pending" : "unchecked";
  }
}

/** What the keys do to a search for several values. As in a list, Enter adds the match to which a term has led. */
export class TickingSearch extends SearchModel {
  /** By their ids, in the order of their ticking. */
  readonly ticks: Map<Choice["id"], Choice>;
  /** Whether the term has served to tick a match, so that the next character replaces it. */
  isSelected = false;
  #hasMoved = false;
  /** Whether the tick key came before the matches of this term did. */
  #ticksWhenFound = false;

  constructor(ticked: readonly Choice[]) {
    super(false);
    this.ticks = new Map(ticked.map((choice) => [choice.id, choice]));
  }

  get #isSearching(): boolean {
    return !this.isSelected && this.term.trim() !== "";
  }

  get #highlighted(): Choice | undefined {
    const { picked, list } = this;
    return this.state === "found" && list.canChoose(picked) ? list.choices.at(picked) : undefined;
  }

  /** The match that Enter would add. */
  get pending(): Choice | undefined {
    return this.#isSearching ? this.#highlighted : undefined;
  }

  /** All that Enter would answer. */
  get chosen(): Choice[] {
    const { pending, ticks } = this;
    return [...ticks.values(), ...(pending && !ticks.has(pending.id) ? [pending] : [])];
  }

  /** Whether an arrow or a term has led to the highlighted match since the last tick. */
  get isPointing(): boolean {
    return this.#hasMoved || this.#isSearching;
  }

  override start(term: string): void {
    super.start(term);
    this.isSelected = this.#hasMoved = this.#ticksWhenFound = false;
  }

  override finish(matches?: Choices): void {
    super.finish(matches);
    if (this.#ticksWhenFound) this.toggle();
  }

  /** Without a term the ticked entries come first, so that each can be cleared without searching for it. */
  protected override listOf(matches: Choices): ListModel {
    const first = this.term.trim() === "" ? [...this.ticks.values()] : [];
    const compared = first.length > 0 ? Math.min(matches.count, MOST_COMPARED) : 0;
    const others = Array.from({ length: compared }, (_, index) => matches.at(index));
    const top = [
      ...first.map((tick) => ({ ...tick, group: undefined })),
      ...others.filter(({ id }) => !this.ticks.has(id)),
    ];
    const at = (index: number): Choice => top[index] ?? matches.at(index - top.length + compared);
    const count = matches.count - compared + top.length;
    const choices = { ...matches, count, at, label: (index: number) => at(index).label, initial: [] };
    const list = new TickedMatches({ ...choices, multiple: true, skipsHeadings: true }, { isThemed: true });
    return Object.assign(list, { search: this });
  }

  override move(key: string, page?: number): boolean {
    const moves = super.move(key, page);
    this.#hasMoved ||= moves;
    return moves;
  }

  /** Otherwise a space belongs to the term. */
  isTickKey({ name, text }: KeyPress): boolean {
    return name === "tab" || (name === "text" && SPACE.test(text) && (this.#hasMoved || !this.#isSearching));
  }

  toggle(): void {
    const choice = this.#highlighted;
    this.#ticksWhenFound = this.state === "running" && this.#isSearching;
    if (!choice) return;
    if (!this.ticks.delete(choice.id)) this.ticks.set(choice.id, choice);
    this.isSelected = true;
    this.#hasMoved = false;
  }

  /** What Enter answers. It does nothing while the matches of a term are unknown, or if that leaves nothing. */
  get reply(): { readonly picked: number[] } | undefined {
    const picked = this.chosen.map(({ id }) => id as number);
    return this.#isSearching && (this.state !== "found" || picked.length === 0) ? undefined : { picked };
  }
}
