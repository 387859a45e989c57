import { loadChoiceSpecs } from "../answers/choice-specs.lazy.js";
import { DEFAULT_MAX_ATTEMPTS } from "../limits.js";
import type { QuestionSpec, SpecValue } from "../terminal/question-spec.js";
import { visible, visibleLines, withoutStyleCodes } from "../text/visible.js";
import type { Asking } from "./asking.js";
import type { PossibleValues } from "./definition.js";
import { labelOf } from "./labels.js";
import { noDuplicates, nonEmptyList } from "./list-checkers.js";

type Draft = { -readonly [Option in keyof QuestionSpec]: QuestionSpec[Option] };

/** Drops the options that are not set. */
export function definedIn(spec: Draft): QuestionSpec {
  const defined: Record<string, unknown> = {};
  for (const option in spec) {
    const value = spec[option as keyof Draft];
    if (value !== undefined) defined[option] = value;
  }
  return defined as unknown as QuestionSpec;
}

/** A number or text as JSON can hold it. */
export function jsonScalar(value: string | number | bigint): string | number {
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

/** What a read asks for, in JSON values and with no secret. */
export function specOf<T>(asking: Asking<T>): QuestionSpec {
  const { definition, request, defaults, separator } = asking;
  const { masking, possibleValues, itemName, help, placeholder, initialInput, timeout, maxAttempts } = definition;
  const spec: Draft = possibleValues ? { type: "choice" } : (definition.describe?.() ?? { type: "custom" });
  if (definition.typeName) spec.type = definition.typeName;
  else if (masking && spec.type === "string") spec.type = "password";
  if (request.list) {
    spec.list = true;
    if (separator !== ",") spec.separator = separator;
    if (definition.listCheckers.includes(nonEmptyList)) spec.nonEmpty = true;
    if (definition.listCheckers.includes(noDuplicates)) spec.noDuplicates = true;
  }
  if (possibleValues) addChoices(spec, asking, possibleValues);
  else if (defaults && !masking) {
    const values = defaults.map((value) => jsonValue(asking, value));
    if (request.list || values.length > 0) spec.default ??= request.list ? values : values[0];
  }
  if (definition.optional) spec.optional = true;
  if (masking) spec.mask = true;
  if (itemName) spec.name = itemName;
  if (help) spec.help = visibleLines(withoutStyleCodes(help));
  if (placeholder) spec.placeholder = visible(withoutStyleCodes(placeholder));
  if (initialInput && !masking) spec.initialInput = initialInput;
  if (timeout !== undefined) spec.timeout = timeout;
  if (maxAttempts !== DEFAULT_MAX_ATTEMPTS && Number.isFinite(maxAttempts)) spec.maxAttempts = maxAttempts;
  if (!definition.trimming && definition.mode !== "key") spec.noTrim = true;
  if (!(definition.canCancel || request.canCancel)) spec.cancel = false;
  return spec;
}
