import { ChoiceNames } from "../../answers/choice-names.js";
import { isPromiseLike, timeOutWhenDue, unlessAborted } from "../../terminal/waiting.js";
import { type Asking, waitOptionsOf } from "../asking.js";
import { type Answer, checkValues } from "../checks/check-answer.js";
import type { Verdict } from "../checks/parse-answer.js";
import type { PossibleValues } from "../definition.js";
import { callCheck, type Dialogue, timeLeft } from "../dialogue.js";

export const listOf = <T>(values: readonly T[], numbered = true): PossibleValues<T> => ({
  values,
  layout: numbered ? "numbered" : "list",
  numberedByDefault: true,
});

/** The same read, as a choice among these values. */
export function among<T>(asking: Asking<T>, values: readonly T[], numbered = true): Asking<T> {
  return { ...asking, definition: { ...asking.definition, possibleValues: listOf(values, numbered) } };
}

/** Asks the program's source, and waits for it. */
export function* matchesOf<T>(asking: Asking<T>, term: string, deadline?: number): Dialogue<readonly T[]> {
  const wanted = new AbortController();
  const find = (): readonly T[] | Promise<readonly T[]> => {
    const found = asking.definition.search?.(term, wanted.signal) ?? [];
    if (!isPromiseLike(found) || deadline === undefined) return found;
    const cancelTimeout = timeOutWhenDue(() => timeLeft({ deadline }) as number, wanted);
    return unlessAborted(found, wanted.signal).finally(cancelTimeout);
  };
  try {
    return yield* callCheck("The source of a search", find, waitOptionsOf(asking));
  } catch (error) {
    wanted.abort(asking.definition.signal?.reason);
    throw error;
  }
}

const TERM_OPENING = " (search: ";

/** A source may find a value by no name of its own, so an answer can say which term to use: `ma (search: spr)`. */
export function splitTerm(text: string): { readonly name: string; readonly term: string | undefined } {
  const at = text.endsWith(")") ? text.indexOf(TERM_OPENING) : -1;
  if (at < 0) return { name: text, term: undefined };
  return { name: text.slice(0, at), term: text.slice(at + TERM_OPENING.length, -1) };
}

/** What the source gave for a term. */
export interface Matches<T> {
  readonly term: string;
  readonly values: readonly T[];
}

/** A value, and the matches that it was among. A default has none. */
export interface Found<T> {
  readonly value: T;
  readonly matches?: Matches<T> | undefined;
}

/** Checks what a search has found. The text of each value is the supplied answer that would find it again. */
export function* checkFound<T>(asking: Asking<T>, found: readonly Found<T>[]): Dialogue<Verdict<Answer<T>>> {
  const { defaults = [] } = asking;
  const values = found.map(({ value }) => value);
  const isDefault = values.length > 0 && values.length === defaults.length && found.every(({ matches }) => !matches);
  const verdict = yield* checkValues(asking, isDefault ? defaults : values);
  if ("errors" in verdict || isDefault || values.length === 0) return verdict;
  const names = new Map<readonly T[], ChoiceNames<T>>();
  const typed = found.map(({ value, matches }) => {
    const { term, values: others = defaults } = matches ?? {};
    if (!names.has(others)) names.set(others, new ChoiceNames(asking, others));
    const name = (names.get(others) as ChoiceNames<T>).nameOf(value);
    // Alone, the name could also be a default's.
    const isPlain = !matches || (name === term && name !== "" && !asking.defaults);
    return isPlain ? name : `${name}${TERM_OPENING}${term})`;
  });
  return { value: { ...verdict.value, typed } };
}
