import { type ParseResult, unexpected } from "../dialogue/definition.js";
import { ConfigurationError } from "../errors.js";
import type { Messages } from "../messages/messages.js";
import { settingOf } from "../readers/arguments.js";
import { describeAs, InputReader, type TerminalSource } from "../readers/input-reader.js";
import { joinWords, splitWords } from "./split-words.js";
import type { TypeDefinition } from "./type-definition.js";

/** Reads words separated by spaces. Double quotes hold spaces and C's escapes. An empty line has no words. */
export class WordsInputReader extends InputReader<string[], readonly string[]> {
  constructor(source: TerminalSource) {
    super(source);
    describeAs(this, WordsInputReader.prototype.parse, "words", "accepts.words");
    this.set({
      single: true,
      canonical: joinWords,
      joinEntries: joinWords,
      equals: (a, b) => joinWords(a) === joinWords(b),
      findConflict: () => {
        const { minWords: min = 0, maxWords: max = min } = this.definition;
        return min > max ? `The minimum, ${min} words, is above the maximum, ${max}.` : undefined;
      },
    });
  }

  /** The fewest words to accept. The default is 0. */
  withMinWords(count: number): this {
    return this.set(settingOf("minWords", count, "withMinWords"));
  }

  /** The most words to accept. */
  withMaxWords(count: number): this {
    return this.set(settingOf("maxWords", count, "withMaxWords"));
  }

  protected parse(text: string, messages: Messages): ParseResult<string[]> {
    const split = splitWords(text);
    return "fault" in split ? unexpected(messages.text(split.fault)) : { value: split.words };
  }

  protected override constrain({ length }: string[], messages: Messages): readonly string[] {
    const { minWords = 0, maxWords = length } = this.definition;
    if (length < minWords) return [messages.text("words.tooFew", { count: minWords })];
    return length > maxWords ? [messages.text("words.tooMany", { count: maxWords })] : [];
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

export const words: TypeDefinition = {
  help: "Words and quoted strings, printed one a line",
  options: ["minWords", "maxWords"],
  create: (terminal) => new WordsInputReader(terminal),
};
