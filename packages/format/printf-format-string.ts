import { applyFormat } from "./printf-apply.js";
import { type ParsedFormat, parseFormat } from "./printf-parser.js";

/** A format with some of its arguments. It never changes, so one start can be continued in several ways. */
export interface PrintfArgs {
  /** The same format, with one more argument. */
  arg(value: unknown): PrintfArgs;
  /** The formatted text. Throws a `FormatError` while an argument is missing. */
  toString(): string;
}

/**
 * A `sprintf` format that is parsed and checked once.
 *
 * @example
 * const line = new PrintfFormatString("%-8s%3d");
 * line.format("pears", 4); // "pears     4"
 * line.arg("plums").arg(12).toString(); // "plums    12"
 */
export class PrintfFormatString {
  readonly #source: string;
  readonly #parsed: ParsedFormat;

  /** @throws {FormatError} if the format is not valid. */
  constructor(format: string) {
    this.#parsed = parseFormat(format);
    this.#source = format;
  }

  /** What `sprintf` gives for this format and these arguments. */
  format(...args: unknown[]): string {
    return applyFormat(this.#parsed, args);
  }

  /** How many arguments `format` needs, counting those for `*` and those that an index skips. */
  argsRequired(): number {
    return this.#parsed.argsRequired;
  }

  /** Gives the first argument. Go on with `arg`, and finish with `toString`. */
  arg(value: unknown): PrintfArgs {
    return withArgs(this.#parsed, [value]);
  }

  /** The format as it was written. */
  toString(): string {
    return this.#source;
  }
}

function withArgs(parsed: ParsedFormat, args: readonly unknown[]): PrintfArgs {
  return {
    arg: (value) => withArgs(parsed, [...args, value]),
    toString: () => applyFormat(parsed, args),
  };
}
