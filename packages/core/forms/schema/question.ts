// The question for a value that is no object.
import type { Messages } from "../../messages/messages.js";
import { englishMessages } from "../../messages/messages.js";
import { REAL_NUMBER } from "../../properties/values.js";
import type { ChoiceSpec } from "../../terminal/question-spec.js";
import { visible } from "../../text/visible.js";
import { compilePattern } from "../../text/whole-pattern.js";
import { type Alternative, isRecord } from "./alternatives.js";
import { brokenRules, brokenRulesOfAll, keywordsOf } from "./keywords.js";

export interface SchemaQuestion {
  readonly spec: Record<string, unknown>;
  /** The constraints, for `toJsonSchema`. */
  readonly keywords: Record<string, unknown>;
  /** The rules that an answer breaks. */
  checkValue(value: unknown, messages: Messages): string[];
  /** The spec's default for the schema's. */
  spell(value: unknown): unknown;
}

export const textOf = (given: unknown): string | undefined => (typeof given === "string" && given.trim()) || undefined;

/** The option `schema` of a question whose text stands for another value. */
export function converting(convert: (text: string) => unknown): object {
  return {
    "~standard": { validate: (text?: string) => (text === undefined ? { issues: [] } : { value: convert(text) }) },
  };
}

/** The entries of an `x-prompt`, which label an `enum` or stand in for one. */
function promptedChoices(prompt: unknown): ChoiceSpec<unknown>[] {
  const items: unknown[] = isRecord(prompt) && Array.isArray(prompt.items) ? prompt.items : [];
  return items.map((item) => (isRecord(item) ? { value: item.value, label: textOf(item.label) } : { value: item }));
}

function choicesOf(alternatives: readonly Alternative[], prompt: unknown): ChoiceSpec<unknown>[] | undefined {
  const prompted = promptedChoices(prompt);
  const valuesOf = ({ enum: values, type }: Alternative) => values ?? (type === "boolean" ? [true, false] : undefined);
  if (!alternatives.every(valuesOf)) return prompted.length > 0 ? prompted : undefined;
  if (prompted.length === 0 && !alternatives.some((alternative) => alternative.enum)) return undefined;
  const stated = new Map<unknown, ChoiceSpec<unknown>>();
  for (const alternative of alternatives) {
    const values = valuesOf(alternative) as readonly unknown[];
    const words = values.length === 1 && { label: textOf(alternative.label), hint: textOf(alternative.hint) };
    for (const value of values) if (value !== null) stated.set(value, { value, ...words });
  }
  return [...prompted.filter(({ value }) => stated.delete(value)), ...stated.values()];
}

function boundsOf({ type, minimum, maximum, exclusiveMinimum: above, exclusiveMaximum: below }: Alternative): object {
  if (type === "number") return { type, min: minimum, max: maximum };
  const numbers = (...bounds: unknown[]): number[] => bounds.filter((bound) => typeof bound === "number");
  const least = [...numbers(minimum).map(Math.ceil), ...numbers(above).map((bound) => Math.floor(bound) + 1)];
  const most = [...numbers(maximum).map(Math.floor), ...numbers(below).map((bound) => Math.ceil(bound) - 1)];
  const [min, max] = [Math.max(Number.MIN_SAFE_INTEGER, ...least), Math.min(Number.MAX_SAFE_INTEGER, ...most)];
  return { type: "int", min, max };
}

function plainSpec(schema: Alternative, isStandard: boolean): object {
  const { type, format, minLength, maxLength, pattern: [pattern = ""] = [] } = schema;
  if (type === "boolean") return { type: "confirm" };
  if (type !== "string") return boundsOf(schema);
  if (format === "date") return { type: "date" };
  // A question's pattern must match the whole answer. A library's has lost its flags, so the library checks that one.
  const isWhole = !isStandard && /^\^[^|]*[^|\\]\$$/.test(pattern);
  return { type: "string", minLength, maxLength, pattern: isWhole ? pattern : undefined };
}

/** Text as the first of the alternatives that it fits. */
function firstFit(alternatives: readonly Alternative[], text: string): unknown {
  const readings = [
    text,
    ...(REAL_NUMBER.test(text) ? [Number(text)] : []),
    ...(/^(true|false)$/.test(text) ? [text === "true"] : []),
  ];
  for (const alternative of alternatives) {
    const fit = readings.find(
      (value) =>
        value !== Infinity && value !== -Infinity && brokenRules(alternative, value, englishMessages).length === 0,
    );
    if (fit !== undefined) return fit;
  }
  return text;
}

const isScalar = ({ type = "", enum: values }: Alternative): boolean =>
  values?.every((value) => Object(value) !== value) ?? ["string", "number", "integer", "boolean"].includes(type);

/** Gives nothing unless every alternative is a plain value. `notes` holds the annotations. */
export function questionFor(
  alternatives: readonly Alternative[],
  notes: Alternative,
  isStandard: boolean,
): SchemaQuestion | undefined {
  const choices = choicesOf(alternatives, notes["x-prompt"]);
  const [first] = alternatives;
  if (!first || !alternatives.every((one) => isScalar(one) || (choices && !one.type))) return undefined;
  // A pattern that does not compile must fail now, and not at its question.
  if (!isStandard) for (const { pattern = [] } of alternatives) pattern.forEach(compilePattern);
  const keywords = alternatives.length === 1 ? keywordsOf(first) : { anyOf: alternatives.map(keywordsOf) };
  const checkValue = (value: unknown, messages: Messages): string[] => brokenRulesOfAll(alternatives, value, messages);
  const question = { keywords, checkValue, spell: (value: unknown) => value };
  if (choices) {
    const shown = choices.map(({ label, hint, value }) => ({ value, label: label && visible(label), hint }));
    return { ...question, keywords: {}, spec: { type: "choice", choices: shown, styled: false } };
  }
  if (alternatives.length === 1) return { ...question, spec: { ...plainSpec(first, isStandard) } };
  // The default keeps its own type, though its text may fit an earlier alternative.
  const read = (text: unknown): unknown =>
    text === String(notes.default) && checkValue(notes.default, englishMessages).length === 0
      ? notes.default
      : firstFit(alternatives, String(text));
  return {
    keywords,
    spec: {
      type: "string",
      schema: converting(read),
    },
    checkValue: (value, messages) => checkValue(typeof value === "string" ? read(value) : value, messages),
    spell: String,
  };
}

/** The question for an array of the values of another. */
export function listOf(item: SchemaQuestion, array: Alternative): SchemaQuestion {
  const limits = { type: "array", minItems: array.minItems, maxItems: array.maxItems };
  return {
    spec: { ...item.spec, list: true, nonEmpty: Number(array.minItems) > 0, noDuplicates: array.uniqueItems === true },
    keywords: { ...keywordsOf(limits), items: item.keywords },
    checkValue(values, messages) {
      const broken = Array.isArray(values) ? values.flatMap((value) => item.checkValue(value, messages)) : [];
      return [...new Set([...brokenRules(limits, values, messages), ...broken])];
    },
    spell: (values) => (values as unknown[]).map(item.spell),
  };
}
