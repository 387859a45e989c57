import { InputTooLongError } from "../errors.js";
import { MAX_LIST_ENTRIES } from "../limits.js";

const NAMED_ESCAPES = new Map(
  Object.entries({
    a: "\x07",
    b: "\b",
    f: "\f",
    n: "\n",
    r: "\r",
    t: "\t",
    v: "\v",
    "\\": "\\",
    '"': '"',
    "'": "'",
    "?": "?",
  }),
);
const ESCAPE = /\\(?:([0-7]{1,3})|(x[\da-fA-F]{1,2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})|[\s\S])/y;
const LAST_CODE_POINT = 0x10ffff;

/** Words, or the code of the message that says what is wrong. */
export type Split = { readonly words: string[] } | { readonly fault: "words.openQuote" | "words.badEscape" };

function escapeAt(text: string, index: number): { readonly length: number; readonly meaning: string | undefined } {
  ESCAPE.lastIndex = index;
  const [whole = "\\", octal, hex] = ESCAPE.exec(text) ?? [];
  if (!octal && !hex) return { length: whole.length, meaning: NAMED_ESCAPES.get(whole.slice(1)) };
  const code = octal ? Number.parseInt(octal, 8) : Number.parseInt(whole.slice(2), 16);
  return { length: whole.length, meaning: code > LAST_CODE_POINT ? undefined : String.fromCodePoint(code) };
}

/** Splits at white space outside double quotes. Only inside them does a backslash start one of C's escapes. */
export function splitWords(text: string): Split {
  const words: string[] = [];
  const [bareRun, quotedRun] = [/[^\s"]+/y, /[^"\\]+/y];
  let word: string | undefined;
  let quoted = false;
  for (let index = 0; index < text.length; ) {
    if (word !== undefined && words.length >= MAX_LIST_ENTRIES) break;
    const pattern = quoted ? quotedRun : bareRun;
    pattern.lastIndex = index;
    const run = pattern.exec(text)?.[0];
    if (run) {
      word = (word ?? "") + run;
      index += run.length;
    } else if (text[index] === '"') {
      quoted = !quoted;
      word ??= "";
      index++;
    } else if (quoted) {
      const { length, meaning } = escapeAt(text, index);
      if (meaning === undefined) return { fault: length === 1 ? "words.openQuote" : "words.badEscape" };
      word += meaning;
      index += length;
    } else {
      if (word !== undefined) words.push(word);
      word = undefined;
      index++;
    }
  }
  if (word !== undefined && words.length >= MAX_LIST_ENTRIES) throw new InputTooLongError("entries");
  if (quoted) return { fault: "words.openQuote" };
  if (word !== undefined) words.push(word);
  return { words };
}

/** The text that splits into these words. JSON's escapes are all C's too. */
export function joinWords(words: readonly string[]): string {
  return words.map((word) => (/^[^\s"\x00-\x1f]+$/.test(word) ? word : JSON.stringify(word))).join(" ");
}
