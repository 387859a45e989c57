import { among, checkFound, type Found, matchesOf, splitTerm } from "../dialogue/ask/search-matches.js";
import { type Asking, defaultsOf } from "../dialogue/asking.js";
import { type Answer, checkEmpty, checkEntries, checkValues, type Entry } from "../dialogue/checks/check-answer.js";
import { indexFinder } from "../dialogue/checks/index-finder.js";
import { entriesOf, parse, trimmed, type Verdict } from "../dialogue/checks/parse-answer.js";
import { invalidLine } from "../dialogue/checks/refusal.js";
import type { Dialogue } from "../dialogue/dialogue.js";
import { choiceOf, defaultLabel, labelOf } from "../dialogue/wording/labels.js";
import { InputTooLongError } from "../errors.js";
import { MAX_INPUT_LENGTH, MAX_LIST_ENTRIES } from "../limits.js";
import { HIDDEN, quotable } from "../text/visible.js";
import { ChoiceNames } from "./choice-names.js";
import { EMPTY_TEXT } from "./marks.js";
import { neutralMessages } from "./neutral.js";
import { sameValue, sameValues } from "./same-value.js";

const MOST_OPTIONS_NAMED = 20;

const isScalar = (given: unknown): boolean => ["string", "number", "bigint", "boolean"].includes(typeof given);

function textOf(given: unknown): string {
  const text = String(given);
  if (text.length > MAX_INPUT_LENGTH) throw new InputTooLongError();
  return text;
}

function parseNeutral<T>({ definition }: Asking<T>, text: string): { readonly value: T } | undefined {
  const value = definition.parseCanonical?.(text);
  if (value !== undefined) return { value };
  const parsed = definition.parse(text, neutralMessages);
  return "errors" in parsed && parsed.errors !== undefined ? undefined : (parsed as { value: T });
}

// Longer than any whole number that a program would write with an exponent.
const MOST_DIGITS_EXPANDED = 400;

/** Other programs write the whole number 30 as `30.0` or `3e1`. Gives its digits. */
function wholeDigits(text: string): string | undefined {
  if (text.length > MOST_DIGITS_EXPANDED || !/[.e]/i.test(text)) return undefined;
  const [, sign, whole, fraction = "", exponent = "0"] = /^(-?)(\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const [digits, point] = [whole + fraction, Math.max(0, whole.length + Number(exponent))];
  if (point > MOST_DIGITS_EXPANDED || /[1-9]/.test(digits.slice(point))) return undefined;
  return String(BigInt(`${sign}0${digits.slice(0, point).padEnd(point, "0")}`));
}

/** Parses in neutral form, or else in the locale's. */
function parseSupplied<T>(asking: Asking<T>, text: string): Verdict<T> {
  const verdict = parseNeutral(asking, text) ?? parse(asking, text);
  const digits = "errors" in verdict ? wholeDigits(text) : undefined;
  const whole = digits === undefined ? undefined : parseNeutral(asking, digits);
  const isNumber = typeof whole?.value === "number" || typeof whole?.value === "bigint";
  return whole && isNumber && String(whole.value) === digits ? whole : verdict;
}

function notAmong<T>(asking: Asking<T>, values: readonly T[], text: string): Verdict<never> {
  const named = values.slice(0, MOST_OPTIONS_NAMED).map((value) => `'${quotable(labelOf(asking, value))}'`);
  const options = named.join(", ") + (values.length > named.length ? ", ..." : "");
  return { errors: [invalidLine(asking, text), asking.messages.text("answer.notAmong", { options })] };
}

/** Finds a possible value by its name or its label, and never by its place in the list. */
function choose<T>(asking: Asking<T>, values: readonly T[], names: ChoiceNames<T>, given: string): Verdict<T> {
  const text = trimmed(asking, given);
  let found = names.find(given, true);
  if (found.length === 0) found = names.find(text, true);
  if (found.length === 0) found = names.find(text, false);
  // Last, because it goes through all the values.
  if (found.length === 0) {
    const parsed = parseSupplied(asking, text);
    const index = "value" in parsed ? indexFinder(asking)(parsed.value) : -1;
    if (index >= 0) found = [index];
  }
  if (found.length === 0) return notAmong(asking, values, text);
  // Entries that give the same result leave nothing in doubt.
  const { resultOf = (value: T): unknown => value } = asking.definition;
  const named = found.map((at) => values[at] as T);
  if (named.every((value) => Object.is(resultOf(value), resultOf(named[0] as T))))
    return { value: named.find((value) => !choiceOf(asking, value).disabled) ?? (named[0] as T) };
  return { errors: [invalidLine(asking, text), asking.messages.text("answer.ambiguous", { count: found.length })] };
}

/** Gives the function that finds what one supplied entry stands for. */
export function entryReader<T>(asking: Asking<T>): (given: unknown) => Entry<T> {
  const values = asking.definition.possibleValues?.values;
  const { resultOf } = asking.definition;
  const names = values && new ChoiceNames(asking, values);
  const chosen = new Map<unknown, Entry<T>>();
  const read = (given: unknown): Entry<T> => {
    if (!isScalar(given)) {
      // Code may supply the very object that is to be chosen.
      if (values?.includes(given as T)) return { text: "", verdict: { value: given as T } };
      const entry = resultOf && values?.find((each) => sameValue(resultOf(each), given));
      if (entry) return { text: "", verdict: { value: entry } };
      return { text: "", verdict: { errors: [invalidLine(asking), asking.messages.text("answer.notSingle")] } };
    }
    const text = trimmed(asking, textOf(given));
    return { text, verdict: names ? choose(asking, values, names, textOf(given)) : parseSupplied(asking, text) };
  };
  return (given) => {
    const entry = chosen.get(given) ?? read(given === EMPTY_TEXT ? "" : given);
    if (values) chosen.set(given, entry);
    return entry;
  };
}

/** Stops after the first fault, so that a long list costs nothing past it. */
function readEach<T>(asking: Asking<T>, list: readonly unknown[]): Entry<T>[] {
  if (list.length > MAX_LIST_ENTRIES) throw new InputTooLongError("entries");
  const read = entryReader(asking);
  const entries: Entry<T>[] = [];
  for (const given of list) {
    const entry = read(given);
    entries.push(entry);
    if ("errors" in entry.verdict) break;
  }
  return entries;
}

/** The entries of a JSON array of plain values. Numbers stay text, so that none loses a digit. */
function jsonEntries(text: string): string[] | undefined {
  try {
    if (!/^\s*\[/.test(text) || !(JSON.parse(text) as unknown[]).every(isScalar)) return undefined;
  } catch {
    return undefined;
  }
  const tokens = text.match(/"[^"\\]*(?:\\.[^"\\]*)*"|[^\s,[\]]+/g) ?? [];
  return tokens.map((token) => (token[0] === '"' ? JSON.parse(token) : token));
}

/** Text that was meant as an array and is none, which commas would cut into wrong entries. `[::1],[::2]` is no such text. */
const BROKEN_ARRAY = /^\s*\[\s*(?:["'{]|[^\]]*,)/;

/** The entries of a list that is given as one text, or nothing if it is a broken array. */
export function splitSupplied<T>(asking: Asking<T>, text: string): string[] | undefined {
  const split = (): string[] => entriesOf({ ...asking, separator: asking.definition.separator ?? "," }, text);
  return jsonEntries(text) ?? (BROKEN_ARRAY.test(text) && !asking.definition.possibleValues ? undefined : split());
}

function entriesInText<T>(asking: Asking<T>, text: string): Entry<T>[] {
  const texts = splitSupplied(asking, text);
  if (!texts) return [{ text: "", verdict: { errors: [asking.messages.text("answer.notList")] } }];
  const neutral = asking.definition.separator ?? ",";
  const entries = readEach(asking, texts);
  if (neutral === asking.separator || jsonEntries(text) || entries.every(({ verdict }) => "value" in verdict))
    return entries;
  return readEach(asking, entriesOf(asking, text));
}

/** Whether an answer is the same as a bare Enter. */
export function isBlank<T>(asking: Asking<T>, given: unknown): boolean {
  const { definition, request } = asking;
  if (given === null) return !request.list && !definition.optional && !definition.joinEntries;
  if (Array.isArray(given)) return request.list && given.length === 1 && given[0] === "";
  return isScalar(given) && entriesOf(asking, textOf(given)).length === 0;
}

function entriesIn<T>(asking: Asking<T>, given: unknown): Entry<T>[] {
  const { definition, request } = asking;
  if (given === null) return request.list || definition.optional ? [] : entriesIn(asking, []);
  if (request.list && Array.isArray(given)) return readEach(asking, given);
  if (request.list && isScalar(given)) return entriesInText(asking, textOf(given));
  const words = typeof given === "string" && definition.joinEntries ? jsonEntries(textOf(given)) : given;
  const isWords = Array.isArray(words) && words.every(isScalar);
  return readEach(asking, [isWords && definition.joinEntries ? definition.joinEntries(words.map(textOf)) : given]);
}

/** The values that a blank answer stands for. Without any, it is the empty text. */
export function fallbackOf<T>(asking: Asking<T>): readonly T[] | undefined {
  return defaultsOf(asking) ?? (asking.request.list ? [] : undefined);
}

/** A search's default need not be among any matches, so it is named on its own. */
export function nameOfDefault<T>(asking: Asking<T>): string | undefined {
  const { defaults } = asking;
  return defaults?.length ? new ChoiceNames(asking, defaults).nameOf(defaults[0] as T) : undefined;
}

/** A supplied answer to a search names a match of the term that it gives, else a default or a match of itself or of "". */
function* findSearched<T>(asking: Asking<T>, text: string): Dialogue<Verdict<Found<T>>> {
  const { name, term: givenTerm } = splitTerm(text);
  const { defaults = [] } = asking;
  const names = new ChoiceNames(asking, defaults);
  const at = givenTerm === undefined ? defaults.findIndex((value) => names.nameOf(value) === name) : -1;
  if (at >= 0) return { value: { value: defaults[at] as T } };
  let refusal: Verdict<never> | undefined;
  for (const term of new Set(givenTerm === undefined ? [trimmed(asking, name), ""] : [givenTerm])) {
    const values = yield* matchesOf(asking, term);
    const { verdict } = entryReader(among(asking, values))(name);
    if ("value" in verdict) return { value: { value: verdict.value, matches: { term, values } } };
    if (values.length > 0 && (term !== "" || text === "")) refusal = verdict;
  }
  return (
    refusal ?? {
      errors: [...(asking.request.list ? [invalidLine(asking, text)] : []), asking.messages.text("search.noMatch")],
    }
  );
}

function* checkSearched<T>(asking: Asking<T>, texts: readonly string[]): Dialogue<Verdict<Answer<T>>> {
  if (texts.length > MAX_LIST_ENTRIES) throw new InputTooLongError("entries");
  const found: Found<T>[] = [];
  for (const text of texts) {
    const verdict = yield* findSearched(asking, text);
    if ("errors" in verdict) return verdict;
    found.push(verdict.value);
  }
  return yield* checkFound(asking, found);
}

/** Why a default that is no longer among the choices cannot answer where nobody sees the question. */
export function staleDefaultErrors<T>({
  definition: { staleDefaults, masking },
  messages,
}: Asking<T>): string[] | undefined {
  const name = (value: unknown): string => (masking ? HIDDEN : quotable(defaultLabel(value)));
  return staleDefaults
    ?.slice(0, MOST_OPTIONS_NAMED)
    .map((value) => messages.text("choice.stale", { value: name(value) }));
}

/** Parses and checks an answer that was not typed, as one that was would be. */
export function checkSupplied<T>(asking: Asking<T>, given: unknown): Dialogue<Verdict<Answer<T>>> {
  const searches = asking.definition.search && !asking.definition.possibleValues;
  if (isBlank(asking, given)) {
    const fallback = fallbackOf(asking);
    if (fallback) return checkValues(asking, fallback);
    return searches ? checkSearched(asking, [""]) : checkEmpty(asking, entryReader(asking)(""));
  }
  const { list } = asking.request;
  if (searches && isScalar(given))
    return checkSearched(asking, list ? entriesOf(asking, textOf(given)) : [textOf(given)]);
  if (searches && list && Array.isArray(given) && given.every(isScalar))
    return checkSearched(asking, given.map(textOf));
  const entries = entriesIn(asking, given);
  if (entries.length === 0) return checkValues(asking, []);
  // List checkers pass over a default, so they do when a recording spells it out.
  const values = entries.map(({ verdict }) => ("value" in verdict ? verdict.value : verdict));
  const isDefault = list && !asking.request.offered && sameValues(values, asking.defaults);
  const definition = isDefault ? { ...asking.definition, listCheckers: [] } : asking.definition;
  return checkEntries({ ...asking, definition }, entries, "typed");
}
