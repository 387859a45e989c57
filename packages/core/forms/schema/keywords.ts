// Checks a value by the keywords of a plain JSON Schema, many of which no option of a question can say exactly.
import type { MessageCode } from "../../messages/catalogue.js";
import { englishMessages, type Messages } from "../../messages/messages.js";
import { quotable } from "../../text/visible.js";
import { compilePattern } from "../../text/whole-pattern.js";
import { type Alternative, isAmong, isRecord, type SchemaReader } from "./alternatives.js";

/** Keywords that constrain a value, and that no question stands for. */
export const UNSUPPORTED: readonly string[] = (
  "if not contains prefixItems dependencies dependentRequired dependentSchemas patternProperties propertyNames " +
  "minProperties maxProperties $dynamicRef $recursiveRef"
).split(" ");

/** Allows for the rounding of binary fractions, by which 0.3 is no multiple of 0.1. */
const isMultiple = (value: number, step: number): boolean => Math.abs(value / step - Math.round(value / step)) < 1e-9;

const kindOf = (value: unknown): string => (value === null ? "null" : Array.isArray(value) ? "array" : typeof value);

type Rule = readonly [kind: string, code: MessageCode, holds: (value: never, limit: never) => boolean];

const RULES: Readonly<Record<string, Rule>> = {
  minimum: ["number", "accepts.min", (value: number, limit: number) => value >= limit],
  maximum: ["number", "accepts.max", (value: number, limit: number) => value <= limit],
  exclusiveMinimum: ["number", "accepts.above", (value: number, limit: number) => value > limit],
  exclusiveMaximum: ["number", "accepts.below", (value: number, limit: number) => value < limit],
  multipleOf: ["number", "accepts.multipleOf", isMultiple],
  minLength: ["string", "accepts.minLength", (value: string, limit: number) => [...value].length >= limit],
  maxLength: ["string", "accepts.maxLength", (value: string, limit: number) => [...value].length <= limit],
  pattern: ["string", "accepts.pattern", (value: string, pattern: string) => compilePattern(pattern).test(value)],
  minItems: ["array", "accepts.minItems", (value: unknown[], limit: number) => value.length >= limit],
  maxItems: ["array", "accepts.maxItems", (value: unknown[], limit: number) => value.length <= limit],
};

const limitsOf = (schema: Alternative, keyword: string): unknown[] =>
  [schema[keyword]].flat().filter((limit) => limit !== undefined && typeof limit !== "boolean");

/** The constraints of a schema, as JSON Schema writes them. */
export function keywordsOf(schema: Alternative): Record<string, unknown> {
  const stated = Object.keys(RULES).flatMap((keyword) => limitsOf(schema, keyword).map((limit) => [keyword, limit]));
  return {
    ...(schema.type && { type: schema.type }),
    ...(schema.enum && { enum: schema.enum }),
    ...Object.fromEntries(stated),
  };
}

/** Words for each rule that a value breaks. */
export function brokenRules(schema: Alternative, value: unknown, messages: Messages): string[] {
  if (schema.enum && !isAmong(schema.enum, value)) {
    return [messages.text("accepts.choice", { options: quotable(schema.enum.map((one) => `'${one}'`).join(", ")) })];
  }
  const { type = kindOf(value) } = schema;
  if (type === "integer" ? !Number.isInteger(value) : type !== kindOf(value)) {
    const code = ["integer", "number", "boolean"].includes(type) ? type : "string";
    return [messages.text(`accepts.${code}` as MessageCode, { true: "'true'", false: "'false'" })];
  }
  return Object.entries(RULES).flatMap(([keyword, [kind, code, holds]]) =>
    limitsOf(schema, keyword)
      .filter((limit) => kind === kindOf(value) && !holds(value as never, limit as never))
      .map((limit) => messages.text(code, { value: keyword === "pattern" ? `/${quotable(`${limit}`)}/` : `${limit}` })),
  );
}

/** Whether a whole value fits a schema. What a library has lost in describing its schema is left to its own verdict. */
export function fits(reader: SchemaReader, schema: unknown, value: unknown, isStandard: boolean): boolean {
  const inner = (part: unknown, member: unknown): boolean =>
    part === undefined || fits(reader, part, member, isStandard);
  const fitting = reader.alternativesOf(schema).filter((one) => {
    const { items, properties = {}, required = [], additionalProperties } = one;
    // Only its question knows a real day, and it takes other ways of writing one.
    if (one.format === "date" && typeof value === "string") return false;
    if (!isStandard && UNSUPPORTED.some((keyword) => keyword in one)) return false;
    if (brokenRules(isStandard ? { ...one, pattern: [] } : one, value, englishMessages).length > 0) return false;
    if (Array.isArray(value)) {
      if (one.uniqueItems && new Set(value.map((item) => JSON.stringify(item))).size < value.length) return false;
      return one.prefixItems !== undefined || (!Array.isArray(items) && value.every((item) => inner(items, item)));
    }
    const partAt = (key: string): unknown => (Object.hasOwn(properties, key) ? properties[key] : additionalProperties);
    return (
      !isRecord(value) ||
      (required.every((key) => Object.hasOwn(value, key)) &&
        Object.entries(value).every(([key, member]) => inner(partAt(key), member)))
    );
  });
  return fitting.length > 0 && new Set(fitting.flatMap(({ member }) => member ?? [])).size < 2;
}

/** The rules that keep a value from fitting the alternatives. */
export function brokenRulesOfAll(alternatives: readonly Alternative[], value: unknown, messages: Messages): string[] {
  const broken = alternatives.map((alternative) => brokenRules(alternative, value, messages));
  const members = alternatives.flatMap(({ member }, index) => (broken[index]?.length ? [] : [member]));
  if (members.length === 0) return [...new Set(broken.flat())];
  return new Set(members.filter((member) => member !== undefined)).size > 1 ? [messages.text("accepts.oneOf")] : [];
}
