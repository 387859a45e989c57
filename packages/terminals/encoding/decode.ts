import { isUtf8 } from "node:buffer";
import { warn } from "../../core/index.js";
import type { Decoded } from "./decoded.js";
import { loadLegacyText } from "./legacy-text.lazy.js";
import { namedEncoding } from "./named-encoding.js";

export type Utf16 = "utf-16le" | "utf-16be";

/** Recognises UTF-16 by its byte-order mark, by the zero half of a Latin first character, or because it is named. */
export function detectUtf16(first: number | undefined, second: number | undefined): Utf16 | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  const named = /^utf-?16-?([bl]e)?$/i.exec(namedEncoding());
  return named ? (named[1]?.toLowerCase() === "be" ? "utf-16be" : "utf-16le") : undefined;
}

const markLength = (bytes: Buffer): number => (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0);

/** Says that `subject` was read as Windows-1252, and how to correct that. */
export function describeGuess(subject: string): string {
  return `${subject} is neither UTF-8 nor UTF-16, so it was read as Windows-1252. If that is wrong, set TEXTIO_ENCODING to its code page, such as cp850 or windows-1250.`;
}

/** Gives an answer's text, after a warning if it may be misread. */
export function warnOfDoubt({ text, guessed, damage }: Decoded): string {
  if (guessed) warn(describeGuess("An answer"));
  else if (damage) warn(`An answer may have been misread, because ${damage}.`);
  return text;
}

/** Decodes one answer from a pipe or a terminal, and warns of a guess. */
export function decodeLine(bytes: Buffer, name: string = namedEncoding()): string {
  if (isUtf8(bytes)) {
    const text = bytes.toString("utf8", markLength(bytes));
    const mayBeCodePage = name && text.length < bytes.length && markLength(bytes) === 0;
    return mayBeCodePage ? loadLegacyText().likelierReading(bytes, text, name) : text;
  }
  return warnOfDoubt(loadLegacyText().decodeLegacyLine(bytes, name));
}

/** Decodes a whole file: Unicode if it is that, else the named code page, else Windows-1252. */
export function decodeFile(bytes: Buffer): Decoded {
  const valid = isUtf8(bytes);
  const utf16 = valid && !bytes.includes(0) ? undefined : detectUtf16(bytes[0], bytes[1]);
  if (utf16) return loadLegacyText().decodeUtf16(bytes, utf16);
  const body = bytes.subarray(markLength(bytes));
  return valid ? { text: body.toString() } : loadLegacyText().decodeLegacyFile(body, namedEncoding());
}

/** The same for text that answers or asks: warns of a guess about `subject`, and throws the cause of any damage. */
export function decodeText(bytes: Buffer, subject: string): string {
  const { text, guessed, damage } = decodeFile(bytes);
  if (damage) throw new Error(damage);
  const zero = text.indexOf("\0");
  if (zero >= 0) {
    const line = text.slice(0, zero).split("\n").length;
    throw new Error(`line ${line} has a zero byte, as UTF-16 that PowerShell's >> appends does. Save it all as UTF-8`);
  }
  if (guessed) warn(describeGuess(subject));
  return text;
}
