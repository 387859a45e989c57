import { isUtf8 } from "node:buffer";
import { codePageNamed, windows1252 } from "./code-pages.js";
import type { Decoded } from "./decoded.js";

// Larger files are not edited by hand, and going through their lines would take much memory.
const MAX_MIXED_SIZE = 1024 * 1024;
const LONGEST_ACCIDENT = 64;

// Western text that happens to be valid UTF-8: a capital or ß that ends a word, before a sign, as in „Gruß“ and CAFÉ….
const ACCIDENT = /(?<=[A-Z])[\xc6-\xdd][\x85\x92-\x94\x99\xa0\xae\xbb]|\xdf[\x80-\xbf]/g;
const UTF8_CHARACTER = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
const HIGH_BYTE = /[\x80-\xff]/g;
const SCRIPTS = [/[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Hangul}]/u, /\p{sc=Cyrillic}/u, /\p{sc=Thai}/u];

const countOf = (pattern: RegExp, text: string): number => text.match(pattern)?.length ?? 0;

function lineOfFirst(character: string, text: string): number {
  return countOf(/\r\n?|\n/g, text.slice(0, text.indexOf(character))) + 1;
}

export function decodeUtf16(bytes: Buffer, encoding: string): Decoded {
  const text = new TextDecoder(encoding).decode(bytes);
  const isUtf32 = text.startsWith("\0") || (text[1] === "\0" && text[3] === "\0");
  return { text, damage: isUtf32 ? "it is UTF-32, or no text at all. Save it as UTF-8" : undefined };
}

/**
 * A short word in a code page is now and then valid UTF-8, as "чай" is in cp866. The named code page wins if it gives
 * whole words of a script that the UTF-8 reading lacks.
 */
export function likelierReading(bytes: Buffer, asUtf8: string, name: string): string {
  const page = codePageNamed(name);
  if (bytes.length > LONGEST_ACCIDENT) return asUtf8;
  const text = page(bytes);
  if (/[a-z][^\0-\x7f]|[^\0-\x7f][a-z]|\p{Ll}\p{Lu}/u.test(text)) return asUtf8;
  const letters = [...text.replace(/[\0-\x7f]/g, "")];
  const fits = (script: RegExp): boolean => !script.test(asUtf8) && letters.every((letter) => script.test(letter));
  return SCRIPTS.some(fits) ? text : asUtf8;
}

/** Decodes a line that is not UTF-8. */
export function decodeLegacyLine(bytes: Buffer, name: string): Decoded {
  if (!name) return { text: windows1252(bytes), guessed: true };
  const text = codePageNamed(name)(bytes);
  return { text, damage: text.includes("\ufffd") ? `it is not ${name}, which TEXTIO_ENCODING names` : undefined };
}

/** Whether bytes, one to a character, hold as many characters of UTF-8 as bytes that are none. */
function isMostlyUtf8(raw: string): boolean {
  const meant = raw.replace(ACCIDENT, "\xff");
  return countOf(UTF8_CHARACTER, meant) >= Math.max(1, countOf(HIGH_BYTE, meant.replace(UTF8_CHARACTER, "")));
}

/** Decodes a file that is not UTF-8 throughout. */
export function decodeLegacyFile(bytes: Buffer, name: string): Decoded {
  if (name) {
    const { text, damage } = decodeLegacyLine(bytes, name);
    return { text, damage: damage && `${damage}, on line ${lineOfFirst("\ufffd", text)}` };
  }
  if (bytes.length > MAX_MIXED_SIZE) return { text: windows1252(bytes), guessed: true };
  const raw = bytes.toString("latin1");
  // Line by line, because two editors may each have left their own encoding.
  const text = raw.replace(/[^\r\n]+/g, (line) => {
    const part = Buffer.from(line, "latin1");
    return isUtf8(part) && isMostlyUtf8(line) ? part.toString() : windows1252(part);
  });
  if (!isMostlyUtf8(raw)) return { text, guessed: true };
  const line = lineOfFirst("\ufffd", bytes.toString());
  const advice = "Type that one again, or set TEXTIO_ENCODING if the file is in a code page";
  return { text, guessed: true, damage: `it is UTF-8, but for a character on line ${line}. ${advice}` };
}
