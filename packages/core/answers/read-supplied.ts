import { type Asking, indexOfValue } from "../dialogue/asking.js";
import type { Dialogue } from "../dialogue/dialogue.js";
import { entriesOf, parse, type Verdict } from "../dialogue/interpret.js";
import { type Answer, type Entry, judgeEntries, judgeValues } from "../dialogue/judge.js";
import { labelOf } from "../dialogue/labels.js";
import { invalidLine } from "../dialogue/refusal.js";
import { InputTooLongError } from "../errors.js";
import { MAX_INPUT_LENGTH } from "../limits.js";
import { quotable } from "../text/visible.js";
import { ChoiceNames } from "./choice-names.js";
import { neutralMessages } from "./neutral.js";

const MOST_OPTIONS_NAMED = 20;

const isScalar = (given: unknown): boolean => ["string", "number", "bigint", "boolean"].includes(typeof given);

function textOf(given: unknown): string {
  const text = String(given);
  if (text.length > MAX_INPUT_LENGTH) throw new InputTooLongError();
  return text;
}

function trimmed<T>({ definition }: Asking<T>, text: string): string {
  return definition.trimming ? (definition.trim?.(text) ?? text.trim()) : text;
}

function parseNeutral<T>({ definition }: Asking<T>, text: string): { readonly value: T } | undefined {
  const value = definition.parseCanonical?.(text);
  if (value !== undefined) return { value };
  const parsed = definition.parse(text, neutralMessages);
  return "errors" in parsed && parsed.errors !== undefined ? undefined : (parsed as { value: T });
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
    const parsed = parseNeutral(asking, text) ?? parse(asking, text);
    const index = "value" in parsed ? indexOfValue(asking, parsed.value) : -1;
    if (index >= 0) found = [index];
  }
  if (found.length === 0) return notAmong(asking, values, text);
  if (found.length === 1) return { value: values[found[0] as number] as T };
  return { errors: [invalidLine(asking, text), asking.messages.text("answer.ambiguous", { count: found.length })] };
}

/** Gives the function that finds what one supplied entry stands for: in neutral form, or else in the locale's. */
export function entryReader<T>(asking: Asking<T>): (given: unknown) => Entry<T> {
  const values = asking.definition.possibleValues?.values;
  const names = values && new ChoiceNames(asking, values);
  return (given) => {
    if (!isScalar(given)) {
      // Code may supply the very object that is to be chosen.
      const index = values?.indexOf(given as T) ?? -1;
      const errors = [invalidLine(asking), asking.messages.text("answer.notSingle")];
      return { text: "", verdict: index >= 0 ? { value: given as T } : { errors } };
    }
    const text = trimmed(asking, textOf(given));
    if (values && names) return { text, verdict: choose(asking, values, names, textOf(given)) };
    return { text, verdict: parseNeutral(asking, text) ?? parse(asking, text) };
  };
}

function entriesInText<T>(asking: Asking<T>, text: string): Entry<T>[] {
  const read = entryReader(asking);
  const neutral = asking.definition.separator ?? ",";
  const entries = entriesOf({ ...asking, separator: neutral }, text).map(read);
  if (neutral === asking.separator || entries.every(({ verdict }) => "value" in verdict)) return entries;
  return entriesOf(asking, text).map(read);
}

/** The entries of a supplied answer, or nothing if it is an empty one, which stands for the default. */
function entriesIn<T>(asking: Asking<T>, given: unknown): Entry<T>[] | undefined {
  const { definition, request } = asking;
  if (given === null && definition.joinEntries && !definition.optional) return entriesIn(asking, []);
  if (given === null) return request.list || definition.optional ? [] : undefined;
  if (Array.isArray(given) && request.list) {
    return given.length === 1 && given[0] === "" ? undefined : given.map(entryReader(asking));
  }
  if (Array.isArray(given) && definition.joinEntries && given.every(isScalar)) {
    return [entryReader(asking)(definition.joinEntries(given.map(textOf)))];
  }
  if (!isScalar(given)) return [entryReader(asking)(given)];
  const text = textOf(given);
  if (entriesOf(asking, text).length === 0) return undefined;
  return request.list ? entriesInText(asking, text) : [entryReader(asking)(text)];
}

/** Parses and checks an answer that was not typed, as one that was would be. */
export function judgeSupplied<T>(asking: Asking<T>, given: unknown): Dialogue<Verdict<Answer<T>>> {
  const entries = entriesIn(asking, given);
  if (entries) return entries.length === 0 ? judgeValues(asking, []) : judgeEntries(asking, entries, "typed");
  if (asking.defaults) return judgeValues(asking, asking.defaults);
  if (asking.definition.optional || asking.request.list) return judgeValues(asking, []);
  return judgeEntries(asking, [entryReader(asking)("")], "typed");
}
