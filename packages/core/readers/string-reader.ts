import { graphemeCount } from "../../format/index.js";
import type { ParseResult } from "../dialogue/definition.js";
import type { Messages } from "../messages/messages.js";
import { equalsIgnoringCase } from "../text/fold.js";
import { requireWhole } from "./arguments.js";
import { describeAs, InputReader, type TerminalSource } from "./input-reader.js";
import { WholePattern } from "./whole-pattern.js";

const isFilledText = (value: unknown): boolean => typeof value === "string" && value.length > 0;

/** Reads one line of text. */
export class StringInputReader extends InputReader<string> {
  #minLength: number | undefined;
  #maxLength = Number.POSITIVE_INFINITY;
  #pattern: WholePattern | undefined;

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
    this.definition.allFit = (values) => this.#takesAnyText && values.every(isFilledText);
  }

  get #takesAnyText(): boolean {
    const hasLimits = (this.#minLength ?? 0) > 1 || Number.isFinite(this.#maxLength) || this.#pattern !== undefined;
    return !hasLimits && this.constrain === StringInputReader.prototype.constrain;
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
    this.#pattern = pattern === null || pattern === "" ? undefined : new WholePattern(pattern);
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
    if (this.#pattern && !this.#pattern.matches(value)) {
      errors.push(messages.text("string.pattern", { pattern: this.#pattern.text }));
    }
    return errors;
  }
}
