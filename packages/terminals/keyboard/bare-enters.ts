import { lastTyped } from "../../core/index.js";
import { type Key, ordinaryKey } from "./key-names.js";
import { KeyParser } from "./key-parser.js";

/** The least that is left of a line after a key. */
function edited(text: string, key: Key): string {
  const { name } = ordinaryKey(key);
  if (name === "backspace" || name === "ctrl+h") return text.slice(0, text.length - lastTyped(text).length);
  // These end the read, and must not be dropped with an Enter after them.
  if (name === "ctrl+c" || name === "ctrl+d") return text + name;
  return ["enter", "ctrl+u", "ctrl+w", "alt+backspace"].includes(name) ? "" : text + key.text;
}

/** Cuts `typed` after each Enter. Its first line goes on from the last of `earlier`. */
function* linesIn(earlier: Buffer, typed: Buffer): Generator<{ bytes: Buffer; hasText: boolean; isWhole: boolean }> {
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
  let rest = typed;
  parser.push(rest);
  for (let hasText = nextLine(); hasText !== undefined; hasText = nextLine()) {
    const after = parser.takeBytes();
    yield { bytes: rest.subarray(0, rest.length - after.length), hasText, isWhole: true };
    rest = after;
    parser.push(rest);
  }
  yield { bytes: rest, hasText: text.trim() !== "", isWhole: false };
}

/** Drops each line that has only spaces, cursor keys or reports, and so would answer with a default or a highlighted entry. */
export function withoutBareEnters(earlier: Buffer, typed: Buffer): Buffer {
  const kept = [...linesIn(earlier, typed)].filter(({ hasText, isWhole }) => hasText || !isWhole);
  return Buffer.concat(kept.map(({ bytes }) => bytes));
}

/** The same, up to the first line that has text. */
export function withoutLeadingEnters(typed: Buffer): { readonly rest: Buffer; readonly hasText: boolean } {
  let start = 0;
  for (const { bytes, hasText, isWhole } of linesIn(Buffer.alloc(0), typed)) {
    if (hasText) return { rest: typed.subarray(start), hasText };
    if (isWhole) start += bytes.length;
  }
  return { rest: typed.subarray(start), hasText: false };
}
