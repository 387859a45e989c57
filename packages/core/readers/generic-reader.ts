import { type ParseResult, unexpected } from "../dialogue/definition.js";
import { ConfigurationError } from "../errors.js";
import { visibleLines } from "../text/visible.js";
import { InputReader, type TerminalSource } from "./input-reader.js";

/** Reads any type, with the program's parser. A parser that throws, as `JSON.parse` does, refuses the answer. */
export class GenericInputReader<T> extends InputReader<T> {
  readonly #parser: (text: string) => ParseResult<T>;

  constructor(source: TerminalSource, parser: (text: string) => ParseResult<T>) {
    super(source);
    if (typeof parser !== "function") throw new ConfigurationError("A generic reader needs a parser function.");
    this.#parser = parser;
  }

  protected parse(text: string): ParseResult<T> {
    let result: ParseResult<T>;
    try {
      result = this.#parser(text);
    } catch (error) {
      // An exception may quote any part of its input.
      return this.definition.masking || !(error instanceof Error)
        ? unexpected()
        : unexpected(visibleLines(error.message));
    }
    if (typeof result === "object" && result !== null && ("value" in result || "errors" in result)) return result;
    throw new ConfigurationError("The parser must return { value } or { errors }.");
  }
}
