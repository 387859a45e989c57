import type { SpecType } from "../terminal/question-spec.js";
import { ChoiceInputReader } from "../types/choice.js";
import { hasNumericLabel } from "../types/choice-entries.js";
import type { GivenSpec, TypeDefinition } from "../types/type-definition.js";
import { loadApplySpec } from "./apply-spec.lazy.js";
import { customize, type InputReader, type TerminalSource } from "./input-reader.js";
import type { ChoiceEntry } from "./spec-types.js";

/** Whose conventions hold where a spec is silent. The `textio` command keeps those of the fluent readers. */
export type Conventions = "node" | "text-io";

/** Makes the reader that a spec describes. Whether it reads a list is the caller's to say, from `spec.list`. */
export function readerFromSpec(
  terminal: TerminalSource,
  type: TypeDefinition,
  spec: GivenSpec,
  conventions: Conventions,
): InputReader<unknown> {
  const reader = type.create(terminal, spec) as InputReader<unknown>;
  customize(reader, { typeName: spec.type as SpecType, canCancel: true });
  if (conventions === "node") {
    customize(reader, { checksDefaultWhenTaken: true, takesNames: true, styledLabels: true });
    if (spec.type === "password") reader.withInputTrimming(false);
    const entries = reader.definition.possibleValues?.values as ChoiceEntry[];
    if (reader instanceof ChoiceInputReader && hasNumericLabel(entries)) reader.withAllValues();
  }
  const hasOptions = Object.keys(spec).some(
    (name) => name !== "type" && !(name === "choices" && spec.type === "choice"),
  );
  if (hasOptions) loadApplySpec().applyOptions(reader, type, spec);
  return reader;
}
