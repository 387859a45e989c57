import { sameValue } from "../../answers/same-value.js";
import { MAX_FORM_DEPTH, MAX_FORM_FIELDS } from "../../limits.js";

/** A JSON Schema without references and combinators: it has at most one `type`, and its `const` is an `enum`. */
export interface Alternative {
  readonly [keyword: string]: unknown;
  readonly type?: string;
  readonly enum?: readonly unknown[];
  readonly properties?: Readonly<Record<string, unknown>>;
  readonly required?: readonly string[];
  readonly pattern?: readonly string[];
  readonly multipleOf?: readonly number[];
  /** Its own title and description, where it is one of several. */
  readonly label?: unknown;
  readonly hint?: unknown;
  /** Stands for the member of a `oneOf` that it comes from. A value must fit only one member. */
  readonly member?: unknown;
}

/** What is wrong with a schema. Its message completes "cannot be asked, because …". */
export class SchemaFault extends Error {}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const isNull = ({ type, enum: values }: Alternative): boolean =>
  type === "null" || (values?.length === 1 && values[0] === null);

export const isSecret = ({ writeOnly, format }: Alternative): boolean => writeOnly === true || format === "password";

const MOST_STEPS = 20 * MAX_FORM_FIELDS;

function listOf(keyword: string, given: unknown): unknown[] {
  if (Array.isArray(given)) return given;
  throw new SchemaFault(`its "${keyword}" is not an array`);
}

/** What both schemas demand of one keyword. Of two annotations, the outer one stays. */
function both(keyword: string, outer: unknown, inner: unknown): unknown {
  if (["required", "pattern", "multipleOf"].includes(keyword)) return [...new Set([outer, inner].flat())];
  if (/^(min|exclusiveMin)/.test(keyword)) return Math.max(outer as number, inner as number);
  if (/^(max|exclusiveMax)/.test(keyword)) return Math.min(outer as number, inner as number);
  if (keyword === "items") return { allOf: [outer, inner] };
  if (keyword === "uniqueItems" || keyword === "writeOnly") return outer || inner;
  if (keyword === "enum") {
    const allowed = new Set((inner as unknown[]).map((value) => JSON.stringify(value)));
    return (outer as unknown[]).filter((value) => allowed.has(JSON.stringify(value)));
  }
  if (keyword === "type" && outer !== inner) return [outer, inner].sort().join() === "integer,number" && "integer";
  if (keyword !== "properties") return outer;
  const merged = new Map(Object.entries(outer as object));
  for (const [key, schema] of Object.entries(inner as object)) {
    merged.set(key, merged.has(key) ? { allOf: [merged.get(key), schema] } : schema);
  }
  return Object.fromEntries(merged);
}

function intersect(outer: Alternative, inner: Alternative): Alternative[] {
  const merged: Record<string, unknown> = { ...inner, ...outer };
  for (const [keyword, value] of Object.entries(inner)) {
    if (Object.hasOwn(outer, keyword)) merged[keyword] = both(keyword, outer[keyword], value);
  }
  return merged.type === false || (merged as Alternative).enum?.length === 0 ? [] : [merged];
}

/** The keywords that a schema states itself, in one spelling, and once for each of its types. */
function ownAlternatives({ $ref, allOf, anyOf, oneOf, type, label, hint, member, ...stated }: Record<string, unknown>) {
  const own = Object.fromEntries(Object.entries(stated).filter(([, value]) => value !== undefined));
  if ("const" in own) own.enum = [own.const];
  for (const keyword of ["enum", "required"]) if (keyword in own) listOf(keyword, own[keyword]);
  for (const keyword of ["pattern", "multipleOf"]) if (keyword in own) own[keyword] = [own[keyword]];
  if ("properties" in own && !isRecord(own.properties)) throw new SchemaFault('its "properties" is not an object');
  // Draft 4 has flags where later drafts have numbers.
  if (own.exclusiveMinimum === true) own.exclusiveMinimum = own.minimum;
  if (own.exclusiveMaximum === true) own.exclusiveMaximum = own.maximum;
  return (type === undefined ? [own] : [type].flat().map((name) => ({ ...own, type: name }))) as Alternative[];
}

/** Reads the schemas of one document. */
export class SchemaReader {
  readonly #root: unknown;
  readonly #known = new Map<unknown, readonly Alternative[]>();
  readonly #open = new Set<unknown>();
  #steps = 0;

  constructor(root: unknown) {
    this.#root = root;
  }

  #follow(ref: unknown): unknown {
    const [start, ...steps] = String(ref).split("/");
    if (start !== "#") throw new SchemaFault(`its "$ref" does not start with "#/", and nothing is fetched`);
    return steps.reduce((holder: unknown, step) => {
      const key = decodeURIComponent(step).replaceAll("~1", "/").replaceAll("~0", "~");
      if (Object(holder) === holder && Object.hasOwn(holder as object, key)) return Reflect.get(holder as object, key);
      throw new SchemaFault(`its "$ref" names ${ref}, which does not exist`);
    }, this.#root);
  }

  #union(keyword: string, members: unknown): readonly Alternative[] {
    const each = listOf(keyword, members).map((member) => this.alternativesOf(member));
    this.#count(each.reduce((sum, { length }) => sum + length, 0));
    if (each.filter((alternatives) => !alternatives.every(isNull)).length < 2) return each.flat();
    return each.flatMap((alternatives, index) =>
      alternatives.map(({ title, description, ...rest }) => ({
        label: title,
        hint: description,
        ...(keyword === "oneOf" && { member: index }),
        ...rest,
      })),
    );
  }

  #count(steps: number): void {
    this.#steps += steps;
    if (this.#steps > MOST_STEPS) throw new SchemaFault(`the schema has more than ${MOST_STEPS} parts`);
  }

  #combine(schema: Record<string, unknown>): readonly Alternative[] {
    const { $ref, allOf = [] } = schema;
    const parts = [...($ref === undefined ? [] : [this.#follow($ref)]), ...listOf("allOf", allOf)];
    const unions = ["anyOf", "oneOf"].flatMap((keyword) =>
      schema[keyword] ? [this.#union(keyword, schema[keyword])] : [],
    );
    return [...parts.map((part) => this.alternativesOf(part)), ...unions].reduce((outers, inners) => {
      const size = (all: readonly Alternative[]): number =>
        all.reduce((sum, one) => sum + Object.keys(one.properties ?? {}).length, 0);
      this.#count(outers.length * inners.length + (outers.length * size(inners) + inners.length * size(outers)) / 10);
      return outers.flatMap((outer) => inners.flatMap((inner) => intersect(outer, inner)));
    }, ownAlternatives(schema));
  }

  /** A value fits the schema if it fits one of these. */
  alternativesOf(schema: unknown): readonly Alternative[] {
    if (typeof schema === "boolean") return schema ? [{}] : [];
    if (!isRecord(schema)) throw new SchemaFault("it is not a schema");
    const known = this.#known.get(schema);
    if (known) return known;
    if (this.#open.has(schema)) throw new SchemaFault('its "$ref" leads in a circle');
    if (this.#open.size >= 4 * MAX_FORM_DEPTH) throw new SchemaFault("its references and alternatives nest too deep");
    this.#open.add(schema);
    try {
      const alternatives = this.#combine(schema);
      this.#known.set(schema, alternatives);
      return alternatives;
    } finally {
      this.#open.delete(schema);
    }
  }
}

export const isAmong = (values: readonly unknown[], value: unknown): boolean =>
  values.some((other) => sameValue(other, value));
