// What only a spec with options needs.
import { noDuplicates, nonEmptyList } from "../dialogue/checks/list-checkers.js";
import { ConfigurationError } from "../errors.js";
import { OPTIONS, type OptionName } from "../options.js";
import { editDistance } from "../text/edit-distance.js";
import { visible } from "../text/visible.js";
import { valueOfEntry } from "../types/choice-entries.js";
import { type GivenSpec, optionsOf, type TypeDefinition } from "../types/type-definition.js";
import { isIterable, optionError, problemOf, settingOf } from "./arguments.js";
import { addCheck } from "./check-option.js";
import { customize, type InputReader } from "./input-reader.js";
import type { RangedInputReader } from "./ranged-reader.js";
import type { SelectionReader } from "./selection-reader.js";

type Reader = InputReader<unknown>;
/** A type lists only the options whose methods its reader has. */
type Apply = (reader: RangedInputReader<unknown> & SelectionReader<unknown>, value: never, spec: GivenSpec) => unknown;

/** JSON holds a large `bigint` as its digits. */
function revived(value: unknown, { type }: GivenSpec): unknown {
  const isDigits = (type === "bigint" || type === "long") && typeof value === "string" && /^-?\d+$/.test(value);
  return isDigits ? BigInt(value) : value;
}

/** The options that are more than a value for the reader to hold. */
const APPLY: Partial<Record<OptionName, Apply>> = {
  min: (reader, min, spec) => reader.withMinVal(revived(min, spec)),
  max: (reader, max, spec) => reader.withMaxVal(revived(max, spec)),
  // `false` does not unmask a password.
  mask: (reader, isOn) => isOn && reader.withInputMasking(),
  noTrim: (reader, keeps) => reader.withInputTrimming(!keeps),
  completion: (reader, completions) => reader.withCompletions(completions),
  check: (reader, check, spec) => addCheck(reader, check, spec.list),
  nonEmpty: (reader, isOn) => isOn && reader.withValueListChecker(nonEmptyList),
  noDuplicates: (reader, isOn) => isOn && reader.withValueListChecker(noDuplicates),
  numbers: (reader, isOn) => (isOn ? reader.withAllValuesNumbered() : reader.withAllValues()),
  noNumbers: (reader, isOn) => isOn && reader.withAllValues(),
  inline: (reader, isOn) => isOn && reader.withAllValuesInline(),
};

function refuseOption(name: string, known: readonly string[], type: unknown): never {
  if (name === "when") {
    throw new ConfigurationError(
      'The option "when" is no part of a spec. It goes in the fourth argument of a form\'s field.',
    );
  }
  const bare = (text: string): string => text.toLowerCase().replace(/[-_]/g, "");
  const isNear = (one: string, other: string): boolean =>
    one.startsWith(other) || other.startsWith(one) || editDistance(one, other) === 1;
  const meant = name === "validate" ? "check" : known.find((other) => isNear(bare(other), bare(name)));
  const advice = meant ? `Did you mean "${meant}"?` : `The options: ${known.join(", ")}.`;
  throw new ConfigurationError(`The option "${visible(name)}" does not apply to the type ${type}. ${advice}`);
}

/** A reader of entries takes an entry as its default, where a spec gives the value. */
function entriesWith(values: readonly unknown[], reader: Reader): unknown[] {
  const entries = reader.definition.possibleValues?.values;
  if (!entries) return values.map((value) => ({ value }));
  const missing = new Set(values);
  const found = new Map(
    entries.filter((entry) => missing.delete(valueOfEntry(entry))).map((entry) => [valueOfEntry(entry), entry]),
  );
  // A default is often a saved answer, and the choices may have changed since.
  if (missing.size > 0) customize(reader, { staleDefaults: [...missing] });
  return values.filter((value) => found.has(value)).map((value) => found.get(value));
}

function setDefault(reader: Reader, { holds }: TypeDefinition, spec: GivenSpec): void {
  const given = spec.default;
  const { possibleValues, resultOf, checksDefaultWhenTaken } = reader.definition;
  if (given === null && !possibleValues?.values.some((entry) => valueOfEntry(entry) === null)) return;
  const values = spec.list && isIterable(given) ? [...given] : [given];
  if (holds && values.some((value) => typeof value !== holds)) throw optionError("default", ` needs a ${holds}.`);
  reader.withDefaultValues(resultOf ? entriesWith(values, reader) : values.map((value) => revived(value, spec)));
  // For a fluent reader, no values are no default.
  if (values.length === 0 && checksDefaultWhenTaken) customize(reader, { defaults: [], optional: false });
}

function applyOption(reader: Reader, name: OptionName, spec: GivenSpec): void {
  const value = spec[name];
  const setting = settingOf(name, value, name);
  if (OPTIONS[name].scope === "lists" && value && !spec.list) throw optionError(name, ' needs "list".');
  if (name === "list" && value && reader.definition.single)
    throw optionError(name, ` does not apply to the type ${spec.type}.`);
  const apply = APPLY[name];
  if (apply) apply(reader as Parameters<Apply>[0], value as never, spec);
  else customize(reader, setting);
}

/** Runs a setting, and has its refusal name the option. */
function naming(name: OptionName, apply: () => void): void {
  try {
    apply();
  } catch (error) {
    throw error instanceof ConfigurationError ? optionError(name, problemOf(error)) : error;
  }
}

export function applyOptions(reader: Reader, type: TypeDefinition, spec: GivenSpec): void {
  for (const name of Object.keys(spec) as (OptionName | "type")[]) {
    if (name === "type" || name === "default") continue;
    if (!(OPTIONS[name]?.scope || type.options.includes(name))) refuseOption(name, optionsOf(type), spec.type);
    if (spec[name] !== undefined && spec[name] !== null) naming(name, () => applyOption(reader, name, spec));
  }
  if (spec.default !== undefined) naming("default", () => setDefault(reader, type, spec));
}
