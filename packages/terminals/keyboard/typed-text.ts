import { firstGrapheme, InputTooLongError, MAX_INPUT_LENGTH } from "../../core/index.js";
import type { Key } from "./key-names.js";

const [LF, CR, SPACE] = [10, 13, 32];

/** The most of `input.mask` that is used. */
export const MAX_MASK_LENGTH = 16;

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
