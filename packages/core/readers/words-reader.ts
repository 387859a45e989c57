import { type ParseResult, unexpected } from "../dialogue/definition.js";
import { ConfigurationError } from "../errors.js";
import type { Messages } from "../messages/messages.js";
import { requireWhole } from "./arguments.js";
import { describeAs, InputReader, type TerminalSource } from "./input-reader.js";
import { joinWords, splitWords } from "./split-words.js";

/** Reads words separated by spaces. Double quotes hold spaces and C's escapes. An empty line has no words. */
export class WordsInputReader extends InputReader<string[], readonly string[]> {
  #min = 0;
  #max = Number.POSITIVE_INFINITY;

  constructor(source: TerminalSource) {
    super(source);
    describeAs(this, WordsInputReader.prototype.parse, () => ({
      type: "words",
      minWords: this.#min || undefined,
      maxWords: Number.isFinite(this.#max) ? this.#max : undefined,
    }));
    this.set({
      single: true,
      canonical: joinWords,
      joinEntries: joinWords,
      equals: (a, b) => joinWords(a) === joinWords(b),
      findConflict: () =>
        this.#min > this.#max ? `The minimum, ${this.#min} words, is above the maximum, ${this.#max}.` : undefined,
    });
  }

  /** The fewest words to accept. The default is 0. */
  withMinWords(count: number): this {
    this.#min = requireWhole("withMinWords", count, 0);
    return this;
  }

  /** The most words to accept. */
  withMaxWords(count: number): this {
    this.#max = requireWhole("withMaxWords", count, 1);
    return this;
  }

  protected parse(text: string, messages: Messages): ParseResult<string[]> {
    const split = splitWords(text);
    return "fault" in split ? unexpected(messages.text(split.fault)) : { value: split.words };
  }

  protected override constrain({ length }: string[], messages: Messages): readonly string[] {
    if (length < this.#min) return [messages.text("words.tooFew", { count: this.#min })];
    return length > this.#max ? [messages.text("words.tooMany", { count: this.#max })] : [];
  }

  protected override format(words: string[]): string {
    return joinWords(words);
  }

  /** @internal */
  protected override adopt(words: readonly string[]): string[] {
    if (Array.isArray(words) && words.every((word) => typeof word === "string")) return [...words];
    throw new ConfigurationError("A words reader takes only arrays of strings as values in its settings.");
  }
}
