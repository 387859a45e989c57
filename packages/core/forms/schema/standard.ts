// A Standard Schema as the judge of a form.
import type { SchemaIssue, StandardSchema } from "../../dialogue/definition.js";
import { inputOf } from "../../dialogue/secrets.js";
import { ConfigurationError } from "../../errors.js";
import { whenReady } from "../../terminal/waiting.js";
import type { Answers, Fault, Field, FormPlan } from "../field.js";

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

// Judging one field takes as long as judging all those around it, so larger forms are judged only as a whole.
const MOST_FIELDS_AROUND = 200;

export function jsonSchemaOf({ "~standard": standard }: FormSchema): unknown {
  if (typeof standard.jsonSchema?.input !== "function") {
    throw new ConfigurationError(
      "This schema cannot describe itself as JSON Schema. Use zod 4.2 or later, and not zod/mini; " +
        "wrap a Valibot schema in toStandardJsonSchema() of @valibot/to-json-schema; or pass a JSON Schema.",
    );
  }
  // Without these options, zod and Valibot throw at a Date or a refinement.
  const libraryOptions = { unrepresentable: "any", errorMode: "ignore" };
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
 * checks across fields from running on defaults that the person has yet to change.
 */
export function checkAlone(schema: FormSchema, innermost: Level): Field["earlyCheck"] {
  const levels: Level[] = [];
  for (let level: Level | undefined = innermost; level; level = level.outer) levels.unshift(level);
  if (levels.reduce((count, { keys }) => count + keys.length, 0) > MOST_FIELDS_AROUND) return undefined;
  const path = levels.map(({ key }) => String(key));
  const startsAs = (fault: Fault, length: number): boolean =>
    path.slice(0, length).every((key, at) => fault.path[at] === key);
  const depth = levels.findLastIndex(({ keys, tag }) => keys.length > (tag ? 2 : 1));
  const wrap = (inner: unknown, { key, keys, tag }: Level): unknown =>
    key === 0
      ? [inner, Number.NaN]
      : { ...Object.fromEntries(keys.map((other) => [other, Number.NaN])), ...tag, [key]: inner };
  return (value) =>
    whenReady(schema["~standard"].validate(levels.reduceRight(wrap, value)), ({ issues = [] }) => {
      const faults = Array.from(issues, faultOf);
      // If nothing beside the field was refused, a check across fields may have run after all.
      const isAlone =
        depth < 0 ||
        faults.some((fault) => startsAs(fault, depth) && !startsAs(fault, depth + 1) && fault.path.length > depth);
      return isAlone ? faults.filter((fault) => startsAs(fault, path.length)) : [];
    });
}
