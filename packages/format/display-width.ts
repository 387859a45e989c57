import { mapVisible, stripEscapes } from "./escapes.js";
import { graphemeBatches } from "./graphemes.js";
import { isPlain } from "./plain-text.js";
import { loadUnicodeWidth } from "./unicode-width.lazy.js";

let unicodeWidth: ((grapheme: string) => number) | undefined;

/** The terminal cells that text takes. Escape sequences and control characters, tabs too, take none. */
export function displayWidth(text: string): number {
  const visible = stripEscapes(text);
  if (isPlain(visible)) return plainWidth(visible);
  let width = 0;
  for (const batch of graphemeBatches(visible)) {
    for (const grapheme of batch) width += graphemeWidth(grapheme);
  }
  return width;
}

/** The cells that one grapheme takes. */
export function graphemeWidth(grapheme: string): number {
  if (isPlain(grapheme)) return plainWidth(grapheme);
  unicodeWidth ??= loadUnicodeWidth().unicodeWidth;
  return unicodeWidth(grapheme);
}

/**
 * The longest start of text that fits in `width` cells, in whole graphemes. All escape sequences stay, so a colour
 * that was switched on is also switched off.
 */
export function truncateToWidth(text: string, width: number): string {
  if (width <= 0) return "";
  let keep = fittingLength(stripEscapes(text), width);
  return mapVisible(text, (run) => {
    const kept = run.slice(0, keep);
    keep -= kept.length;
    return kept;
  });
}

function fittingLength(visible: string, width: number): number {
  let length = 0;
  let room = width;
  for (const batch of graphemeBatches(visible)) {
    for (const grapheme of batch) {
      const cells = graphemeWidth(grapheme);
      if (room === 0 || cells > room) return length;
      room -= cells;
      length += grapheme.length;
    }
  }
  return length;
}

function plainWidth(text: string): number {
  let width = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= 0x20 && code !== 0x7f) width++;
  }
  return width;
}
