import { VARIABLE_PREFIX } from "../dialogue/answerer.js";
import type { Asking } from "../dialogue/asking.js";
import { lastLineOf } from "../dialogue/labels.js";
import { fold, toHalfWidth } from "../text/fold.js";
import { isAscii } from "../text/visible.js";

function wordsOf(text: string): string[] {
  // Unicode classes are slow to compile, so ASCII keys do without.
  return text.match(isAscii(text) ? /[a-z\d]+/gi : /[\p{L}\p{N}\p{M}]+/gu) ?? [];
}

/** What is left of a key without its case, accents, spaces and punctuation. */
export function normalKey(key: string): string {
  return wordsOf(fold(toHalfWidth(key))).join("");
}

/** A question's key: its form field, else its item name, else its prompt's last line. */
export function keyOf<T>({ definition, request }: Asking<T>): string {
  const key = request.key ?? definition.itemName ?? lastLineOf(request.prompt);
  return normalKey(key) === "" ? "answer" : key;
}

/** The environment variable that answers a key. */
export function variableFor(key: string): string {
  const spaced = toHalfWidth(key).replace(/([a-z\d])([A-Z])/g, "$1 $2");
  return VARIABLE_PREFIX + wordsOf(fold(spaced)).join("_").normalize().toUpperCase();
}
