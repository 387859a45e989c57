import { type ParseResult, unexpected } from "../dialogue/definition.js";
import { ConfigurationError } from "../errors.js";
import type { Messages } from "../messages/messages.js";
import { visibleLines } from "../text/visible.js";
import { InputReader, type TerminalSource } from "./input-reader.js";

/**
 * Reads any type, with the program's parser. A parser that throws, as `JSON.parse` does, refuses the answer. With
 * `null` for a parser, it reads one of its possible values.
 */
export class GenericInputReader<T> extends InputReader<T> {
  readonly #parser: ((text: string) => ParseResult<T>) | null;

  constructor(source: TerminalSource, parser: ((text: string) => ParseResult<T>) | null) {
    super(source);
    if (parser !== null && typeof parser !== "function")
      throw new ConfigurationError("A generic reader needs a parser function.");
    this.#parser = parser;
    const conflict = "A generic reader needs a parser function, or possible values.";
    this.set({ findConflict: () => (parser || this.definition.possibleValues ? undefined : conflict) });
  }

  #byLabel(text: string, messages: Messages): ParseResult<T> {
    const { possibleValues, formatter } = this.definition;
    const values = possibleValues?.values ?? [];
    const index = values.findIndex((value) => (formatter?.(value) ?? this.format(value, messages)) === text);
    return index >= 0 ? { value: values[index] as T } : unexpected(messages.text("choice.notDisplayed"));
  }

  protected parse(text: string, messages: Messages): ParseResult<T> {
    if (!this.#parser) return this.#byLabel(text, messages);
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
