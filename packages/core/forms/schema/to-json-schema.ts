import type { ChoiceSpec, QuestionSpec } from "../../terminal/question-spec.js";
import { valueOfEntry } from "../../types/choice-entries.js";
import { questionsIn } from "../branches.js";
import { type Asker, type Field, type FormPlan, isNested, type Nested } from "../field.js";
import { promptOfField, specOfAsker } from "../list-fields.js";

type Json = Record<string, unknown>;

const defined = (json: Json): Json =>
  Object.fromEntries(Object.entries(json).filter(([, value]) => value !== undefined));

/** Most types have no bound of their own that is worth stating. */
const bound = (limit: unknown): number | undefined =>
  typeof limit === "number" && Math.abs(limit) !== Number.MAX_SAFE_INTEGER ? limit : undefined;

function choiceSchema(choices: readonly ChoiceSpec[]): Json {
  const open = choices.filter(({ disabled }) => !disabled);
  if (open.every(({ value, label }) => label === String(value))) return { enum: open.map(({ value }) => value) };
  return { oneOf: open.map(({ value, label, hint }) => defined({ const: value, title: label, description: hint })) };
}

function valueSchema({ type, choices, min, max, radix, minLength, maxLength, pattern }: QuestionSpec): Json {
  if (choices) return choiceSchema(choices as ChoiceSpec[]);
  if (type === "boolean" || type === "confirm") return { type: "boolean" };
  if (type === "date") return { type: "string", format: "date" };
  if (type === "words") return { type: "array", items: { type: "string" } };
  if (type === "custom" || type === "search" || radix) return {};
  const bounds = { minimum: bound(min), maximum: bound(max) };
  if (["byte", "short", "int"].includes(type)) return { type: "integer", ...bounds };
  if (["float", "double", "number"].includes(type)) return { type: "number", ...bounds };
  // Text keeps the digits that a JSON number would lose.
  if (type === "long" || type === "bigint") return { type: ["integer", "string"], ...bounds };
  if (type === "decimal") return { type: ["number", "string"] };
  return { type: "string", minLength, maxLength, pattern: pattern && `^(?:${pattern})$` };
}

/** The schema's own keywords say more than the question's, which may be only text. */
const overlaid = (own: Json, stated: Json = {}): Json => (stated.anyOf ? stated : { ...defined(own), ...stated });

function questionSchema({ asks, keywords = {} }: Field, asker: Asker): Json {
  const spec = specOfAsker(asker);
  const entries = asker.reader.definition.possibleValues?.values;
  const notes = { description: spec.help, default: keywords.default ?? spec.default, writeOnly: spec.mask };
  if (asks === false && entries?.length === 1 && !spec.mask) return { const: valueOfEntry(entries[0]), ...notes };
  if (!spec.list) return { ...overlaid(valueSchema(spec), keywords), ...notes };
  const list = {
    type: "array",
    minItems: spec.minItems ?? (spec.nonEmpty && 1),
    maxItems: spec.maxItems,
    uniqueItems: spec.noDuplicates,
    ...keywords,
  };
  return { ...list, items: overlaid(valueSchema(spec), keywords.items as Json), ...notes };
}

class Writer {
  readonly definitions: Json = {};
  readonly #names = new Map<unknown, string>();

  #nested({ plan, recursion, repeat }: Nested): Json {
    const object = recursion ? { $ref: `#/$defs/${this.#define(recursion, plan)}` } : this.object(plan());
    if (!repeat) return { ...object };
    const maxItems = Number.isFinite(repeat.max) ? repeat.max : undefined;
    return {
      type: "array",
      items: object,
      minItems: repeat.min || undefined,
      maxItems,
      uniqueItems: repeat.isUnique || undefined,
    };
  }

  #define(recursion: unknown, plan: Nested["plan"]): string {
    const known = this.#names.get(recursion);
    if (known) return known;
    const name = `group${this.#names.size + 1}`;
    this.#names.set(recursion, name);
    this.definitions[name] = this.object(plan());
    return name;
  }

  /** A field's schema, and whether a file must hold it. What a function gives cannot be known. */
  #field(field: Field): readonly [Json, boolean] {
    const { asker, when, ifEmpty } = field;
    const title = promptOfField(field);
    if (typeof asker === "function") return [defined({ title }), false];
    const { optional, defaults } = isNested(asker)
      ? { optional: false, defaults: asker.default }
      : asker.reader.definition;
    const {
      description,
      default: fallback,
      writeOnly,
      ...rules
    } = defined(isNested(asker) ? this.#nested(asker) : questionSchema(field, asker));
    const isNullable = ifEmpty === "null" || (optional && !ifEmpty) || field.accepts?.(null);
    const schema = {
      title,
      description,
      ...(isNullable ? { anyOf: [rules, { type: "null" }] } : rules),
      default:
        isNested(asker) && defaults !== undefined && questionsIn([field], true).length === 0 ? defaults : fallback,
      writeOnly,
    };
    const isNeeded = isNested(asker)
      ? asker.repeat
        ? asker.repeat.min > 0
        : "required" in rules || "oneOf" in rules
      : !optional;
    return [defined(schema), isNeeded && !when && !ifEmpty && defaults === undefined];
  }

  #members(fields: readonly Field[], tag: Json = {}): Json {
    const members = fields.map((field) => [field.key, ...this.#field(field)] as const);
    const required = members.flatMap(([key, , isRequired]) => (isRequired ? key : []));
    const properties = { ...Object.fromEntries(members.map(([key, schema]) => [key, schema])), ...tag };
    return { type: "object", properties, ...(required.length > 0 && { required }) };
  }

  object({ fields }: FormPlan): Json {
    const branches = new Map(fields.flatMap(({ branch }) => (branch ? [[branch, [] as Field[]] as const] : [])));
    const common = fields.filter((field) => !(field.branch && branches.get(field.branch)?.push(field)));
    const tag = common.find(({ key }) => key === [...branches.keys()][0]?.key);
    if (!tag) return this.#members(common);
    const values = (tag.asker as Asker).reader.definition.possibleValues?.values.map(valueOfEntry) ?? [];
    const fallback = specOfAsker(tag.asker as Asker).default;
    const oneOf = values.map((value) => {
      const own = [...branches].find(([branch]) => branch.values.includes(value))?.[1] ?? [];
      const constant = { const: value, ...(value === fallback && { default: value }) };
      const members = this.#members([...common, ...own], { [tag.key]: constant });
      // A file without the tag fits only the default's branch.
      return value === fallback
        ? members
        : { ...members, required: [...new Set([tag.key, ...((members.required as string[]) ?? [])])] };
    });
    return { type: "object", oneOf };
  }
}

/** The JSON Schema of a form's answers file. It means the same from draft 7 on, so it names no draft. */
export function jsonSchemaOfPlan(plan: FormPlan): Record<string, unknown> {
  const writer = new Writer();
  const schema = writer.object(plan);
  return Object.keys(writer.definitions).length > 0 ? { ...schema, $defs: writer.definitions } : schema;
}
