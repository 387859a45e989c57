import {
  ConfigurationError,
  type Conventions,
  findType,
  type GivenSpec,
  type InputReader,
  readerFromSpec,
  type TerminalSource,
  TYPE_NAMES,
  type TypeDefinition,
} from "../../core/index.js";
import { loadLocalReaders } from "../readers/local-readers.lazy.js";

export function typeNamed(given: unknown): TypeDefinition {
  const name = TYPE_NAMES.find((known) => known === given);
  if (name) return name === "text" || name === "path" ? loadLocalReaders()[name] : findType(name);
  if (given === "choices") throw new ConfigurationError('For several choices, write type: "choice" and list: true.');
  throw new ConfigurationError(`The option "type" needs one of ${TYPE_NAMES.join(", ")}.`);
}

/** Makes the reader that a spec of any type describes. */
export function readerOf(
  terminal: TerminalSource,
  spec: GivenSpec,
  conventions: Conventions = "node",
): InputReader<unknown> {
  return readerFromSpec(terminal, typeNamed(spec.type), spec, conventions);
}
