import { ChoiceNames } from "../answers/choice-names.js";
import { isPromiseLike, timeOutWhenDue, unlessAborted } from "../terminal/waiting.js";
import { type Asking, waysOut } from "./asking.js";
import type { PossibleValues } from "./definition.js";
import { callCheck, type Dialogue, timeLeft } from "./dialogue.js";
import type { Verdict } from "./interpret.js";
import { type Answer, judgeValues } from "./judge.js";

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
    return yield* callCheck("The source of a search", find, waysOut(asking));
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

/** Checks one of the matches. Its text is the supplied answer that would find it again. */
export function* judgeMatch<T>(
  asking: Asking<T>,
  { term, values }: Matches<T>,
  value: T,
): Dialogue<Verdict<Answer<T>>> {
  const verdict = yield* judgeValues(asking, [value]);
  if ("errors" in verdict) return verdict;
  const name = new ChoiceNames(asking, values).nameOf(value);
  // Alone, the name could also be the default's.
  const isPlain = name === term && name !== "" && !asking.defaults;
  return {
    value: { ...verdict.value, typed: [isPlain ? name : `${name}${TERM_OPENING}${term})`] },
  };
}
