import { KeyParser } from "./key-parser.js";

/** Whether the bytes hold text, and not just spaces, cursor keys or the terminal's reports. */
function hasText(line: string): boolean {
  const parser = new KeyParser();
  parser.push(Buffer.from(line, "latin1"));
  for (let key = parser.next(false); key; key = parser.next(false)) if (key.text.trim() !== "") return true;
  return false;
}

/**
 * Drops each line of `typed` that would answer with a default or a highlighted entry. Its first line goes on from the
 * last of `earlier`.
 */
export function withoutBareEnters(earlier: Buffer, typed: Buffer): Buffer {
  const started = earlier.toString("latin1", Math.max(earlier.lastIndexOf("\r"), earlier.lastIndexOf("\n")) + 1);
  // A keypad in application mode and the kitty protocol have their own ways to say Enter.
  const parts = typed.toString("latin1").split(/(\r|\n|\x1bOM|\x1b\[(?:13|57414)(?:;[\d:]*)?u)/);
  let kept = "";
  for (let at = 0; at < parts.length; at += 2) {
    const [line = "", enter] = parts.slice(at, at + 2);
    if (enter === undefined || hasText(at === 0 ? started + line : line)) kept += line + (enter ?? "");
  }
  return Buffer.from(kept, "latin1");
}
