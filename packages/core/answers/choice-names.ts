import type { Asking } from "../dialogue/asking.js";
import { labelOf } from "../dialogue/wording/labels.js";
import { positionsBy } from "../positions-by.js";
import { neutralMessages } from "./neutral.js";

type Naming<T> = (value: T) => string | undefined;

const isObject = (value: unknown): value is Record<string, unknown> => Object(value) === value;
const lowerCased = (text: string): string => text.normalize().toLowerCase();

/** The value itself as text. For an object, its `value` or `id`. */
function plainValue(value: unknown): string | undefined {
  if (!isObject(value)) return String(value);
  const inner = value.value ?? value.id;
  return inner === undefined || isObject(inner) ? undefined : String(inner);
}

/** Finds the possible values of one question by name. Each index is built when it is first needed. */
export class ChoiceNames<T> {
  readonly #values: readonly T[];
  /** The ways to name a value, the one least likely to change with the language first. */
  readonly #namings: readonly Naming<T>[];
  /** A secret's value may be more than its label shows, so only the label is ever given out. */
  readonly #showsLabelsOnly: boolean;
  readonly #indexes: Map<string, number[]>[] = [];

  constructor(asking: Asking<T>, values: readonly T[]) {
    const { canonical, format, masking, resultOf } = asking.definition;
    this.#showsLabelsOnly = masking && resultOf !== undefined;
    this.#values = values;
    this.#namings = [
      (value) => canonical?.(value) ?? (isObject(value) ? undefined : format(value, neutralMessages)),
      plainValue,
      (value) => labelOf(asking, value),
    ];
  }

  #index(naming: number, exact: boolean): Map<string, number[]> {
    const slot = naming * 2 + Number(exact);
    const seen = new Set<T>();
    this.#indexes[slot] ??= positionsBy(this.#values, (value) => {
      const name = seen.has(value) ? undefined : this.#namings[naming]?.(value);
      seen.add(value);
      return exact || name === undefined ? name : lowerCased(name);
    });
    return this.#indexes[slot];
  }

  #named(name: string, exact: boolean): readonly number[] {
    for (const naming of this.#namings.keys()) {
      const found = this.#index(naming, exact).get(exact ? name : lowerCased(name));
      if (found) return found;
    }
    return [];
  }

  /** The positions of the values with this name. `Ann #2` is the second of several that are called `Ann`. */
  find(name: string, exact: boolean): readonly number[] {
    const found = this.#named(name, exact);
    const suffix = found.length === 0 ? / #(\d+)$/.exec(name) : null;
    if (!suffix) return found;
    const rank = Number(suffix[1]);
    return this.#named(name.slice(0, suffix.index), exact).slice(rank - 1, rank);
  }

  /** A name that `find` takes to this value alone. A blank one will not do where it stands for the default. */
  nameOf(value: T, mayBeBlank = true): string {
    const names = this.#namings.slice(this.#showsLabelsOnly ? -1 : 0).flatMap((naming) => naming(value) ?? []);
    const rankIn = (found: readonly number[]): number => found.findIndex((at) => Object.is(this.#values[at], value));
    let shared: string | undefined;
    for (const name of names) {
      const found = this.#named(name, true);
      const rank = rankIn(found);
      if (rank === 0 && found.length === 1 && (mayBeBlank || name.trim())) return name;
      if (rank >= 0) shared ??= `${name} #${rank + 1}`;
    }
    return shared ?? (names[0] as string);
  }
}
