// A Standard Schema as the validator of a form.
import { sameValue } from "../../answers/same-value.js";
import { inputOf } from "../../dialogue/checks/secrets.js";
import type { SchemaIssue, StandardSchema } from "../../dialogue/definition.js";
import { ConfigurationError } from "../../errors.js";
import { whenReady } from "../../terminal/waiting.js";
import type { Answers, Fault, Field, FormPlan } from "../field.js";
import { type Alternative, isSecret } from "./alternatives.js";

/** A schema of zod, Valibot or ArkType that can also describe itself as JSON Schema. */
export interface FormSchema<Input = unknown, Output = unknown> {
  readonly "~standard": StandardSchema["~standard"] & {
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
    readonly jsonSchema: {
      readonly input: (options: { target: "draft-2020-12"; libraryOptions: Record<string, unknown> }) => unknown;
    };
  };
}

/** An object or an array around a field. */
export interface Level {
  readonly outer: Level | undefined;
  /** Leads towards the field. An array is entered at 0. */
  readonly key: string | 0;
  readonly keys: readonly (string | number)[];
  /** The tag of the branch. */
  readonly tag?: Answers | undefined;
}

// Checking one field takes as long as checking all those around it, so larger forms are checked only as a whole.
const MOST_FIELDS_AROUND = 200;

/** zod describes only the first schema of a pipe, and the secret may be the second. */
function keepSecret({ zodSchema, jsonSchema }: { zodSchema: { out?: FormSchema }; jsonSchema: object }): void {
  if (zodSchema.out?.["~standard"].jsonSchema && !piping.has(zodSchema)) {
    piping.add(zodSchema);
    const out = describe(zodSchema.out) as Alternative;
    piping.delete(zodSchema);
    if (isSecret(out)) Object.assign(jsonSchema, { writeOnly: true });
  }
}

/** The pipes whose second schema is being described, which may contain them. */
const piping = new WeakSet<object>();

/** A default that differs between two descriptions comes from a function, so only the schema can put it in. */
function withoutChangingDefaults(one: unknown, other: unknown, holder = ""): unknown {
  if (Array.isArray(one)) return one.map((each, at) => withoutChangingDefaults(each, Object(other)[at]));
  if (Object(one) !== one) return one;
  return Object.fromEntries(
    Object.entries(one as object).flatMap(([key, value]) => {
      const twin: unknown = Object(other)[key];
      if (key === "default" && holder !== "properties") return sameValue(value, twin) ? [[key, value]] : [];
      return [[key, withoutChangingDefaults(value, twin, holder === "properties" ? "" : key)]];
    }),
  );
}

export const jsonSchemaOf = (schema: FormSchema): unknown =>
  withoutChangingDefaults(describe(schema), describe(schema));

function describe({ "~standard": standard }: FormSchema): unknown {
  if (typeof standard.jsonSchema?.input !== "function") {
    throw new ConfigurationError(
      "This schema cannot describe itself as JSON Schema. Use zod 4.2 or later, and not zod/mini; " +
        "wrap a Valibot schema in toStandardJsonSchema() of @valibot/to-json-schema; or pass a JSON Schema.",
    );
  }
  // Without these options, zod and Valibot throw at a Date or a refinement.
  const libraryOptions = { unrepresentable: "any", errorMode: "ignore", override: keepSecret };
  return standard.jsonSchema.input({ target: "draft-2020-12", libraryOptions });
}

function faultOf(issue: SchemaIssue): Fault {
  const path = Array.from(issue.path ?? [], (step) => String(typeof step === "object" ? step.key : step));
  return { path, message: issue.message, quotes: inputOf(issue) };
}

/** Passes the fields with these keys through the schema. Those that the program added stay as they are. */
export function finishWith(schema: FormSchema, keys: ReadonlySet<string>): FormPlan["finish"] {
  return (answers) => {
    const part = (isOwn: boolean) => Object.entries(answers).filter(([key]) => keys.has(key) === isOwn);
    return whenReady(schema["~standard"].validate(Object.fromEntries(part(true))), (result) => {
      if (result.issues) return { faults: result.issues.map(faultOf) };
      const added = part(false);
      return {
        value: added.length === 0 ? result.value : { ...(result.value as object), ...Object.fromEntries(added) },
      };
    });
  };
}

/**
 * Asks the schema about one field alone. Every other field is given `NaN`, which no type takes, and that keeps the
 * checks across fields from running on defaults that the person has yet to change. Some run all the same, so a fault
 * counts only if it stays when the others equal the field, and goes when the field is `NaN` too.
 */
export function checkAlone(schema: FormSchema, innermost: Level): Field["earlyCheck"] {
  const levels: Level[] = [];
  for (let level: Level | undefined = innermost; level; level = level.outer) levels.unshift(level);
  if (levels.reduce((count, { keys }) => count + keys.length, 0) > MOST_FIELDS_AROUND) return undefined;
  const path = levels.map(({ key }) => String(key));
  const startsAs = (fault: Fault, length: number): boolean =>
    path.slice(0, length).every((key, at) => fault.path[at] === key);
  const depth = levels.findLastIndex(({ keys, tag }) => keys.length > (tag ? 2 : 1));
  const faultsWith = (value: unknown, filler: unknown) => {
    const wrap = (inner: unknown, { key, keys, tag }: Level): unknown =>
      key === 0
        ? [inner, Number.NaN]
        : { ...Object.fromEntries(keys.map((other) => [other, filler])), ...tag, [key]: inner };
    return whenReady(schema["~standard"].validate(levels.reduceRight(wrap, value)), ({ issues = [] }) =>
      Array.from(issues, faultOf),
    );
  };
  const own = (faults: Fault[]): Fault[] => faults.filter((fault) => startsAs(fault, path.length));
  const isIn = (faults: Fault[], { message }: Fault): boolean => faults.some((fault) => fault.message === message);
  return (value) =>
    whenReady(faultsWith(value, Number.NaN), (faults) => {
      // If nothing beside the field was refused, a check across fields may have run after all.
      const isAlone =
        depth < 0 ||
        faults.some((fault) => startsAs(fault, depth) && !startsAs(fault, depth + 1) && fault.path.length > depth);
      if (!isAlone || own(faults).length === 0) return [];
      return whenReady(faultsWith(value, value), (alike) =>
        // The first fault of `NaN` is its type, whose message a schema may use for its other rules too.
        whenReady(faultsWith(Number.NaN, Number.NaN), (anyway) =>
          own(faults).filter((fault) => isIn(own(alike), fault) && !isIn(own(anyway).slice(1), fault)),
        ),
      );
    }) as Fault[] | Promise<Fault[]>;
}
