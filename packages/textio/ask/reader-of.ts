import {
  type ChoiceEntry,
  ChoiceInputReader,
  ConfigurationError,
  type InputReader,
  type SpecType,
  type TerminalSource,
} from "../../core/index.js";
import { loadApplySpec } from "./apply-spec.lazy.js";
import { hasNumericLabel } from "./choice-entries.js";
import { KINDS, type Kind } from "./spec-kinds.js";
import type { GivenSpec } from "./spec-options.js";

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
  return loadApplySpec().optionsOf(type);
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

/** Makes the reader that a spec describes. Whether it reads a list is the caller's to say, from `spec.list`. */
export function readerOf(terminal: TerminalSource, spec: GivenSpec, habits: Habits = "node"): Reader {
  const kind = kindOf(spec);
  const type = spec.type as SpecType;
  const hasOptions = Object.keys(spec).some((name) => name !== "type" && !(name === "choices" && type === "choice"));
  if (hasOptions) loadApplySpec().checkOptionNames(spec, kind);

  const reader = kind.create(terminal, spec) as Reader;
  reader.definition.typeName = type;
  if (spec.list && reader.definition.single)
    throw new ConfigurationError(`The option "list" does not apply to the type ${type}.`);
  if (habits === "node") takeNodeHabits(reader, type);
  if (hasOptions) loadApplySpec().applyOptions(reader, spec, kind);
  return reader;
}
