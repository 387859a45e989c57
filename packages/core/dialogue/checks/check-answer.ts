import { sameValue } from "../../answers/same-value.js";
import { TextIoError } from "../../errors.js";
import { visible } from "../../text/visible.js";
import { type Asking, spaceClears, waitOptionsOf } from "../asking.js";
import type { SchemaIssue, StandardSchema, ValueChecker } from "../definition.js";
import { callCheck, type Dialogue } from "../dialogue.js";
import { choiceOf, labelOf } from "../wording/labels.js";
import { entriesOf, interpret, type Verdict } from "./parse-answer.js";
import { invalidLine } from "./refusal.js";
import { inputOf, programMessages, spellingsOf } from "./secrets.js";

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
  const { masking, resultOf } = asking.definition;
  // The checks of a spec get each entry's value.
  const given = masking && resultOf && value !== undefined ? [value].flat().map((entry) => resultOf(entry as T)) : [];
  const errors: string[] = [];
  for (const checker of checkers) {
    const result = yield* callCheck(
      "A checker",
      () => checker(value, asking.definition.itemName, asking.messages),
      waitOptionsOf(asking),
    );
    if (result)
      errors.push(...programMessages(asking, result, [...typed, ...spellingsOf(value), ...spellingsOf(given)]));
  }
  return errors;
}

function refusal<T>(asking: Asking<T>, text: string, errors: readonly string[]): Verdict<never> {
  return { errors: [invalidLine(asking, text), ...errors] };
}

/** The errors of the built-in checks. After an obstacle, such as a disabled entry, no check of the program's runs. */
function faultsOf<T>(
  asking: Asking<T>,
  value: T,
  isDefault: boolean,
): { errors: readonly string[]; isObstacle: boolean } {
  const { definition, messages } = asking;
  const reason = definition.describeChoice?.(value, messages).disabled && choiceOf(asking, value).disabled;
  const obstacles = reason ? [messages.text("choice.disabled", { reason })] : definition.verify?.(value, messages);
  if (obstacles?.length) return { errors: obstacles, isObstacle: true };
  // The default was checked with the configuration.
  return { errors: isDefault ? [] : definition.constrain(value, messages), isObstacle: false };
}

/** The one value that a line stands for, if it passes the built-in checks. The program's checks are not run. */
export function validValueOf<T>(asking: Asking<T>, line: string): { readonly value: T } | undefined {
  const text = entriesOf(asking, line)[0];
  const verdict = text === undefined ? undefined : interpret(asking, text);
  return verdict && !("errors" in verdict) && faultsOf(asking, verdict.value, false).errors.length === 0
    ? verdict
    : undefined;
}

/** An issue after the path of the member at fault. The names of a secret's members may be secret too. */
export function wordIssue({ message, path }: SchemaIssue, isSecret: boolean): string {
  const keys = Array.from(path ?? [], (step) => String(typeof step === "object" ? step.key : step));
  return isSecret || keys.length === 0 ? message : `${visible(keys.join("."))}: ${message}`;
}

/** What a schema makes of a value, or nothing if it refuses it. One written for the question's type may throw at another. */
function* outputOf(schema: StandardSchema, value: unknown): Dialogue<{ readonly value: unknown } | undefined> {
  try {
    const result = yield* callCheck("The schema", () => schema["~standard"].validate(value));
    return result.issues ? undefined : result;
  } catch (error) {
    if (error instanceof TextIoError) throw error;
    return undefined;
  }
}

/** What the schema gives for no value, if it has a default or is optional, checked as any default of the question's type. */
export function* schemaDefault<T>(asking: Asking<T>): Dialogue<Verdict<Answer<T>> | undefined> {
  const { definition, request } = asking;
  const absent = definition.schema && !request.list ? yield* outputOf(definition.schema, undefined) : undefined;
  // A schema that takes anything has no default: it has only taken `undefined` too.
  if (!absent || (yield* outputOf(definition.schema as StandardSchema, {}))) return undefined;
  const text = typeof absent.value === "object" ? "" : String(absent.value ?? "");
  const verdict = text === "" || definition.possibleValues ? undefined : interpret(asking, text);
  // A number or a day that the question cannot read is out of its bounds.
  if (verdict && "errors" in verdict && /^-?\d/.test(text)) return verdict;
  if (!(verdict && "value" in verdict && sameValue(verdict.value, absent.value))) {
    return { value: { values: [], result: absent.value } };
  }
  return yield* checkEntries(
    { ...asking, definition: { ...definition, schema: undefined } },
    [{ text, verdict }],
    "picked",
  );
}

/** Checks empty text. Where the question's type has no empty value, the schema may have a default. */
export function* checkEmpty<T>(asking: Asking<T>, entry: Entry<T>): Dialogue<Verdict<Answer<T>>> {
  const { verdict } = entry;
  const isValue = "value" in verdict && faultsOf(asking, verdict.value, false).errors.length === 0;
  return (isValue ? undefined : yield* schemaDefault(asking)) ?? (yield* checkEntries(asking, [entry], "typed"));
}

function* applySchema<T>(
  asking: Asking<T>,
  schema: StandardSchema,
  value: unknown,
  text: string,
): Dialogue<Verdict<unknown>> {
  const result = yield* callCheck("The schema", () => schema["~standard"].validate(value), waitOptionsOf(asking));
  if (!result.issues) return { value: result.value };
  const issues = [...new Set(result.issues.map((issue) => wordIssue(issue, asking.definition.masking)))];
  const quotable = [value, ...result.issues.map(inputOf)].flatMap(spellingsOf);
  return refusal(asking, text, programMessages(asking, issues, [text, ...quotable]));
}

export function* checkEntries<T>(
  asking: Asking<T>,
  entries: Iterable<Entry<T>>,
  origin: "typed" | "picked" | "default",
): Dialogue<Verdict<Answer<T>>> {
  const { definition } = asking;
  const { checkers, schema, resultOf } = definition;
  const isDefault = origin === "default" && !definition.checksDefaultWhenTaken;
  const values: T[] = [];
  const texts: string[] = [];
  const results: unknown[] = [];
  for (const { text, verdict } of entries) {
    if ("errors" in verdict) return verdict;
    let { errors, isObstacle } = faultsOf(asking, verdict.value, isDefault);
    if (checkers.length > 0 && !isObstacle && !isDefault) {
      errors = [...errors, ...(yield* runCheckers(asking, checkers, verdict.value, [text]))];
    }
    if (errors.length > 0) return refusal(asking, text, errors);
    const result = resultOf ? { value: resultOf(verdict.value) } : verdict;
    const checked = schema ? yield* applySchema(asking, schema, result.value, text) : result;
    if ("errors" in checked) return checked;
    values.push(verdict.value);
    texts.push(text);
    results.push(checked.value);
  }
  const typed = origin === "typed" ? texts : undefined;
  if (!asking.request.list) return { value: { values, result: results[0], typed } };
  const { minItems = 0, maxItems = values.length } = definition;
  // An entry that is named twice is ticked once.
  const count =
    minItems > 1 && (definition.possibleValues || definition.search) ? new Set(results).size : values.length;
  if (count < minItems) return refusal(asking, "", [asking.messages.text("list.tooFew", { count: minItems })]);
  if (values.length > maxItems) return refusal(asking, "", [asking.messages.text("list.tooMany", { count: maxItems })]);
  // As in Text-IO, a default stands even where a list checker would refuse it.
  const errors = isDefault ? [] : yield* runCheckers(asking, definition.listCheckers, values, texts);
  if (errors.length > 0) return { errors: [invalidLine(asking), ...errors] };
  return { value: { values, result: results, typed } };
}

/** Checks values that needed no parsing: chosen entries, or what an empty answer stands for. */
export function* checkValues<T>(asking: Asking<T>, values: readonly T[]): Dialogue<Verdict<Answer<T>>> {
  const { optional, absenceChecker } = asking.definition;
  if (values.length === 0 && optional) {
    const errors = absenceChecker ? yield* runCheckers(asking, [absenceChecker], undefined, []) : [];
    return errors.length > 0 ? refusal(asking, "", errors) : { value: { values, result: undefined } };
  }
  const entries = values.map((value) => ({ text: labelOf(asking, value), verdict: { value } }));
  return yield* checkEntries(
    asking,
    entries,
    values === asking.defaults && !asking.request.offered ? "default" : "picked",
  );
}

/** Parses and checks a typed answer. */
export function checkText<T>(asking: Asking<T>, text: string): Dialogue<Verdict<Answer<T>>> {
  if (text !== "" && text.trim() === "" && spaceClears(asking)) return checkValues(asking, []);
  const texts = entriesOf(asking, text);
  if (texts.length === 0) {
    // An empty line keeps an earlier answer, so a line of spaces is what clears it.
    const clears = asking.request.offered && text !== "" && text.trim() === "";
    if (asking.defaults && !clears) return checkValues(asking, asking.defaults);
    if (asking.definition.optional || asking.request.list) return checkValues(asking, []);
    return checkEmpty(asking, { text: "", verdict: interpret(asking, "") });
  }
  return checkEntries(asking, interpretEach(asking, texts), "typed");
}

// Lazy, so that a long list costs nothing past its first fault.
function* interpretEach<T>(asking: Asking<T>, texts: readonly string[]): Generator<Entry<T>> {
  for (const text of texts) yield { text, verdict: interpret(asking, text) };
}
