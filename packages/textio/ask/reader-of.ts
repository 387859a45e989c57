import {
  type ChoiceEntry,
  ChoiceInputReader,
  ConfigurationError,
  editDistance,
  type InputReader,
  isIterable,
  type SpecType,
  type TerminalSource,
  visible,
} from "../../core/index.js";
import { hasNumericLabel, valueOfEntry } from "./choice-entries.js";
import { KINDS, type Kind } from "./spec-kinds.js";
import { applyOption, COMMON_OPTIONS, type GivenSpec, naming, OWN_OPTIONS, revived } from "./spec-options.js";

type Reader = InputReader<unknown>;

/** Whose habits a reader follows where a spec is silent. The `textio` command keeps those of the fluent readers. */
export type Habits = "node" | "text-io";

function kindOf({ type }: GivenSpec): Kind {
  if (typeof type === "string" && Object.hasOwn(KINDS, type)) return KINDS[type as SpecType];
  if (type === "choices") throw new ConfigurationError('For several choices, write type: "choice" and list: true.');
  throw new ConfigurationError(`The option "type" needs one of ${Object.keys(KINDS).join(", ")}.`);
}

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

function takeNodeHabits(reader: Reader, type: SpecType): void {
  Object.assign(reader.definition, {
    checksDefaultWhenTaken: true,
    takesNames: true,
    canCancel: true,
    styledLabels: true,
  });
  if (type === "password") reader.withInputTrimming(false);
  if (
    reader instanceof ChoiceInputReader &&
    hasNumericLabel(reader.definition.possibleValues?.values as ChoiceEntry[])
  ) {
    reader.withAllValues();
  }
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

/** Makes the reader that a spec describes. Whether it reads a list is the caller's to say, from `spec.list`. */
export function readerOf(terminal: TerminalSource, spec: GivenSpec, habits: Habits = "node"): Reader {
  const kind = kindOf(spec);
  const type = spec.type as SpecType;
  const names = Object.keys(spec).filter((name) => name !== "type" && name !== "default");
  const stray = names.find((name) => !Object.hasOwn(COMMON_OPTIONS, name) && !kind.own.includes(name));
  if (stray !== undefined) refuseOption(stray, type);

  const reader = kind.create(terminal, spec) as Reader;
  reader.definition.typeName = type;
  if (spec.list && reader.definition.single)
    throw new ConfigurationError(`The option "list" does not apply to the type ${type}.`);
  if (habits === "node") takeNodeHabits(reader, type);
  for (const name of names) {
    const option = COMMON_OPTIONS[name] ?? OWN_OPTIONS[name];
    if (option) applyOption(reader, spec, name, option);
  }
  naming("default", () => setDefault(reader, spec, kind));
  return reader;
}
