import { type Asking, invalidLine, labelOf, programMessages, spellingsOf } from "./asking.js";
import type { ValueChecker } from "./definition.js";
import { call, type Dialogue } from "./dialogue.js";
import { entriesOf, interpret, type Verdict } from "./interpret.js";

/** An accepted answer. */
export interface Answer<T> {
  /** The values as parsed: one for a single read, and none for an optional question left empty. */
  readonly values: readonly T[];
  /** What the read returns, after any schema. */
  readonly result: unknown;
  /** The text of each value, unless the values were picked or the default. */
  readonly typed?: readonly string[] | undefined;
}

/** One entry of an answer: the text that it came from, and what that stands for. */
export interface Entry<T> {
  readonly text: string;
  readonly verdict: Verdict<T>;
}

export function* runCheckers<T, V>(
  asking: Asking<T>,
  checkers: readonly ValueChecker<V>[],
  value: V,
  typed: readonly string[],
): Dialogue<string[]> {
  const errors: string[] = [];
  for (const checker of checkers) {
    const result = yield* call("A checker", () => checker(value, asking.definition.itemName, asking.messages));
    if (result) errors.push(...programMessages(asking, result, [...typed, ...spellingsOf(value)]));
  }
  return errors;
}

function* judgeValue<T>(asking: Asking<T>, value: T, text: string, isDefault: boolean): Dialogue<Verdict<unknown>> {
  const { definition, messages } = asking;
  const refuse = (errors: readonly string[]): Verdict<never> => ({ errors: [invalidLine(asking, text), ...errors] });
  const reason = definition.describeChoice?.(value, messages).disabled;
  if (reason) return refuse([messages.text("choice.disabled", { reason })]);
  const obstacles = definition.verify?.(value, messages);
  if (obstacles?.length) return refuse(obstacles);

  // The default was checked with the configuration.
  if (!isDefault) {
    let errors = definition.constrain(value, messages);
    if (definition.checkers.length > 0) {
      errors = [...errors, ...(yield* runCheckers(asking, definition.checkers, value, [text]))];
    }
    if (errors.length > 0) return refuse(errors);
  }

  const { schema } = definition;
  if (!schema) return { value };
  const result = yield* call("The schema", () => schema["~standard"].validate(value));
  if (!result.issues) return { value: result.value };
  const issues = result.issues.map((issue) => issue.message);
  return refuse(programMessages(asking, issues, [text, ...spellingsOf(value)]));
}

export function* judgeEntries<T>(
  asking: Asking<T>,
  entries: Iterable<Entry<T>>,
  origin: "typed" | "picked" | "default",
): Dialogue<Verdict<Answer<T>>> {
  const isDefault = origin === "default";
  const values: T[] = [];
  const texts: string[] = [];
  const results: unknown[] = [];
  for (const { text, verdict } of entries) {
    if ("errors" in verdict) return verdict;
    const judged = yield* judgeValue(asking, verdict.value, text, isDefault);
    if ("errors" in judged) return judged;
    values.push(verdict.value);
    texts.push(text);
    results.push(judged.value);
  }
  const typed = origin === "typed" ? texts : undefined;
  if (!asking.request.list) return { value: { values, result: results[0], typed } };
  // As in Text-IO, a default stands even where a list checker would refuse it.
  const errors = isDefault ? [] : yield* runCheckers(asking, asking.definition.listCheckers, values, texts);
  if (errors.length > 0) return { errors: [invalidLine(asking), ...errors] };
  return { value: { values, result: results, typed } };
}

/** Checks values that needed no parsing: chosen entries, or what an empty answer stands for. */
export function* judgeValues<T>(asking: Asking<T>, values: readonly T[]): Dialogue<Verdict<Answer<T>>> {
  if (values.length === 0 && asking.definition.optional) return { value: { values, result: undefined } };
  const entries = values.map((value) => ({ text: labelOf(asking, value), verdict: { value } }));
  return yield* judgeEntries(
    asking,
    entries,
    values === asking.defaults && !asking.request.offered ? "default" : "picked",
  );
}

/** Parses and checks a typed answer. */
export function judgeText<T>(asking: Asking<T>, text: string): Dialogue<Verdict<Answer<T>>> {
  const texts = entriesOf(asking, text);
  if (texts.length === 0) {
    // An empty line keeps an earlier answer, so a line of spaces is what clears it.
    const clears = asking.request.offered && text !== "" && text.trim() === "";
    if (asking.defaults && !clears) return judgeValues(asking, asking.defaults);
    if (asking.definition.optional || asking.request.list) return judgeValues(asking, []);
    texts.push("");
  }
  return judgeEntries(asking, interpretEach(asking, texts), "typed");
}

// Lazy, so that a long list costs nothing past its first fault.
function* interpretEach<T>(asking: Asking<T>, texts: readonly string[]): Generator<Entry<T>> {
  for (const text of texts) yield { text, verdict: interpret(asking, text) };
}
