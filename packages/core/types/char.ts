import { graphemeCount } from "../../format/index.js";
import { ConfigurationError } from "../errors.js";
import type { TerminalSource } from "../readers/input-reader.js";
import { RangedInputReader, type Unreadable } from "../readers/ranged-reader.js";
import type { TypeDefinition } from "./type-definition.js";

const codePoint = (character: string): number => character.normalize().codePointAt(0) ?? 0;

/** Reads one character as a person sees it, which may be several code points. A range goes by the first of them. */
export class CharInputReader extends RangedInputReader<string> {
  constructor(source: TerminalSource) {
    super(source, { type: "char", name: "type.char", noun: "accepts.char" });
  }

  protected scan(text: string): { readonly value: string } | Unreadable {
    return graphemeCount(text) === 1 ? { value: text } : { advice: [] };
  }

  protected override compare(a: string, b: string): number {
    return codePoint(a) - codePoint(b);
  }

  /** @internal */
  protected override adopt(value: string): string {
    if (typeof value === "string" && graphemeCount(value) === 1) return value;
    throw new ConfigurationError("A character reader takes only single characters in its settings.");
  }
}

export const char: TypeDefinition = {
  help: "One character",
  options: ["min", "max"],
  create: (terminal) => new CharInputReader(terminal),
};
