import stringWidth from "string-width";

const MAX_REMEMBERED = 20_000;
const MAX_REMEMBERED_LENGTH = 12;

// The library takes microseconds for a grapheme, and text repeats the same few.
const remembered = new Map<string, number>();

/** The cells that one grapheme takes. */
export function unicodeWidth(grapheme: string): number {
  let width = remembered.get(grapheme);
  if (width === undefined) {
    width = stringWidth(grapheme);
    if (remembered.size === MAX_REMEMBERED) remembered.clear();
    if (grapheme.length <= MAX_REMEMBERED_LENGTH) remembered.set(grapheme, width);
  }
  return width;
}
