import { InputTooLongError, MAX_INPUT_LENGTH } from "../../core/index.js";
import { graphemes } from "../../format/index.js";
import type { Key } from "./key-names.js";

// Even, so that the window never starts in the middle of a run of flags.
const GRAPHEME_WINDOW = 256;
const [LF, CR, SPACE] = [10, 13, 32];

/** The most of `input.mask` that is used. */
export const MAX_MASK_LENGTH = 16;

export function lastGrapheme(text: string): string {
  return graphemes(text.slice(-GRAPHEME_WINDOW)).at(-1) ?? "";
}

// Hebrew, Arabic, and the scripts of South and Southeast Asia, whose vowel signs and tone marks have keys of their own.
const TYPED_MARK_BY_MARK = /^[\u0590-\u10ff\u1700-\u1cff\ua800-\uabff\u{10a00}-\u{11fff}]/u;

/** What Backspace takes: the last character as a person sees it, or only its last mark where each is typed alone. */
export function lastTyped(text: string): string {
  const grapheme = lastGrapheme(text);
  return grapheme.length > 1 && TYPED_MARK_BY_MARK.test(grapheme) ? ([...grapheme].at(-1) as string) : grapheme;
}

export function firstGrapheme(text: string): string {
  return graphemes(text.slice(0, GRAPHEME_WINDOW))[0] ?? "";
}

/** What a key adds to an answer of `length`. In a single line, a paste's inner line breaks become spaces. */
export function textOf(key: Key, length: number, multiline = false): string {
  if (length + key.text.length > MAX_INPUT_LENGTH) throw new InputTooLongError();
  if (key.name !== "paste") return key.text;
  const bytes = Buffer.from(key.text);
  // In place, because splitting or replacing a paste of millions of lines takes many times its size.
  let size = 0;
  for (let at = 0, wasCr = false, owesSpace = false; at < bytes.length; at++) {
    const byte = bytes[at] as number;
    const isBreak = byte === CR || byte === LF;
    if (!isBreak && owesSpace) bytes[size++] = SPACE;
    if (!isBreak) bytes[size++] = byte;
    else if (multiline && !(wasCr && byte === LF)) bytes[size++] = LF;
    owesSpace = isBreak && !multiline && size > 0;
    wasCr = byte === CR;
  }
  return bytes.toString("utf8", 0, size);
}

/** The reply to a question that wants one key. */
export function singleKeyOf(key: Key): string | undefined {
  if (key.name === "unknown" || key.mayBeReport) return undefined;
  if (key.name === "paste") return firstGrapheme(key.text.trim()) || undefined;
  return key.name === "enter" ? "" : key.text || key.name;
}
