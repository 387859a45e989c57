import { type ParseResult, unexpected } from "../dialogue/definition.js";
import type { Messages } from "../messages/messages.js";
import { describeAs, InputReader, type TerminalSource } from "../readers/input-reader.js";
import { equalsIgnoringCase, fold, toHalfWidth } from "../text/fold.js";
import type { TypeDefinition } from "./type-definition.js";

/** Reads yes or no, in any case. */
export class BooleanInputReader extends InputReader<boolean> {
  constructor(source: TerminalSource) {
    super(source);
    describeAs(this, BooleanInputReader.prototype.parse, "boolean", "accepts.boolean");
    this.set({
      usage: (messages) => `${this.format(true, messages)}/${this.format(false, messages)}`,
      canonical: String,
      parseCanonical: (text) => (/^(true|false|yes|no)$/i.test(text) ? /^[ty]/i.test(text) : undefined),
      findConflict: (messages) => {
        const [yes, no] = [this.format(true, messages), this.format(false, messages)];
        if (yes.trim() === "" || no.trim() === "") return "The true and false inputs must not be empty.";
        return equalsIgnoringCase(yes, no) ? `The true and false inputs are both "${yes}".` : undefined;
      },
    });
  }

  /** The answer that means `true`, in place of `Y` and `yes`. */
  withTrueInput(input: string): this {
    return this.set({ trueInput: input });
  }

  /** The answer that means `false`, in place of `N` and `no`. */
  withFalseInput(input: string): this {
    return this.set({ falseInput: input });
  }

  #isUsualWord(value: boolean, text: string, messages: Messages): boolean {
    if (this.definition[`${value}Input`] !== undefined) return false;
    const words = [this.format(value, messages), ...messages.text(`boolean.${value}Words`).split(",")];
    return text !== "" && words.some((word) => fold(word.trim()) === fold(text));
  }

  /** A properties file may be a stranger's, so it cannot turn these words round. */
  #universalMeaning(text: string): boolean | undefined {
    if (this.definition.trueInput !== undefined || this.definition.falseInput !== undefined) return undefined;
    return /^(y|yes|n|no)$/i.test(text) ? /^y/i.test(text) : undefined;
  }

  protected parse(text: string, messages: Messages): ParseResult<boolean> {
    const value =
      this.#universalMeaning(text) ??
      [true, false].find((value) => equalsIgnoringCase(text, this.format(value, messages))) ??
      [true, false].find((value) => equalsIgnoringCase(toHalfWidth(text), this.format(value, messages))) ??
      [true, false].find((value) => this.#isUsualWord(value, text, messages));
    if (value !== undefined) return { value };
    return unexpected(
      messages.text("boolean.expected", { true: this.format(true, messages), false: this.format(false, messages) }),
    );
  }

  protected override format(value: boolean, messages: Messages): string {
    return (
      this.definition[value ? "trueInput" : "falseInput"] ?? messages.text(value ? "boolean.true" : "boolean.false")
    );
  }
}

export const confirm: TypeDefinition = {
  help: "Yes or no, as the exit status 0 or 1",
  holds: "boolean",
  options: ["trueInput", "falseInput"],
  create: (terminal) => new BooleanInputReader(terminal),
};

export const boolean: TypeDefinition = { ...confirm, help: "Yes or no, printed as true or false", alias: "bool" };
