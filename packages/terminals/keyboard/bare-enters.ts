import { type Key, ordinaryKey } from "./key-names.js";
import { KeyParser } from "./key-parser.js";
import { lastTyped } from "./typed-text.js";

/** The least that is left of a line after a key. */
function edited(text: string, key: Key): string {
  const { name } = ordinaryKey(key);
  if (name === "backspace" || name === "ctrl+h") return text.slice(0, text.length - lastTyped(text).length);
  return ["enter", "ctrl+u", "ctrl+w", "alt+backspace"].includes(name) ? "" : text + key.text;
}

/**
 * Drops each line of `typed` that has no text, only spaces, cursor keys or the terminal's reports, and so would answer
 * with a default or a highlighted entry. Its first line goes on from the last of `earlier`.
 */
export function withoutBareEnters(earlier: Buffer, typed: Buffer): Buffer {
  const parser = new KeyParser();
  let text = "";
  /** Reads up to the next Enter, and says whether its line has text. */
  const nextLine = (): boolean | undefined => {
    for (let key = parser.next(false); key; key = parser.next(false)) {
      const line = text;
      text = edited(text, key);
      if (ordinaryKey(key).name === "enter") return line.trim() !== "";
    }
    return undefined;
  };
  parser.push(earlier);
  while (nextLine() !== undefined);
  const kept: Buffer[] = [];
  let rest = typed;
  parser.push(rest);
  for (let counts = nextLine(); counts !== undefined; counts = nextLine()) {
    const after = parser.takeBytes();
    if (counts) kept.push(rest.subarray(0, rest.length - after.length));
    rest = after;
    parser.push(rest);
  }
  return Buffer.concat([...kept, rest]);
}
