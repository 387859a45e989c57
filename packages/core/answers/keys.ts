import { VARIABLE_PREFIX } from "../dialogue/answerer.js";
import type { Asking } from "../dialogue/asking.js";
import { lastLineOf } from "../dialogue/labels.js";
import { fold, toHalfWidth } from "../text/fold.js";
import { isAscii } from "../text/visible.js";

function wordsOf(text: string): string[] {
  // Unicode classes are slow to compile, so ASCII keys do without.
  return text.match(isAscii(text) ? /[a-z\d]+/gi : /[\p{L}\p{N}\p{M}]+/gu) ?? [];
}

const DIGIT = /\p{Nd}/u;
const isDigit = (unit = ""): boolean => (unit < "\x80" ? unit >= "0" && unit <= "9" : DIGIT.test(unit));

/** What is left of a key without its case, accents, spaces and punctuation. Numbers stay apart: `1.10` is not `11.0`. */
export function normalKey(key: string): string {
  const words = wordsOf(fold(toHalfWidth(key)));
  return words.map((word, at) => (isDigit(word[0]) && isDigit(words[at - 1]?.at(-1)) ? `_${word}` : word)).join("");
}

/** A key with the signs inside it, which tell `C++` from `C#`. Keys that agree in this are one question's. */
export function signedKey(key: string): string {
  const text = fold(toHalfWidth(key)).replace(/(?<=\d)[\s_]+(?=\d)|([\s_¿¡]+)/g, (_, gap) => (gap ? "" : " "));
  let end = text.length;
  while (end > 0 && "?:.!>。".includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

/** Whether a key is a bare name, as people write them, and not the copy of a prompt. */
export function isName(key: string): boolean {
  return wordsOf(key).join("").length === key.replace(/[\s_.-]/g, "").length;
}

function signsOfNumbers(key: string): string {
  return (
    toHalfWidth(key)
      .match(/(?<![a-z\d])[-.](?=\d)|(?<=\d)[^\s\w](?=\d)/gi)
      ?.join("") ?? ""
  );
}

/** Whether a supplied key may stand for a question's, with which it shares its `normalKey`. */
export function leavesSignsOut(supplied: string, asked: string): boolean {
  // A variable's name can hold no sign at all, while `set 5` could have said `set -5`.
  return isName(supplied) && (!/[\s.-]/.test(supplied) || signsOfNumbers(supplied) === signsOfNumbers(asked));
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
