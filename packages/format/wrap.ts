import { graphemeWidth } from "./display-width.js";
import { splitAtEscapes } from "./escapes.js";
import { graphemeBatches } from "./graphemes.js";

const TAB_STOP = 8;

/**
 * Breaks text into lines of at most `width` cells: at its line ends, then between words, then between graphemes.
 * Tabs become spaces. A grapheme wider than `width` gets a line to itself.
 */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  let line = "";
  let used = 0;
  let gap = 0;
  let word = "";
  let wordWidth = 0;

  const endLine = (): void => {
    lines.push(line);
    line = "";
    used = 0;
    gap = 0;
  };
  const append = (piece: string, cells: number): void => {
    if (cells > 0 && used > 0 && used + gap + cells > width) endLine();
    const spaces = Math.max(0, Math.min(gap, width - used - cells));
    line += " ".repeat(spaces) + piece;
    used += spaces + cells;
    gap = 0;
  };
  const endWord = (): void => {
    if (wordWidth > width) for (const [piece, cells] of pieces(word)) append(piece, cells);
    else if (word) append(word, wordWidth);
    word = "";
    wordWidth = 0;
  };

  for (const [piece, cells] of pieces(text)) {
    if (piece === " " || piece === "\t") {
      endWord();
      gap += piece === " " ? 1 : TAB_STOP - ((used + gap) % TAB_STOP);
    } else if (piece === "\n" || piece === "\r\n" || piece === "\r") {
      endWord();
      endLine();
    } else {
      word += piece;
      wordWidth += cells;
    }
  }
  endWord();
  endLine();
  return lines;
}

/** Each grapheme and escape sequence, with its width. */
function* pieces(text: string): Generator<[string, number]> {
  for (const [index, part] of splitAtEscapes(text).entries()) {
    if (index % 2 === 1) yield [part, 0];
    else for (const batch of graphemeBatches(part)) for (const piece of batch) yield [piece, graphemeWidth(piece)];
  }
}
