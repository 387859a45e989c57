import type { Dialogue } from "../dialogue/dialogue.js";
import { InvalidAnswerError } from "../errors.js";
import type { FormPlan, Repeat } from "./field.js";
import type { FieldState } from "./field-state.js";
import { Gate } from "./gate.js";
import type { Part, ReviewEntry, Scope } from "./part.js";
import type { RunState } from "./run-state.js";

/** A group behind a gate. */
export interface Item extends Part {
  readonly gate: Gate | undefined;
  readonly isPresent: boolean;
  open(plan: FormPlan, scope: Scope, bound: boolean | undefined): Dialogue<boolean>;
  fill(plan: FormPlan, scope: Scope): Dialogue<boolean>;
}

/** A repeat during one run: its items, and after them the one to which the answer was no. */
export class RepeatState implements Part {
  readonly #run: RunState;
  readonly #newItem: (gate: Gate) => Item;
  readonly #items: Item[] = [];
  /** Those that the person added in the review, for which the sources hold nothing. */
  readonly #added = new WeakSet<Item>();
  /** The number under which the sources know each item. */
  readonly #origins = new WeakMap<Item, number>();
  #sources: Pick<Scope, "supplied" | "defaults"> | undefined;
  #next = 0;
  #latest: { readonly scope: Scope; readonly repeat: Repeat; readonly mayBeEmpty: boolean } | undefined;

  constructor(run: RunState, newItem: (gate: Gate) => Item) {
    this.#run = run;
    this.#newItem = newItem;
  }

  get items(): readonly Part[] {
    return this.#items.slice(0, -1);
  }

  get result(): unknown[] {
    return this.items.map((item) => item.result);
  }

  written(): unknown {
    return this.#latest && this.items.map((item) => item.written());
  }

  #labelOf(scope: Scope, index: number): string {
    return this.#run.messages.text("form.item", { name: scope.label, number: index + 1 });
  }

  #scopeOf(item: Item, scope: Scope): Scope {
    const key = `${scope.key}.${this.#next}`;
    const own = { ...scope, ...this.#sources, key, label: this.#labelOf(scope, this.#next) };
    const origin = this.#origins.get(item) ?? (this.#origins.get(this.#items[this.#next - 1] as Item) ?? -1) + 1;
    this.#origins.set(item, origin);
    if (!this.#added.has(item)) return { ...own, sourceKey: `${scope.sourceKey}.${origin}` };
    return { ...own, sourceKey: key, asks: "always", supplied: own.supplied.with([]), defaults: own.defaults.with([]) };
  }

  #refusal(item: Item, key: string, { min, max }: Repeat): Error {
    const { messages } = this.#run;
    const rules = messages.text(item.isPresent ? "accepts.maxItems" : "accepts.minItems", {
      value: item.isPresent ? max : min,
    });
    return new InvalidAnswerError(key, item.gate?.state.source ?? "", messages.text("accepts.sentence", { rules }));
  }

  /** Says whether the repeat is complete, and the run has not gone back. */
  *fill(plan: () => FormPlan, repeat: Repeat, mayBeEmpty: boolean, scope: Scope): Dialogue<boolean> {
    const { key, sourceKey, supplied, defaults } = scope;
    this.#sources ??= {
      supplied: supplied.unpack(sourceKey, "repeat"),
      defaults: defaults.unpack(sourceKey, "repeat"),
    };
    this.#latest = { scope, repeat, mayBeEmpty };
    let isComplete = true;
    for (; ; this.#next++) {
      const index = this.#next;
      const isNeeded = index < repeat.min && !(index === 0 && mayBeEmpty);
      const bound = index >= repeat.max ? false : isNeeded || undefined;
      const isNew = !this.#items[index];
      this.#items[index] ??= this.#newItem(new Gate(this.#run, false));
      const item = this.#items[index] as Item;
      const own = this.#scopeOf(item, scope);
      if (!(yield* item.open(plan(), own, bound))) return false;
      if (item.isPresent === !bound && bound !== undefined) throw this.#refusal(item, key, repeat);
      if (!item.isPresent) break;
      if (isNew) this.#run.countItem(key);
      if (!(yield* item.fill(plan(), own))) {
        if (!this.#run.isLookingAhead) return false;
        isComplete = false;
      }
    }
    for (const later of this.#items.splice(this.#next + 1)) later.drop();
    return isComplete;
  }

  rewindTo(state: FieldState): boolean {
    const index = this.#items.findLastIndex((item) => item.rewindTo(state));
    if (index < 0) return false;
    this.#next = index;
    for (const later of this.#items.slice(index + 1)) later.doubt();
    return true;
  }

  doubt(): void {
    this.#next = 0;
    for (const item of this.#items) item.doubt();
  }

  drop(): void {
    this.#next = 0;
    this.#latest = undefined;
    for (const item of this.#items) item.drop();
  }

  #add(count: number): void {
    const added = Array.from({ length: count }, () => this.#newItem(new Gate(this.#run, true)));
    for (const item of added) this.#added.add(item);
    this.#items.splice(-1, 0, ...added);
  }

  *entries(): Iterable<ReviewEntry> {
    if (!this.#latest || this.#latest.scope.asks === "never") return;
    const { scope, repeat, mayBeEmpty } = this.#latest;
    const count = this.#items.length - 1;
    for (const [index, item] of this.#items.entries()) {
      const { state } = item.gate as Gate;
      const action = (code: "form.addItem" | "form.removeItem", change: () => void): ReviewEntry => {
        const run = (): void => {
          this.#run.rewindTo(state);
          change();
        };
        return { state, action: { name: this.#run.messages.text(code, { name: this.#labelOf(scope, index) }), run } };
      };
      if (index === count) {
        if (count < repeat.max) yield action("form.addItem", () => this.#add(Math.max(1, repeat.min - count)));
        return;
      }
      yield* item.entries();
      if (count > repeat.min || (count === 1 && mayBeEmpty))
        yield action("form.removeItem", () => this.#items.splice(index, 1)[0]?.drop());
    }
  }
}
