import { isPlain } from "./plain-text.js";

// Intl.Segmenter copies its whole input for each segment in Node 20, so it only ever sees a short window.
const WINDOW = 256;

let segmenter: Intl.Segmenter | undefined;

/** Splits text into what people see as characters: a letter with its accents, a flag, a family emoji. */
export function graphemes(text: string): string[] {
  if (isPlain(text)) return splitPlain(text);
  const all: string[] = [];
  for (const batch of graphemeBatches(text)) all.push(...batch);
  return all;
}

/** How many graphemes text has, counted without keeping them. */
export function graphemeCount(text: string): number {
  if (isPlain(text) && !text.includes("\r\n")) return text.length;
  let count = 0;
  for (const batch of graphemeBatches(text)) count += batch.length;
  return count;
}

/** The graphemes of text, a few at a time, in linear time and constant memory. */
export function* graphemeBatches(text: string): Generator<string[]> {
  let start = 0;
  while (start < text.length) {
    const window = windowAt(text, start, WINDOW);
    const batch = isPlain(window) ? splitPlain(window) : Array.from(segment(window), (part) => part.segment);
    let end = start + window.length;
    if (end < text.length) {
      // The last grapheme may go on past the window, so the next window starts with it.
      end -= batch.pop()?.length ?? 0;
      if (end === start) {
        const long = longGraphemeAt(text, start);
        batch.push(long);
        end += long.length;
      }
    }
    yield batch;
    start = end;
  }
}

function longGraphemeAt(text: string, start: number): string {
  for (let size = 2 * WINDOW; ; size *= 2) {
    const window = windowAt(text, start, size);
    const first = segment(window).containing(0)?.segment ?? window;
    if (first.length < window.length || start + window.length === text.length) return first;
  }
}

/** Never ends inside a surrogate pair, whose first half alone would look like the start of a grapheme. */
function windowAt(text: string, start: number, size: number): string {
  const end = start + size;
  return text.slice(start, (text.codePointAt(end - 1) ?? 0) > 0xffff ? end + 1 : end);
}

function splitPlain(text: string): string[] {
  return text.includes("\r\n") ? (text.match(/\r\n|./gs) ?? []) : text.split("");
}

function segment(text: string): Intl.Segments {
  segmenter ??= new Intl.Segmenter("en");
  return segmenter.segment(text);
}
