import { isUtf8 } from "node:buffer";
import { decodeText } from "../../terminals/index.js";
import { FormatFault, lineAt } from "./format.js";

// Western text has one or two accented letters in a row, inside a word, and a few signs: € ‘ ’ “ ” – — and Latin-1's.
const WESTERN_RUN = /^[\x80\x91-\x94\x96\x97\xa0-\xff]{1,2}$/;

/** Where bytes that are not UTF-8 stop looking like Windows-1252. */
function firstForeignRun(bytes: string): number | undefined {
  for (const { 0: run, index } of bytes.matchAll(/[\x80-\xff]+/g)) {
    const inWord = /[a-z]/i.test(bytes.charAt(index - 1) + bytes.charAt(index + run.length));
    if (!WESTERN_RUN.test(run) || (run.length > 1 && !inWord) || isUtf8(Buffer.from(run, "latin1"))) return index;
  }
  return undefined;
}

/** Reads Unicode, or plainly Western text. Any other code page would give wrong answers that nobody sees. */
export function decodeAnswers(bytes: Buffer): string {
  const isUtf16 = bytes.subarray(0, 2).some((byte) => byte === 0 || byte === 0xff);
  if (!isUtf16 && !isUtf8(bytes)) {
    const raw = bytes.toString("latin1");
    const offset = firstForeignRun(raw);
    if (offset !== undefined)
      throw new FormatFault(`its encoding is unclear at line ${lineAt(raw, offset)}. Save it as UTF-8`);
  }
  return decodeText(bytes).replace(/\r\n?/g, "\n");
}
