import { entryReader } from "../answers/read-supplied.js";
import { sameValue, sameValues } from "../answers/same-value.js";
import { neutralText } from "../answers/write-answer.js";
import { checkFound, type Found, matchesOf, splitTerm } from "../dialogue/ask/search-matches.js";
import type { Asking } from "../dialogue/asking.js";
import { type Answer, checkEntries, checkValues, type Entry } from "../dialogue/checks/check-answer.js";
import type { Verdict } from "../dialogue/checks/parse-answer.js";
import type { Dialogue } from "../dialogue/dialogue.js";
import { labelOf } from "../dialogue/wording/labels.js";
import { positionsBy } from "../positions-by.js";

/** An accepted answer, with the question that it was given to. */
export interface Given {
  readonly asking: Asking<unknown>;
  readonly answer: Answer<unknown>;
}

/** Finds an earlier value among those that a reader can give. */
type Finder<T> = (value: unknown, typed: string | undefined) => Entry<T> | undefined;

/** A computed list is often made anew, so a copy counts too, if it also looks the same. */
function amongPossible<T>(asking: Asking<T>, possible: readonly T[], earlier: Asking<unknown>): Finder<T> {
  const present = new Set<unknown>(possible);
  let byLabel: Map<string, number[]> | undefined;
  const copyOf = (value: unknown): T | undefined => {
    byLabel ??= positionsBy(possible, (each) => labelOf(asking, each));
    const position = byLabel.get(labelOf(earlier, value))?.find((at) => sameValue(possible[at], value));
    return position === undefined ? undefined : possible[position];
  };
  return (value) => {
    const found = present.has(value) ? (value as T) : copyOf(value);
    if (found === undefined && !present.has(value)) return undefined;
    return { text: labelOf(asking, found as T), verdict: { value: found as T } };
  };
}

/** A reader has no test for its type but its parser, so a value is of that type if some text parses to it. */
function byParsing<T>(asking: Asking<T>, earlier: Asking<unknown>): Finder<T> {
  const read = entryReader(asking);
  const reading = (value: unknown, text: string | undefined): Entry<T> | undefined => {
    const entry = text === undefined ? undefined : read(text);
    return entry && "value" in entry.verdict && sameValue(entry.verdict.value, value) ? entry : undefined;
  };
  return (value, typed) => {
    const isSameParser = asking.definition.parse === earlier.definition.parse && !earlier.definition.possibleValues;
    if (isSameParser && typed !== undefined) return { text: typed, verdict: { value: value as T } };
    return reading(value, neutralText(earlier, value)) ?? reading(value, typed);
  };
}

function* searchAgain<T>(asking: Asking<T>, earlier: Given): Dialogue<Verdict<Answer<T>> | undefined> {
  const { values, typed } = earlier.answer;
  const found: Found<T>[] = [];
  for (const [at, value] of values.entries()) {
    const { name, term = name } = splitTerm(typed?.[at] ?? labelOf(earlier.asking, value));
    const matches = { term, values: yield* matchesOf(asking, term) };
    const verdict = amongPossible(asking, matches.values, earlier.asking)(value, undefined)?.verdict;
    const fallback = asking.request.list ? asking.defaults?.find((each) => sameValue(each, value)) : undefined;
    if (verdict && "value" in verdict) found.push({ value: verdict.value, matches });
    else if (fallback !== undefined) found.push({ value: fallback });
    else return undefined;
  }
  return yield* checkFound(asking, found);
}

function* checkAgain<T>(asking: Asking<T>, earlier: Given): Dialogue<Verdict<Answer<T>> | undefined> {
  const { definition, request, defaults } = asking;
  const { values, typed } = earlier.answer;
  if (values.length === 0) return request.list || definition.optional ? yield* checkValues(asking, []) : undefined;
  if (!typed && defaults && sameValues(values, defaults)) return yield* checkValues(asking, defaults);
  if (definition.search) return yield* searchAgain(asking, earlier);
  const possible = definition.possibleValues?.values;
  const find = possible ? amongPossible(asking, possible, earlier.asking) : byParsing(asking, earlier.asking);
  const entries = values.map((value, at) => find(value, typed?.[at]));
  if (!entries.every((entry) => entry !== undefined)) return undefined;
  return yield* checkEntries(asking, entries, possible ? "picked" : "typed");
}

/** An earlier answer as the present reader, which may be of any type, accepts it: with the same values, or not at all. */
export function* keptAnswer<T>(asking: Asking<T>, earlier: Given): Dialogue<Answer<T> | undefined> {
  if (earlier.asking.definition.masking && !asking.definition.masking) return undefined;
  if (earlier.asking.request.list !== asking.request.list) return undefined;
  const verdict = yield* checkAgain(asking, earlier);
  return verdict && "value" in verdict ? verdict.value : undefined;
}
