import { VARIABLE_PREFIX } from "../dialogue/answerer.js";
import type { Asking } from "../dialogue/asking.js";
import { lastLineOf } from "../dialogue/wording/labels.js";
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

const LEADING_SIGNS = /(?<![a-z\d])[-.](?=\d)/gi;
const SIGNS_BETWEEN_DIGITS = /(?<=\d)[^\s\w](?=\d)/g;

function agreeIn(signs: RegExp, ...keys: readonly [string, string]): boolean {
  const [one, other] = keys.map((key) => toHalfWidth(key).match(signs)?.join(""));
  return one === other;
}

/** Whether a name may stand for a question's key, with which it shares its `normalKey`. */
export function leavesSignsOut(supplied: string, asked: string): boolean {
  // `db/host` is as much a name for `dbHost` as `db.host` is.
  const name = isName(asked) ? supplied.replace(/(?<=[a-z])[/:](?=[a-z])/gi, ".") : supplied;
  if (!isName(name)) return false;
  const separators = new Set(name.match(/[\s.-]/g));
  // A variable's name can hold no sign at all, while `set 5` could have said `set -5`.
  if (separators.size === 0) return true;
  // `python-3-11` has one sign for every gap, between its numbers too.
  const isSlug = separators.size === 1 && /\D[\s.-]/.test(name);
  return agreeIn(LEADING_SIGNS, name, asked) && (isSlug || agreeIn(SIGNS_BETWEEN_DIGITS, name, asked));
}

/** Whether both are one word, and differ only in its hyphens, as `Email:` and `E-mail:` do. */
export function differsInHyphens(supplied: string, asked: string): boolean {
  const joined = (key: string): string => signedKey(key).replace(/(?<=[a-z])-(?=[a-z])/g, "");
  return !/\s/.test(supplied.trim() + asked.trim()) && joined(supplied) === joined(asked);
}

/** Without the punctuation of a sentence. After a digit, a quote is feet or inches. */
function withoutProse(key: string): string {
  return signedKey(toHalfWidth(key).replace(/(?<!\d)['"`‘’“”„«»]|[()؟]|,(?=\s)/g, ""));
}

/** Whether a key is a question's but for quotes, brackets and commas, and an ornament at either end, as in `> Name *`. */
export function differsInProse(supplied: string, asked: string): boolean {
  const parts = asked.trim().split(/\s+/);
  const isWord = (part: string): boolean => wordsOf(part.replace(/\ufe0f/g, "")).length > 0;
  const [first, last] = [parts.findIndex(isWord), parts.findLastIndex(isWord)];
  // Only these can close a prompt without meaning something: `Delete /` is not `Delete`.
  const end = /^[*›»❯→:?>]*$/.test(parts.slice(last + 1).join("")) ? last + 1 : parts.length;
  const prose = withoutProse(supplied);
  return [asked, parts.slice(first, end).join(" ")].some((key) => withoutProse(key) === prose);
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
