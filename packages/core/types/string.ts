import { graphemeCount } from "../../format/index.js";
import type { ParseResult } from "../dialogue/definition.js";
import type { Messages } from "../messages/messages.js";
import { settingOf } from "../readers/arguments.js";
import { describeAs, InputReader, type TerminalSource } from "../readers/input-reader.js";
import { equalsIgnoringCase } from "../text/fold.js";
import type { TypeDefinition } from "./type-definition.js";

/** Reads one line of text. */
export class StringInputReader extends InputReader<string> {
  constructor(source: TerminalSource) {
    super(source);
    describeAs(this, StringInputReader.prototype.parse, "string", "accepts.string");
    this.set({ findConflict: () => this.#findConflict(), allFit: (values) => this.#allFit(values) });
  }

  #allFit(values: readonly unknown[]): boolean {
    const { minLength = 0, maxLength, pattern } = this.definition;
    if (minLength > 1 || maxLength || pattern || this.constrain !== StringInputReader.prototype.constrain) return false;
    return values.every((value) => typeof value === "string" && value.length > 0);
  }

  #findConflict(): string | undefined {
    const { minLength: min = 0, maxLength: max = min } = this.definition;
    return min > max ? `The minimum length, ${min}, is above the maximum, ${max}.` : undefined;
  }

  /** The fewest characters, as a person counts them. The default is 1, or 0 where `""` is the default value. */
  withMinLength(length: number): this {
    return this.set(settingOf("minLength", length, "withMinLength"));
  }

  /** The most characters, as a person counts them. As in Text-IO, 0 or -1 means no limit. */
  withMaxLength(length: number): this {
    return this.set(settingOf("maxLength", length, "withMaxLength"));
  }

  /** A regular expression that the whole answer must match. `null` removes it. */
  withPattern(pattern: string | RegExp | null): this {
    return this.set(settingOf("pattern", pattern ?? "", "withPattern"));
  }

  /** Masks the answer, and asks for it twice. A supplied answer is given once. */
  withConfirm(confirm = true): this {
    return this.set({ ...settingOf("confirm", confirm, "withConfirm"), ...(confirm && { masking: true }) });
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
    const { minLength, maxLength: max = Number.POSITIVE_INFINITY, pattern, defaults } = this.definition;
    const min = minLength ?? (defaults?.[0] === "" ? 0 : 1);
    // Counting is costly, and seldom decides anything.
    const length = min > 1 || value.length > max ? graphemeCount(value) : value.length;
    const errors: string[] = [];
    if (length < min) errors.push(messages.text("string.tooShort", { count: min }));
    if (length > max) errors.push(messages.text("string.tooLong", { count: max }));
    if (pattern && !pattern.matches(value)) errors.push(messages.text("string.pattern", { pattern: pattern.text }));
    return errors;
  }
}

export const string: TypeDefinition = {
  help: "A line of text",
  holds: "string",
  options: ["minLength", "maxLength", "pattern"],
  create: (terminal) => new StringInputReader(terminal),
};

export const password: TypeDefinition = {
  ...string,
  help: "A string with --mask",
  options: [...string.options, "confirm"],
  create: (terminal) => new StringInputReader(terminal).withInputMasking(),
};
