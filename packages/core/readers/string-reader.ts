import { graphemeCount } from "../../format/index.js";
import type { ParseResult } from "../dialogue/definition.js";
import { ConfigurationError } from "../errors.js";
import type { Messages } from "../messages/messages.js";
import { equalsIgnoringCase } from "../text/fold.js";
import { requireWhole } from "./arguments.js";
import { describeAs, InputReader, type TerminalSource } from "./input-reader.js";

function compile(pattern: string): RegExp {
  try {
    return new RegExp(pattern, "u");
  } catch {
    // Java allows escapes such as `\-` and `\@`, which the Unicode mode refuses.
    try {
      return new RegExp(pattern);
    } catch (cause) {
      throw new ConfigurationError(`withPattern: ${(cause as Error).message}.`, { cause });
    }
  }
}

/** Anchors a pattern to the whole text, whatever its flags. */
export function wholeMatch(pattern: string | RegExp): RegExp {
  const { source, flags } = typeof pattern === "string" ? compile(pattern) : pattern;
  return new RegExp(`(?:${source})(?![\\s\\S])`, `${flags.replace(/[gy]/g, "")}y`);
}

export function matchesWhole(anchored: RegExp, text: string): boolean {
  anchored.lastIndex = 0;
  return anchored.test(text);
}

/** Reads one line of text. */
export class StringInputReader extends InputReader<string> {
  #minLength: number | undefined;
  #maxLength = Number.POSITIVE_INFINITY;
  #pattern: { readonly text: string; readonly anchored: RegExp } | undefined;

  constructor(source: TerminalSource) {
    super(source);
    describeAs(this, StringInputReader.prototype.parse, () => ({
      type: "string",
      minLength: this.#minLength,
      maxLength: Number.isFinite(this.#maxLength) ? this.#maxLength : undefined,
      pattern: this.#pattern?.text,
    }));
    this.definition.findConflict = () =>
      (this.#minLength ?? 0) > this.#maxLength
        ? `The minimum length, ${this.#minLength}, is above the maximum, ${this.#maxLength}.`
        : undefined;
  }

  /** The fewest characters, as a person counts them. The default is 1, or 0 where `""` is the default value. */
  withMinLength(length: number): this {
    this.#minLength = requireWhole("withMinLength", length, 0);
    return this;
  }

  /** The most characters, as a person counts them. As in Text-IO, 0 or -1 means no limit. */
  withMaxLength(length: number): this {
    this.#maxLength = requireWhole("withMaxLength", length, -1) > 0 ? length : Number.POSITIVE_INFINITY;
    return this;
  }

  /** A regular expression that the whole answer must match. `null` removes it. */
  withPattern(pattern: string | RegExp | null): this {
    if (pattern === null) return this.withPattern("");
    const text = typeof pattern === "string" ? pattern : pattern.source;
    this.#pattern = pattern === "" ? undefined : { text, anchored: wholeMatch(pattern) };
    return this;
  }

  /** Matches possible values in any case, and returns them as the program spelled them. */
  withIgnoreCase(): this {
    return this.withEqualsFunc(equalsIgnoringCase);
  }

  protected parse(text: string): ParseResult<string> {
    return { value: text };
  }

  protected override constrain(value: string, messages: Messages): readonly string[] {
    if (typeof value !== "string") return [`Expected a string, not a value of type ${typeof value}.`];
    const min = this.#minLength ?? (this.definition.defaults?.[0] === "" ? 0 : 1);
    const max = this.#maxLength;
    // Counting is costly, and seldom decides anything.
    const length = min > 1 || value.length > max ? graphemeCount(value) : value.length;
    const errors: string[] = [];
    if (length < min) errors.push(messages.text("string.tooShort", { count: min }));
    if (length > max) errors.push(messages.text("string.tooLong", { count: max }));
    if (this.#pattern && !matchesWhole(this.#pattern.anchored, value)) {
      errors.push(messages.text("string.pattern", { pattern: this.#pattern.text }));
    }
    return errors;
  }
}
