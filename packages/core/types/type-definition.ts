import { OPTION_NAMES, OPTIONS, type OptionName } from "../options.js";
import type { TerminalSource } from "../readers/input-reader.js";

/** A spec as JavaScript may give it: nothing in it is known to be right. */
export type GivenSpec = Readonly<Record<string, unknown>>;

/** A type of question. Its reader says how to parse, show and compare its values. */
export interface TypeDefinition {
  /** Its line in the command's help. A type without one is not offered there. */
  readonly help?: string;
  /** Another name for it on the command line. */
  readonly alias?: string;
  /** The options that it takes beyond those of every type. */
  readonly options: readonly OptionName[];
  /** The `typeof` of a default, where the reader does not check that itself. */
  readonly holds?: "string" | "boolean";
  /** Makes the reader, which is given the spec's options afterwards. */
  create(terminal: TerminalSource, spec: GivenSpec): object;
}

export function optionsOf(type: TypeDefinition): OptionName[] {
  return OPTION_NAMES.filter((name) => OPTIONS[name].scope || type.options.includes(name));
}
