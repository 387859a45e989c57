import { type Format, FormatFault, lineAt, repeatedKey, VERSION_KEY } from "./format.js";

/** The index after the string that starts at `start`. */
function endOfString(text: string, start: number): number {
  let index = start + 1;
  while (text[index] !== '"') index += text[index] === "\\" ? 2 : 1;
  return index + 1;
}

/** In valid JSON, quotes numbers and booleans to keep their spelling, and numbers the keys to keep repeats. */
function protect(text: string): string {
  const token = /"|true|false|-?\d[\d.eE+-]*/g;
  const colon = /\s*:/y;
  const parts: string[] = [];
  let done = 0;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const isString = match[0] === '"';
    if (isString) token.lastIndex = endOfString(text, match.index);
    colon.lastIndex = token.lastIndex;
    if (isString && !colon.test(text)) continue;
    parts.push(text.slice(done, match.index), isString ? `"${match.index}:` : `"${match[0]}"`);
    done = match.index + match[0].length;
  }
  return parts.join("") + text.slice(done);
}

function toMap(_key: string, value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  const map = new Map<string, unknown>();
  for (const [numbered, member] of Object.entries(value)) {
    const key = numbered.slice(numbered.indexOf(":") + 1);
    if (map.has(key)) throw repeatedKey(key);
    map.set(key, member);
  }
  return map;
}

export const jsonFormat: Format = {
  parse(text) {
    try {
      JSON.parse(text);
    } catch (error) {
      const offset = / at position (\d+)/.exec((error as Error).message)?.[1];
      throw new FormatFault(`it is not valid JSON${offset ? ` at line ${lineAt(text, Number(offset))}` : ""}`);
    }
    return JSON.parse(protect(text), toMap);
  },
  write(entries, version) {
    const lines = [[VERSION_KEY, version], ...entries].map((pair) =>
      pair.map((part) => JSON.stringify(part)).join(": "),
    );
    return `{\n  ${lines.join(",\n  ")}\n}\n`;
  },
};
