import { FormatFault, lineAt, looksLikeNoValue, Mapping, type Parse, tooMany } from "./format.js";

const SPACE_OR_COMMENT = /\s+|#.*/y;
// A quoted value may have several lines.
const ASSIGNMENT = /(?:export[^\S\n]+)?([^=\n]+)=[^\S\n]*((?:"[^"]*"|'[^']*'|`[^`]*`)?[^\n]*)/y;
// `parseEnv` drops what follows a closing quote, knows no escaped one, and starts a comment within a word.
const IS_CUT =
  /^(?=(["'`]))(?:"[^"]*"|'[^']*'|`[^`]*`)(?:(?<=\\.).*\1|[^\S\n]*[^\s#]|#.*\1)|^(?!["'`])[^#]*[^\s#]#|^#\S/s;

/**
 * Node's `parseEnv` reads each value. It gets one at a time, because some releases take a last comment for an entry,
 * or join a stray line to the next key.
 */
export const parseEnvFile: Parse = (text, allowance) => {
  const { parseEnv } = process.getBuiltinModule("node:util");
  const assignments: (readonly [key: string, value: string, line: number])[] = [];
  for (let at = 0, line = 1; at < text.length; ) {
    SPACE_OR_COMMENT.lastIndex = ASSIGNMENT.lastIndex = at;
    const [whole, key, value = ""] = SPACE_OR_COMMENT.exec(text) ?? ASSIGNMENT.exec(text) ?? [];
    if (!whole) throw new FormatFault(`line ${line} is not KEY=value. Put a value of several lines in quotes`);
    if (key && assignments.push([key.trim(), value.trim(), line]) > allowance.keys)
      throw tooMany("keys", allowance.keys);
    at += whole.length;
    line += lineAt(whole, whole.length) - 1;
  }
  const mapping = new Mapping();
  for (const [key, value, line] of assignments) {
    if (IS_CUT.test(value))
      throw new FormatFault(
        `only a part of the value at line ${line} would be read. Put it whole in quotes of a kind that it lacks`,
      );
    // `parseEnv` takes quadratic time over the `\n`s in double quotes.
    const broken = /^"[^"]*"/.test(value) ? value.split("\\n").join("\n") : value;
    mapping.set(key, (parseEnv(`A=${broken}\n`) as { A?: string }).A ?? "");
    if (looksLikeNoValue(value)) mapping.doubtful.set(key, line);
  }
  return mapping;
};
