import { isUtf8 } from "node:buffer";

export type Utf16 = "utf-16le" | "utf-16be";

// Bytes 0x80 to 0x9f. Some releases of Node decode "windows-1252" as Latin-1, which has only controls there.
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const LONGEST_WESTERN_RUN = 4;
// Larger files are not edited by hand, and going through their lines would take much memory.
const MAX_MIXED_SIZE = 1024 * 1024;

/** Recognises UTF-16 by its byte-order mark, or by the zero half of a Latin first character. */
export function detectUtf16(first: number | undefined, second: number | undefined): Utf16 | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return undefined;
}

/** Reads UTF-8 if the bytes are that, and otherwise Windows-1252, which covers Latin-1. Drops a byte-order mark. */
export function decodeBytes(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString("utf8", bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0);
  const units = Buffer.allocUnsafe(2 * bytes.length);
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] as number;
    units.writeUInt16LE(byte >= 0x80 && byte < 0xa0 ? WINDOWS_1252.charCodeAt(byte - 0x80) : byte, 2 * at);
  }
  return units.toString("utf16le");
}

/**
 * Whether bytes that are not UTF-8 are unlikely to be Windows-1252 either: Western text has no long runs of
 * accented letters, and no UTF-8 within it.
 */
export function looksGarbled(bytes: Buffer): boolean {
  if (detectUtf16(bytes[0], bytes[1]) || isUtf8(bytes)) return false;
  const runs = bytes.toString("latin1", 0, MAX_MIXED_SIZE).match(/[\x80-\xff]+/g) ?? [];
  return runs.some((run) => run.length > LONGEST_WESTERN_RUN || isUtf8(Buffer.from(run, "latin1")));
}

/** Decodes a whole file: UTF-8, UTF-16, Latin-1 or Windows-1252. */
export function decodeText(bytes: Buffer): string {
  const utf16 = detectUtf16(bytes[0], bytes[1]);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  if (isUtf8(bytes) || bytes.length > MAX_MIXED_SIZE) return decodeBytes(bytes);
  // Line by line, because two editors may each have left their own encoding.
  return bytes.toString("latin1").replace(/[^\r\n]+/g, (line) => decodeBytes(Buffer.from(line, "latin1")));
}
