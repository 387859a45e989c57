// What only a spec with options needs.
import {
  ConfigurationError,
  editDistance,
  type InputReader,
  isIterable,
  type SpecType,
  visible,
} from "../../core/index.js";
import { valueOfEntry } from "./choice-entries.js";
import { KINDS, type Kind } from "./spec-kinds.js";
import { applyOption, COMMON_OPTIONS, type GivenSpec, naming, OWN_OPTIONS, revived } from "./spec-options.js";

type Reader = InputReader<unknown>;

/** The names of the options that a type takes. */
export function optionsOf(type: SpecType): string[] {
  return ["default", ...Object.keys(COMMON_OPTIONS), ...KINDS[type].own];
}

function refuseOption(name: string, type: SpecType): never {
  const bare = (text: string): string => text.toLowerCase().replace(/[-_]/g, "");
  if (name === "when") {
    throw new ConfigurationError(
      'The option "when" is no part of a spec. It goes in the fourth argument of a form\'s field.',
    );
  }
  const isNear = (one: string, other: string): boolean =>
    one.startsWith(other) || other.startsWith(one) || editDistance(one, other) === 1;
  const near = optionsOf(type).find((known) => isNear(bare(known), bare(name)));
  const meant = name === "validate" ? "check" : near;
  const advice = meant ? `Did you mean "${meant}"?` : `The options: ${optionsOf(type).join(", ")}.`;
  throw new ConfigurationError(`The option "${visible(name)}" does not apply to the type ${type}. ${advice}`);
}

const optionNames = (spec: GivenSpec): string[] =>
  Object.keys(spec).filter((name) => name !== "type" && name !== "default");

/** Throws if the spec has an option that its type does not take. */
export function checkOptionNames(spec: GivenSpec, { own }: Kind): void {
  const stray = optionNames(spec).find((name) => !Object.hasOwn(COMMON_OPTIONS, name) && !own.includes(name));
  if (stray !== undefined) refuseOption(stray, spec.type as SpecType);
}

/** A reader of entries takes an entry as its default, where a spec gives the value. */
function entriesWith(values: readonly unknown[], { definition: { possibleValues } }: Reader): unknown[] {
  if (!possibleValues) return values.map((value) => ({ value }));
  const wanted = new Set(values);
  const found = new Map<unknown, unknown>();
  for (const entry of possibleValues.values) {
    if (wanted.delete(valueOfEntry(entry))) found.set(valueOfEntry(entry), entry);
  }
  if (wanted.size > 0) throw new ConfigurationError("withDefaultValue needs the value of one of the choices.");
  return values.map((value) => found.get(value));
}

function setDefault(reader: Reader, spec: GivenSpec, { holds }: Kind): void {
  const given = spec.default;
  const { possibleValues, resultOf } = reader.definition;
  if (given === undefined || (given === null && !possibleValues?.values.some((entry) => valueOfEntry(entry) === null)))
    return;
  const values = spec.list && isIterable(given) ? [...given] : [given];
  if (holds && values.some((value) => typeof value !== holds))
    throw new ConfigurationError(`withDefaultValue needs a ${holds}.`);
  reader.withDefaultValues(resultOf ? entriesWith(values, reader) : values.map((value) => revived(value, spec)));
  // For a fluent reader, no values are no default.
  if (values.length === 0 && reader.definition.checksDefaultWhenTaken) {
    Object.assign(reader.definition, { defaults: [], optional: false });
  }
}

export function applyOptions(reader: Reader, spec: GivenSpec, kind: Kind): void {
  for (const name of optionNames(spec)) {
    const option = COMMON_OPTIONS[name] ?? OWN_OPTIONS[name];
    if (option) applyOption(reader, spec, name, option);
  }
  naming("default", () => setDefault(reader, spec, kind));
}
