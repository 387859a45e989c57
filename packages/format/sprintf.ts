import { applyFormat } from "./printf-apply.js";
import type { PrintfFormatString } from "./printf-format-string.js";
import { parseFormat } from "./printf-parser.js";

/**
 * Formats values as Java's `String.format` does in the US locale, with C's `%i` and `*` as well.
 * Widths count terminal cells.
 *
 * @example
 * sprintf("%-6s %,10.2f", "Total", 1234.5); // "Total    1,234.50"
 * @throws {FormatError} for a bad format, a missing argument or an argument of the wrong kind.
 */
export function sprintf(format: string | PrintfFormatString, ...args: unknown[]): string {
  return isParsed(format) ? format.format(...args) : applyFormat(parseFormat(format), args);
}

// Not instanceof, which would put the class on the start-up path.
function isParsed(format: string | PrintfFormatString): format is PrintfFormatString {
  return typeof format === "object" && typeof format?.format === "function";
}
