import { type ParseResult, unexpected } from "../dialogue/definition.js";
import type { Messages } from "../messages/messages.js";
import { equalsIgnoringCase, fold, toHalfWidth } from "../text/fold.js";
import { describeAs, InputReader, type TerminalSource } from "./input-reader.js";

/** Reads yes or no, in any case. */
export class BooleanInputReader extends InputReader<boolean> {
  readonly #inputs: { true?: string; false?: string } = {};

  constructor(source: TerminalSource) {
    super(source);
    describeAs(this, BooleanInputReader.prototype.parse, () => ({
      type: "boolean",
      trueInput: this.#inputs.true,
      falseInput: this.#inputs.false,
    }));
    this.definition.usage = (messages) => `${this.format(true, messages)}/${this.format(false, messages)}`;
    this.definition.canonical = String;
    this.definition.parseCanonical = (text) => (/^(true|false|yes|no)$/i.test(text) ? /^[ty]/i.test(text) : undefined);
    this.definition.findConflict = (messages) => {
      const [yes, no] = [this.format(true, messages), this.format(false, messages)];
      if (yes.trim() === "" || no.trim() === "") return "The true and false inputs must not be empty.";
      return equalsIgnoringCase(yes, no) ? `The true and false inputs are both "${yes}".` : undefined;
    };
  }

  /** The answer that means `true`, in place of `Y` and `yes`. */
  withTrueInput(input: string): this {
    this.#inputs.true = input;
    return this;
  }

  /** The answer that means `false`, in place of `N` and `no`. */
  withFalseInput(input: string): this {
    this.#inputs.false = input;
    return this;
  }

  #isStockWord(value: boolean, text: string, messages: Messages): boolean {
    if (this.#inputs[`${value}`] !== undefined) return false;
    const words = [this.format(value, messages), ...messages.text(`boolean.${value}Words`).split(",")];
    return text !== "" && words.some((word) => fold(word.trim()) === fold(text));
  }

  /** A properties file may be a stranger's, so it cannot turn these words round. */
  #universalMeaning(text: string): boolean | undefined {
    if (this.#inputs.true !== undefined || this.#inputs.false !== undefined) return undefined;
    return /^(y|yes|n|no)$/i.test(text) ? /^y/i.test(text) : undefined;
  }

  protected parse(text: string, messages: Messages): ParseResult<boolean> {
    const value =
      this.#universalMeaning(text) ??
      [true, false].find((value) => equalsIgnoringCase(text, this.format(value, messages))) ??
      [true, false].find((value) => equalsIgnoringCase(toHalfWidth(text), this.format(value, messages))) ??
      [true, false].find((value) => this.#isStockWord(value, text, messages));
    if (value !== undefined) return { value };
    return unexpected(
      messages.text("boolean.expected", { true: this.format(true, messages), false: this.format(false, messages) }),
    );
  }

  protected override format(value: boolean, messages: Messages): string {
    return this.#inputs[value ? "true" : "false"] ?? messages.text(value ? "boolean.true" : "boolean.false");
  }
}
