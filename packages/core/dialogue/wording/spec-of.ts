import { loadChoiceSpecs } from "../../answers/choice-specs.lazy.js";
import { DEFAULT_MAX_ATTEMPTS } from "../../limits.js";
import { OPTION_NAMES, OPTIONS } from "../../options.js";
import type { QuestionSpec, SpecValue } from "../../terminal/question-spec.js";
import { visible, visibleLines, withoutStyleCodes } from "../../text/visible.js";
import { WholePattern } from "../../text/whole-pattern.js";
import type { Asking } from "../asking.js";
import { noDuplicates, nonEmptyList } from "../checks/list-checkers.js";
import type { PossibleValues } from "../definition.js";
import { labelOf } from "./labels.js";

type Draft = { -readonly [Option in keyof QuestionSpec]: QuestionSpec[Option] };

/** A number or text as JSON can hold it. */
function jsonScalar(value: string | number | bigint): string | number {
  const isExact = typeof value === "bigint" ? Number.isSafeInteger(Number(value)) : Number.isFinite(value);
  return isExact ? Number(value) : String(value);
}

function jsonValue<T>(asking: Asking<T>, value: T): SpecValue {
  if (typeof value === "boolean") return value;
  if (typeof value === "string" || typeof value === "number" || typeof value === "bigint") return jsonScalar(value);
  return asking.definition.joinEntries ? [...(value as string[])] : labelOf(asking, value);
}

/** A list may be very long, and most terminals never look at these, so they are made when they are first read. */
function addChoices<T>(spec: Draft, asking: Asking<T>, { values, layout, numberedByDefault }: PossibleValues<T>): void {
  if (layout === "inline") spec.inline = true;
  else if (layout === "list") spec.noNumbers = true;
  else if (!numberedByDefault) spec.numbers = true;
  let made: Pick<QuestionSpec, "choices" | "default"> | undefined;
  const options =
    asking.defaults && !asking.definition.masking ? (["choices", "default"] as const) : (["choices"] as const);
  for (const option of options) {
    const get = (): unknown => {
      made ??= loadChoiceSpecs().choiceSpecs(asking, values);
      return made[option];
    };
    Object.defineProperty(spec, option, { get, enumerable: true, configurable: true });
  }
}

/** An option's value as a spec holds it. An infinite limit is none. */
function jsonOption(value: unknown): unknown {
  if (value instanceof WholePattern) return value.text;
  if (typeof value === "bigint") return jsonScalar(value);
  return typeof value === "number" && !Number.isFinite(value) ? undefined : value;
}

/** The options that a spec shows otherwise than the reader holds them. */
function shownOptions<T>({ definition, request, separator }: Asking<T>): Omit<Draft, "type"> {
  const { masking, itemName, help, placeholder, initialInput, listCheckers } = definition;
  return {
    list: request.list || undefined,
    separator: separator === "," ? undefined : separator,
    nonEmpty: listCheckers.includes(nonEmptyList) || undefined,
    noDuplicates: listCheckers.includes(noDuplicates) || undefined,
    optional: definition.optional || undefined,
    mask: masking || undefined,
    name: itemName || undefined,
    help: help ? visibleLines(withoutStyleCodes(help)) : undefined,
    placeholder: placeholder ? visible(withoutStyleCodes(placeholder)) : undefined,
    initialInput: (!masking && initialInput) || undefined,
    maxAttempts: definition.maxAttempts === DEFAULT_MAX_ATTEMPTS ? undefined : definition.maxAttempts,
    noTrim: (!definition.trimming && definition.mode !== "key") || undefined,
    cancel: definition.canCancel || request.canCancel ? undefined : false,
  };
}

/** What a read asks for, in JSON values and with no secret. */
export function specOf<T>(asking: Asking<T>): QuestionSpec {
  const { definition, request, defaults } = asking;
  const { masking, possibleValues, builtInType, describe, typeName } = definition;
  const spec: Draft = possibleValues ? { type: "choice" } : (describe?.() ?? { type: builtInType ?? "custom" });
  const applies = { own: spec.type === builtInType, all: true, lists: request.list };
  const held: Record<string, unknown> = { ...definition, ...shownOptions(asking) };
  for (const name of OPTION_NAMES) {
    const { help, scope = "own" } = OPTIONS[name];
    // An option without a flag holds code.
    const value = help && applies[scope as keyof typeof applies] ? jsonOption(held[name]) : undefined;
    if (value !== undefined) Object.assign(spec, { [name]: value });
  }
  spec.type = typeName ?? (masking && spec.type === "string" ? "password" : spec.type);
  if (definition.columns) spec.columns = definition.columns;
  if (possibleValues) addChoices(spec, asking, possibleValues);
  else if (defaults && !masking) {
    const values = defaults.map((value) => jsonValue(asking, value));
    if (request.list || values.length > 0) spec.default ??= request.list ? values : values[0];
  }
  return spec;
}
