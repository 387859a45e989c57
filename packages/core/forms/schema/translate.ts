// Turns a schema into the fields that a program could have written.
import { sameValue } from "../../answers/same-value.js";
import { startAsking } from "../../dialogue/asking.js";
import { checkSettings } from "../../dialogue/checks/check-configuration.js";
import { ConfigurationError } from "../../errors.js";
import { MAX_FORM_DEPTH, MAX_FORM_FIELDS, MAX_FORM_ITEMS } from "../../limits.js";
import { englishMessages } from "../../messages/messages.js";
import { HIDDEN, quotable, visibleLines } from "../../text/visible.js";
import { optionsOf } from "../../types/type-definition.js";
import type { Answers, Field, FormHost, FormPlan, Nested } from "../field.js";
import { type Alternative, isNull, isRecord, isSecret, SchemaFault, SchemaReader } from "./alternatives.js";
import { fits, UNSUPPORTED } from "./keywords.js";
import { converting, listOf, questionFor, type SchemaQuestion, textOf } from "./question.js";
import { checkAlone, type FormSchema, finishWith, jsonSchemaOf, type Level } from "./standard.js";

/** No question stands for the value, so it can only be supplied, and must be one that may be left out. */
class Unaskable extends SchemaFault {}

const tooManyFields = (): Error => new SchemaFault(`the form has more than ${MAX_FORM_FIELDS} fields`);

/** Where in the schema a value lies. */
interface Place {
  /** As `fields` names it: without the numbers of items. */
  readonly path: readonly string[];
  readonly level: Level | undefined;
  readonly isSecret: boolean;
  /** The schemas around it, the outermost first. */
  readonly around: readonly unknown[];
  /** How many of those lie outside the last point at which a person could stop. */
  readonly optionalUpTo: number;
}

const nameOf = (path: readonly string[]): string =>
  path.length > 0 ? `The field "${quotable(path.join("."))}"` : "The schema";

/** `dbHost` and `db_host` are "Db host". */
function inWords(key: string): string {
  const spaced = key.replace(/(?<=[\p{Ll}\d])\p{Lu}(?!\p{Lu})/gu, (start) => ` ${start.toLowerCase()}`);
  const words = spaced.replace(/(?<=\p{Ll})(?=\p{Lu})|[\s_-]+/gu, " ").trim();
  return words ? words.replace(/^./u, (first) => first.toUpperCase()) : JSON.stringify(key);
}

function promptOf({ "x-prompt": prompt, title }: Alternative): string | undefined {
  return textOf(isRecord(prompt) ? prompt.message : prompt) ?? textOf(title);
}

function hasPart(schema: unknown, holds: (part: Alternative) => unknown): boolean {
  const parts = new Set([schema]);
  for (const part of parts) {
    if (typeof part !== "object" || part === null) continue;
    if (holds(part as Alternative)) return true;
    for (const member of Object.values(part)) if (typeof member === "object") parts.add(member);
  }
  return false;
}

const usesPrompts = (schema: unknown): boolean => hasPart(schema, (part) => promptOf({ "x-prompt": part["x-prompt"] }));

/** The options of `fields` that have no say in which values a question takes. */
const isCosmetic = ([name, value]: [string, unknown]): boolean =>
  ["help", "placeholder", "default", "mask", "widget"].includes(name) || (name === "type" && value === "password");

function isObject({ type = "object", properties, additionalProperties: others }: Alternative): boolean {
  // A record has a schema for its values, and no keys of its own.
  return type === "object" && properties !== undefined && (Object.keys(properties).length > 0 || !isRecord(others));
}

const isArray = ({ type = "array", items }: Alternative): boolean => type === "array" && isRecord(items);

/** Refuses a repeat in which an item comes twice. */
function uniqueIn(keys: readonly string[]): FormPlan["finish"] {
  return (answers, messages) => {
    const message = messages.text("list.duplicates");
    const repeats = (items: unknown[]): boolean =>
      new Set(items.map((item) => JSON.stringify(item))).size < items.length;
    const faults = keys.filter((key) => repeats([answers[key] ?? []].flat())).map((key) => ({ path: [key], message }));
    return faults.length > 0 ? { faults } : { value: answers };
  };
}

class Translation {
  readonly #host: FormHost;
  readonly #standard: FormSchema | undefined;
  readonly #reader: SchemaReader;
  readonly #overrides: ReadonlyMap<string, Answers>;
  /** The paths of `fields` that have not been met. */
  readonly unmet: Set<string>;
  readonly #usesPrompts: boolean;
  readonly #recursive = new Set<unknown>();
  readonly #numbers = new Map<unknown, number>();
  #count = 0;

  constructor(host: FormHost, document: unknown, standard: FormSchema | undefined, overrides: object) {
    this.#host = host;
    this.#standard = standard;
    this.#reader = new SchemaReader(document);
    this.#overrides = new Map(Object.entries(overrides));
    this.unmet = new Set(this.#overrides.keys());
    this.#usesPrompts = usesPrompts(document);
  }

  alternativesOf(schema: unknown): readonly Alternative[] {
    return this.#reader.alternativesOf(schema).filter((alternative) => !isNull(alternative));
  }

  #refuseUnsupported(alternatives: readonly Alternative[]): void {
    const keyword = !this.#standard && UNSUPPORTED.find((name) => alternatives.some((one) => name in one));
    if (keyword)
      throw new SchemaFault(
        `it uses "${keyword}". Remove that, and state the rule in withCheck or in a Standard Schema`,
      );
  }

  /** The key whose constant tells objects apart, and its schema in each. */
  #tagOf(objects: readonly Alternative[]): readonly [string, readonly Alternative[]] {
    for (const key of Object.keys(objects[0]?.properties ?? {})) {
      const tags = objects.map(({ properties = {} }) =>
        Object.hasOwn(properties, key) ? this.alternativesOf(properties[key]) : [],
      );
      if (!tags.every((alternatives) => alternatives.length > 0 && alternatives.every((one) => one.enum))) continue;
      const merged = tags.map((alternatives) => ({
        ...alternatives[0],
        enum: alternatives.flatMap((one) => one.enum),
      }));
      const values = merged.flatMap((tag) => tag.enum);
      if (new Set(values).size === values.length) return [key, merged];
    }
    throw new Unaskable('no "const" tells the objects of its "anyOf" or "oneOf" apart');
  }

  /** One choice among the tags of all branches. */
  #tagSchema(objects: readonly Alternative[], tags: readonly Alternative[]): object {
    const [{ title, description, "x-prompt": prompt } = {}] = tags as Alternative[];
    const isShared = tags.every((tag) => tag.title === title || tag.title === undefined);
    const anyOf = tags.map((tag, at) => ({
      enum: tag.enum,
      title: objects[at]?.label ?? (isShared ? undefined : tag.title),
      description: objects[at]?.hint,
    }));
    return {
      ...(isShared && { title, description }),
      "x-prompt": prompt,
      default: tags.find((tag) => "default" in tag)?.default,
      anyOf,
    };
  }

  /** The fields of an object, or a tag and the fields of each branch. */
  #planOf(objects: readonly Alternative[], place: Place): FormPlan {
    this.#refuseUnsupported(objects);
    if (place.path.length >= MAX_FORM_DEPTH) throw new SchemaFault(`it is nested more than ${MAX_FORM_DEPTH} deep`);
    const [tag, tags = []] = objects.length > 1 ? this.#tagOf(objects) : [];
    const fields =
      tag === undefined ? [] : this.#fieldOf(tag, this.#tagSchema(objects, tags), true, { ...place, level: undefined });
    for (const [at, { properties = {}, required = [] }] of objects.entries()) {
      const needed = new Set(required);
      const keys = [...new Set([...Object.keys(properties), ...needed])];
      if (keys.length > MAX_FORM_FIELDS) throw tooManyFields();
      const branch = tag === undefined ? undefined : { key: tag, values: tags[at]?.enum ?? [] };
      const optionalUpTo = branch ? place.around.length : place.optionalUpTo;
      for (const key of keys.filter((other) => other !== tag)) {
        const level = { outer: place.level, key, keys, tag: branch && { [branch.key]: branch.values[0] } };
        const schema = Object.hasOwn(properties, key) ? properties[key] : true;
        for (const field of this.#fieldOf(key, schema, needed.has(key), { ...place, level, optionalUpTo })) {
          fields.push({ ...field, branch });
        }
      }
    }
    const groups = new Set(fields.flatMap(({ key, asker }) => ("plan" in asker ? key : [])));
    const dotted = fields.find(({ key }) => key.includes(".") && groups.has(key.split(".")[0] as string));
    if (dotted) throw new SchemaFault(`its key "${dotted.key}" is also a path within a group. Rename one of them`);
    const unique = fields.flatMap(({ key, asker }) => ((asker as Nested).repeat?.isUnique ? key : []));
    return { fields, checks: [], answers: [], defaults: [], finish: unique.length > 0 ? uniqueIn(unique) : undefined };
  }

  /** The same for every `$ref` to the same objects. */
  #identityOf(objects: readonly Alternative[]): string {
    for (const { properties } of objects)
      if (!this.#numbers.has(properties)) this.#numbers.set(properties, this.#numbers.size);
    return objects.map(({ properties }) => this.#numbers.get(properties)).join();
  }

  /** A recursive schema is translated further only when a run gets there. */
  nest(objects: readonly Alternative[], outer: Place, canStop: boolean): Pick<Nested, "plan" | "recursion"> {
    const identity = this.#identityOf(objects);
    const around = [...outer.around, identity];
    const place = { ...outer, around, optionalUpTo: canStop ? outer.around.length : outer.optionalUpTo };
    if (outer.around.includes(identity, place.optionalUpTo))
      throw new SchemaFault("it must contain itself, without end");
    if (outer.around.includes(identity))
      for (const each of around.slice(around.indexOf(identity))) this.#recursive.add(each);
    let plan =
      this.#recursive.has(identity) && place.optionalUpTo === outer.around.length
        ? undefined
        : this.#planOf(objects, place);
    if (plan) return { plan: () => plan as FormPlan };
    for (const path of this.unmet) if (path.startsWith(`${place.path.join(".")}.`)) this.unmet.delete(path);
    const later = (): FormPlan => {
      this.#count = 0;
      plan ??= naming(place.path, () => this.#planOf(objects, place));
      return plan;
    };
    return { plan: later, recursion: identity };
  }

  #questionOf(
    question: SchemaQuestion,
    notes: Alternative,
    place: Place,
    isOptional: boolean,
    options: Answers,
  ): Partial<Field> {
    const secret = place.isSecret || options.mask === true;
    const type = options.type ?? (secret && question.spec.type === "string" ? "password" : question.spec.type);
    const known = new Set<string>(optionsOf(this.#host.typeNamed(type)));
    const hasDefault =
      notes.default !== undefined &&
      notes.default !== null &&
      question.checkValue(notes.default, englishMessages).length === 0;
    // JSON Schema has no type for a `Date`, and a day is its midnight in UTC.
    const isDate = type === "date" && this.#standard !== undefined && question.spec.type === undefined;
    const early = this.#standard && place.level && checkAlone(this.#standard, place.level);
    const spec = {
      ...(isDate && { schema: converting((day) => new Date(day)) }),
      // Another type keeps those of the schema's options that it has.
      ...Object.fromEntries(Object.entries(question.spec).filter(([name]) => known.has(name))),
      help: textOf(notes.description) && visibleLines(notes.description as string),
      default: hasDefault ? question.spell(notes.default) : undefined,
      optional: isOptional,
      mask: secret,
      ...options,
      type,
    };
    const checkValue: Field["checkValue"] = (value, messages) => {
      const rules = question.checkValue(value, messages).join("; ");
      return rules ? [{ path: [], message: messages.text("accepts.sentence", { rules }) }] : [];
    };
    const [reader, list] = [this.#host.readerOf(spec), Reflect.get(spec, "list") === true];
    checkSettings(startAsking(reader.definition, { prompt: [], list }, englishMessages));
    return {
      asker: { reader, list },
      keywords: question.keywords,
      ...(!this.#standard && { checkValue }),
      ...(isDate
        ? {
            accepts: (value) => value instanceof Date,
            earlyCheck: list || !early ? undefined : (day) => early(new Date(day as string)),
          }
        : { earlyCheck: early }),
    };
  }

  #translate(key: string, schema: unknown, isRequired: boolean, outer: Place): Field {
    const { prompt, ask, ...options } = this.#overrides.get(outer.path.join(".")) ?? {};
    const all = this.#reader.alternativesOf(schema);
    const alternatives = this.alternativesOf(schema);
    const notes = alternatives[0] ?? all[0] ?? {};
    const items =
      alternatives.length === 1 && isArray(notes) && !notes.prefixItems ? this.alternativesOf(notes.items) : undefined;
    const values = items ?? alternatives;
    const place = { ...outer, isSecret: outer.isSecret || [...alternatives, ...values].some(isSecret) };
    const isNullable = all.some((one) => isNull(one) || (one.enum?.includes(null) && !one.type));
    const hasDefault = notes.default !== undefined || options.default !== undefined;
    const ifEmpty = isNullable && (isRequired || hasDefault) ? "null" : isRequired || hasDefault ? undefined : "omit";
    const isPrompted = !this.#usesPrompts || (isRequired && !hasDefault) || usesPrompts([schema, values]);
    // The program's own options check every value, so only the lack of one gets past them.
    const isPlain = Object.entries(options).every(isCosmetic);
    const accepts = (value: unknown): boolean =>
      (isPlain || value === null || (sameValue(value, []) && !options.nonEmpty)) && this.#fits(schema, value);
    const words = promptOf(notes) ?? inWords(key);
    const field = { key, prompt: prompt ?? visibleLines(words), asks: ask ?? isPrompted, ifEmpty, accepts } as Field;

    if (values.length > 0 && values.every(isObject)) {
      this.#refuseUnsupported(alternatives);
      const { minItems: min = notes.minItems ?? 0, maxItems: max = notes.maxItems ?? Infinity, ...others } = options;
      const [stray] = Object.keys(items ? others : options);
      if (stray !== undefined) throw new SchemaFault(`a group of fields has no option "${stray}"`);
      if (Number(min) > Math.min(Number(max), MAX_FORM_ITEMS))
        throw new SchemaFault(`it needs more items than it may have`);
      const repeat = items && { min: Number(min), max: Number(max), isUnique: notes.uniqueItems === true };
      const level = items ? { outer: place.level, key: 0 as const, keys: [0, 1] } : place.level;
      const nested = this.nest(values, { ...place, level }, ifEmpty !== undefined || repeat?.min === 0);
      const itemWords = prompt ?? visibleLines((items && textOf(items[0]?.title)) ?? words);
      return { ...field, prompt: itemWords as string, asker: { ...nested, repeat, default: notes.default } };
    }

    const item = questionFor(values, items ? { "x-prompt": notes["x-prompt"] } : notes, this.#standard !== undefined);
    const question = item
      ? items
        ? listOf(item, notes)
        : item
      : options.type !== undefined && fixed({ list: items !== undefined });
    const only = all.length === 1 ? (notes.type === "null" ? [null] : notes.enum) : undefined;
    const isAsked = question && (ask ?? (prompt ?? options.type) !== undefined);
    if (only?.length === 1 && !isAsked) return this.#constant(key, only[0], place, !isRequired && !hasDefault);
    if (!question)
      throw new Unaskable(
        `no question gives such a value. Make it optional, or give it a "type" in the option "fields"`,
      );
    this.#refuseUnsupported([...alternatives, ...values]);
    if (only?.length === 1 && (place.isSecret || options.mask || options.type === "password")) {
      // Neither the question nor its refusal may name the constant.
      const checkValue: Field["checkValue"] = (value, messages) =>
        value === only[0] ? [] : [{ path: [], message: messages.text("answer.notFitting") }];
      const spec = {
        type: typeof only[0] === "number" ? "number" : "password",
        mask: true,
        optional: !!ifEmpty,
        ...options,
      };
      return { ...field, asker: { reader: this.#host.readerOf(spec), list: false }, checkValue };
    }
    // A default that no answer could give is none. A Standard Schema puts it in again.
    const isUnfit =
      !isRequired &&
      options.default === undefined &&
      hasDefault &&
      question.checkValue(notes.default, englishMessages).length > 0;
    const empty = ifEmpty ?? (isUnfit || options.optional ? "omit" : undefined);
    return { ...field, ifEmpty: empty, ...this.#questionOf(question, notes, place, empty !== undefined, options) };
  }

  /** A value that is never asked. It is a field all the same, so that a supplied answer must agree with it. */
  #constant(key: string, value: unknown, { isSecret: mask }: Place, optional: boolean): Field {
    const spec = {
      type: "choice",
      choices: [{ value, label: mask ? HIDDEN : undefined }],
      default: optional ? undefined : value,
      optional,
      mask,
    };
    const asker = { reader: this.#host.readerOf(spec), list: false };
    return { key, prompt: visibleLines(key), asker, asks: false, ifEmpty: optional ? "omit" : undefined };
  }

  #fits(schema: unknown, value: unknown): boolean {
    return fits(this.#reader, schema, value, this.#standard !== undefined);
  }

  /** A value that no question stands for. It may be supplied, also as JSON text. */
  #unasked(key: string, schema: unknown, fallback: unknown, place: Place): Field {
    const accepts = (value: unknown): boolean => this.#fits(schema, value);
    const written = JSON.stringify(fallback);
    const read = (text: string): unknown => {
      const json = this.#host.files().parseJson(text) === undefined ? [] : [JSON.parse(text)];
      return text === written ? json[0] : [...json, text].find(accepts);
    };
    const checkValue: Field["checkValue"] = (text, messages) =>
      read(text as string) === undefined ? [{ path: [], message: messages.text("answer.notFitting") }] : [];
    const mask = place.isSecret || hasPart(schema, (part) => isSecret(part) || part.$ref);
    const spec = { type: "string", schema: converting(read), default: written, optional: written === undefined, mask };
    const asker = { reader: this.#host.readerOf(spec), list: false };
    const keywords = { anyOf: [{}], ...(!mask && written && { default: fallback }) };
    return {
      key,
      prompt: visibleLines(key),
      asker,
      asks: false,
      ifEmpty: written ? undefined : "omit",
      accepts,
      checkValue,
      keywords,
    };
  }

  #fieldOf(key: string, schema: unknown, isRequired: boolean, outer: Place): Field[] {
    const path = [...outer.path, key];
    this.unmet.delete(path.join("."));
    try {
      return naming(path, () => {
        if (++this.#count > MAX_FORM_FIELDS) throw tooManyFields();
        return [this.#translate(key, schema, isRequired, { ...outer, path })];
      });
    } catch (error) {
      if (!((error as Error).cause instanceof Unaskable)) throw error;
      const fallback = this.#reader.alternativesOf(schema)[0]?.default;
      if (isRequired && fallback === undefined) throw error;
      // A Standard Schema puts in its own default.
      return [this.#unasked(key, schema, this.#standard && !isRequired ? undefined : fallback, outer)];
    }
  }
}

/** The question of a value whose type only the program knows. */
function fixed(spec: Record<string, unknown>): SchemaQuestion {
  return { spec, keywords: {}, checkValue: () => [], spell: (value) => value };
}

/** Makes an error say which field it is about, unless it already names one further in. */
function naming<T>(path: readonly string[], translate: () => T): T {
  try {
    return translate();
  } catch (cause) {
    if (cause instanceof SchemaError || !(cause instanceof Error)) throw cause;
    const reason = cause instanceof SchemaFault ? `, because ${cause.message}.` : `. ${cause.message}`;
    throw new SchemaError(`${nameOf(path)} cannot be asked${quotable(reason)}`, { cause });
  }
}

class SchemaError extends ConfigurationError {}

/** The plan of a Standard Schema or a JSON Schema. Throws if it cannot be asked. */
export function planOfSchema(host: FormHost, schema: unknown, overrides: object): FormPlan {
  const standard = Object(schema) === schema && "~standard" in (schema as object) ? (schema as FormSchema) : undefined;
  const document = standard ? jsonSchemaOf(standard) : schema;
  const translation = new Translation(host, document, standard, overrides);
  const [objects, plan] = naming([], () => {
    const roots = translation.alternativesOf(document);
    if (roots.length === 0 || !roots.every(isObject)) throw new SchemaFault('it is not an object with "properties"');
    const place = { path: [], level: undefined, isSecret: false, around: [], optionalUpTo: 0 };
    return [roots, translation.nest(roots, place, false).plan()] as const;
  });
  const [unmet] = translation.unmet;
  if (unmet !== undefined)
    throw new ConfigurationError(`The option "fields" names "${quotable(unmet)}", which the schema lacks.`);
  const keys = new Set(objects.flatMap(({ properties = {} }) => Object.keys(properties)));
  return standard ? { ...plan, finish: finishWith(standard, keys) } : plan;
}
