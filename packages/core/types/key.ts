import { graphemeCount } from "../../format/index.js";
import { type ParseResult, unexpected } from "../dialogue/definition.js";
import { ConfigurationError } from "../errors.js";
import type { MessageCode } from "../messages/catalogue.js";
import type { Messages } from "../messages/messages.js";
import { settingOf } from "../readers/arguments.js";
import { describeAs, InputReader, type TerminalSource } from "../readers/input-reader.js";
import { parseKeyStroke } from "../terminal/key-stroke.js";
import { fold, toHalfWidth } from "../text/fold.js";
import type { TypeDefinition } from "./type-definition.js";

// Longer than any key's name with all its modifiers, and than any emoji.
const LONGEST_KEY = 64;

// The keys that have a name in each language.
const NAMED = new Map<string, MessageCode>([
  [" ", "key.space"],
  ["enter", "key.enter"],
  ["tab", "key.tab"],
]);

function keyNamed(text: string, messages: Messages): string | undefined {
  if (text.length > LONGEST_KEY) return undefined;
  return [...NAMED].find(([, code]) => fold(messages.text(code)) === fold(text.trim()))?.[0];
}

function keyOf(text: string): string | undefined {
  if (text.length > LONGEST_KEY) return undefined;
  // On a terminal that reads whole lines, stray spaces may stand around the key.
  const key = text.trim() || text;
  if (graphemeCount(key) === 1) return key === "\t" ? "tab" : key;
  const name = parseKeyStroke(key);
  return name === "space" ? " " : name;
}

/**
 * Reads one key: its character, or a name such as `up` or `enter`. Enter gives the default if there is one. Where the
 * terminal reads only whole lines, the line must hold that character or name.
 */
export class KeyInputReader extends InputReader<string> {
  constructor(source: TerminalSource) {
    super(source);
    this.set({ mode: "key", single: true, trimming: false });
    describeAs(this, KeyInputReader.prototype.parse, "key", "accepts.key");
  }

  /** A regular expression that the whole character or name must match, such as `/[ynq]/i` or `/up|down/`. */
  withKeyPattern(pattern: string | RegExp): this {
    return this.set(settingOf("pattern", pattern, "withKeyPattern"));
  }

  protected parse(text: string, messages: Messages): ParseResult<string> {
    const value = text === "" ? "enter" : (keyOf(text) ?? keyNamed(text, messages));
    if (value === undefined) return unexpected(messages.text("key.expected"));
    // With an East Asian input method on, the key y sends a full-width letter.
    return { value: this.definition.pattern?.matches(value) === false ? toHalfWidth(value) : value };
  }

  protected override constrain(key: string, messages: Messages): readonly string[] {
    const { pattern } = this.definition;
    return !pattern || pattern.matches(key) ? [] : [messages.text("key.pattern", { pattern: pattern.text })];
  }

  protected override format(key: string, messages: Messages): string {
    const code = NAMED.get(key);
    return code ? messages.text(code) : key;
  }

  /** @internal */
  protected override adopt(value: string): string {
    const key = typeof value === "string" ? keyOf(value) : undefined;
    if (key !== undefined) return key;
    throw new ConfigurationError('A key reader takes only single characters, or names such as "up", in its settings.');
  }
}

export const key: TypeDefinition = {
  help: "One key, without Enter",
  options: ["pattern"],
  create: (terminal) => new KeyInputReader(terminal),
};
