import { ordinaryKey } from "./key-names.js";
import { KeyParser } from "./key-parser.js";

/**
 * Drops each line of `typed` that has no text, only spaces, cursor keys or the terminal's reports, and so would answer
 * with a default or a highlighted entry. Its first line goes on from the last of `earlier`.
 */
export function withoutBareEnters(earlier: Buffer, typed: Buffer): Buffer {
  const parser = new KeyParser();
  let hasText = false;
  /** Reads up to the next Enter, and says whether its line has text. */
  const nextLine = (): boolean | undefined => {
    for (let key = parser.next(false); key; key = parser.next(false)) {
      const had = hasText;
      const isEnter = ordinaryKey(key).name === "enter";
      hasText = !isEnter && (had || key.text.trim() !== "");
      if (isEnter) return had;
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
