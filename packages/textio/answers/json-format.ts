import { strayFence } from "../fence.js";
import {
  type Allowance,
  DEEPEST_MAPPING,
  type Format,
  FormatFault,
  fenceAt,
  lineAt,
  Mapping,
  repeatedKey,
  tooDeep,
  tooMany,
  VERSION_KEY,
} from "./format.js";

// Any space will do between tokens: a pasted no-break space can mean nothing else there.
const SPACE = /\s*/y;
const WORD = /(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)(?![\w.+-])/y;
const END_OF_PLAIN_TEXT = /["\\]|[^ -\uffff]/g;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

const STRANGERS: readonly (readonly [RegExp, string])[] = [
  [/^(\/[/*]|#)/, "a comment, which JSON does not allow"],
  [/^['‘’“”„]/, 'a quote that is not the plain double one, "'],
  [/^$/, "the file ends too early"],
];

// JSON.parse loses a number's spelling and a repeated key, and its errors quote the text and often give no place.
class JsonReader {
  readonly #text: string;
  readonly #allowance: Allowance;
  #at = 0;
  #keys = 0;
  #values = 0;

  constructor(text: string, allowance: Allowance) {
    this.#text = text;
    this.#allowance = allowance;
  }

  #fail(cause: string, at = this.#at): never {
    const fence = strayFence(this.#text);
    if (fence >= 0) throw fenceAt(lineAt(this.#text, fence));
    throw new FormatFault(`it is not valid JSON at line ${lineAt(this.#text, at)} (${cause})`);
  }

  #unexpected(cause: string): never {
    const next = this.#text.slice(this.#at, this.#at + 2);
    this.#fail(STRANGERS.find(([pattern]) => pattern.test(next))?.[1] ?? cause);
  }

  #skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.#at;
    const matches = pattern.test(this.#text);
    if (matches) this.#at = pattern.lastIndex;
    return matches;
  }

  #peek(): string | undefined {
    this.#skip(SPACE);
    return this.#text[this.#at];
  }

  #take(mark: string): boolean {
    if (this.#peek() !== mark) return false;
    this.#at++;
    return true;
  }

  #string(): string {
    const start = this.#at++;
    while (this.#skip(END_OF_PLAIN_TEXT)) {
      const found = this.#text[this.#at - 1];
      if (found === '"') return JSON.parse(this.#text.slice(start, this.#at));
      this.#at--;
      if (found === "\n") break;
      if (found !== "\\") this.#fail("a tab or a control character inside quotes");
      if (!this.#skip(ESCAPE)) this.#fail("a backslash that starts no escape; write it as \\\\");
    }
    this.#fail("a quote that is not closed on its line", start);
  }

  #members(closing: string, readMember: () => void): void {
    if (this.#take(closing)) return;
    for (;;) {
      readMember();
      if (this.#take(closing)) return;
      const comma = this.#at;
      if (!this.#take(",")) this.#unexpected(`a comma or ${closing} is missing`);
      if (this.#peek() === closing) this.#fail("a comma after the last entry", comma);
    }
  }

  #pair(mapping: Mapping, depth: number): void {
    if (++this.#keys > this.#allowance.keys) throw tooMany("keys", this.#allowance.keys);
    if (this.#peek() !== '"') this.#unexpected("a key without quotes");
    const key = this.#string();
    if (mapping.has(key)) throw repeatedKey(key, lineAt(this.#text, this.#at));
    if (!this.#take(":")) this.#unexpected("a colon is missing");
    const start = this.#at;
    mapping.set(key, this.#value(depth + 1));
    mapping.json ??= new Map();
    mapping.json.set(key, this.#text.slice(start, this.#at));
  }

  #value(depth: number): unknown {
    if (++this.#values > this.#allowance.values) throw tooMany("values", this.#allowance.values);
    if (depth > 2 * DEEPEST_MAPPING) throw tooDeep();
    if (this.#peek() === '"') return this.#string();
    if (this.#take("[")) {
      const items: unknown[] = [];
      this.#members("]", () => items.push(this.#value(depth + 1)));
      return items;
    }
    if (this.#take("{")) {
      const mapping = new Mapping();
      this.#members("}", () => this.#pair(mapping, depth));
      return mapping;
    }
    const start = this.#at;
    if (!this.#skip(WORD)) this.#unexpected("a value that is missing or needs quotes");
    const word = this.#text.slice(start, this.#at);
    return word === "null" ? null : word;
  }

  read(): unknown {
    const value = this.#value(0);
    if (this.#peek() !== undefined) this.#unexpected("more text after the end");
    return value;
  }
}

export const jsonFormat: Format = {
  parse: (text, allowance) => new JsonReader(text, allowance).read(),
  write(entries, version) {
    const lines = [[VERSION_KEY, version], ...entries].map((pair) =>
      pair.map((part) => JSON.stringify(part)).join(": "),
    );
    return `{\n  ${lines.join(",\n  ")}\n}\n`;
  },
};
