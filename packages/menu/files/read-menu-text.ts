import { isUtf8 } from "node:buffer";
import { decodeText } from "../../terminals/index.js";
import { readFileUpTo } from "../../textio/index.js";
import { MAX_MENU_SIZE } from "./limits.js";

/** The line of the first stray byte, in a file that is otherwise UTF-8. Read as Windows-1252, it would be garbled. */
function lineOfStrayByte(bytes: Buffer): number | undefined {
  if (isUtf8(bytes) || bytes.includes(0)) return undefined;
  const text = bytes.toString();
  const count = (pattern: RegExp): number => text.length - text.replace(pattern, "").length;
  // Windows-1252 forms a valid sequence now and then, as in „Gruß“, but far more invalid ones.
  if (count(/[^\0-\x7f\ufffd]/g) <= count(/\ufffd/g)) return undefined;
  return text.slice(0, text.indexOf("\ufffd")).split("\n").length;
}

/** Throws an error that `describeFileError` can word. */
export function readMenuText(path: string): string {
  const bytes = readFileUpTo(path, MAX_MENU_SIZE);
  const line = lineOfStrayByte(bytes);
  if (line) throw new Error(`it is UTF-8, but for a character on line ${line}. Type that one again`);
  return decodeText(bytes);
}
