import { visible } from "../../../core/index.js";
import { displayWidth, graphemes, isPlain } from "../../../format/index.js";

/** One grapheme on the screen, with the escape sequences that switch its style on. */
export interface Cell {
  readonly text: string;
  readonly width: number;
  readonly style: string;
  /** A space that words are not wrapped at. */
  readonly isGlued?: boolean;
}

/** The cells between two line breaks. The terminal wraps them. */
export type Line = readonly Cell[];

/** A place on the screen. A column equal to the width means that the next character wraps. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

// Colour codes and hyperlinks, the escape sequences that do not move the cursor.
const STYLING = /(\x1b\[[\d;:]*m|\x1b\]8;[^\x07\x1b]*(?:\x07|\x1b\\))/;
const TAB_STOP = 8;
export const RESET = "\x1b[0m";

// Nearly all text is so, and a first prompt then compiles none of the patterns that the rest needs.
const isOneCellEach = (text: string): boolean => isPlain(text) && visible(text) === text;

function narrowCells(text: string, style: string): Cell[] {
  const cells: Cell[] = [];
  for (let at = 0; at < text.length; at++) cells.push({ text: text[at] as string, width: 1, style });
  return cells;
}

/** Text from anyone, made harmless. It may have been cut in the middle of a surrogate pair. */
export function cellsOf(text: string, style: string): Cell[] {
  if (isOneCellEach(text)) return narrowCells(text, style);
  const whole = text.replace(/^[\udc00-\udfff]|[\ud800-\udbff]$/g, "");
  return graphemes(visible(whole.replace(/[\t\n]/g, " "))).map((grapheme) => {
    const width = grapheme < "\x7f" && grapheme.length === 1 ? 1 : displayWidth(grapheme);
    // A mark with nothing to sit on would join the cell before it.
    return width === 0
      ? { text: ` ${grapheme}`, width: 1, style }
      : { text: grapheme, width: Math.min(width, 2), style };
  });
}

export const spaces = (count: number): Cell[] => cellsOf(" ".repeat(Math.max(0, count)), "");

export function widthOf(line: Line): number {
  let width = 0;
  for (let index = 0; index < line.length; index++) width += (line[index] as Cell).width;
  return width;
}

const ONE_COLOUR = /^\x1b\[([34])(?:[0-79]|8[;:]5[;:]\d+|8[;:]2(?:[;:]\d*){3})m$/;
const effectOf = (code: string): string => ONE_COLOUR.exec(code)?.[1] ?? code;

/** A code takes the place of an earlier one with the same effect, or each cell's style would grow with the text. */
function withCode(codes: readonly string[], code: string): string[] {
  if (/^\x1b\[0*m$/.test(code)) return [];
  const effect = effectOf(code);
  return [...codes.filter((earlier) => effectOf(earlier) !== effect), code];
}

/** The program's own text, whose line breaks, tabs, colour codes and hyperlinks work. */
export function styledLines(text: string, base: string): Cell[][] {
  if (isOneCellEach(text)) return [narrowCells(text, base)];
  let style = base;
  let codes: string[] = [];
  return text.split(/\r?\n/).map((source) => {
    const line: Cell[] = [];
    let width = 0;
    for (const [index, part] of source.split(STYLING).entries()) {
      if (index % 2 === 0) {
        for (const run of part.split(/(\t)/)) {
          for (const cell of cellsOf(run === "\t" ? " ".repeat(TAB_STOP - (width % TAB_STOP)) : run, style)) {
            line.push(cell);
            width += cell.width;
          }
        }
      } else if (part[1] === "]") line.push({ text: part, width: 0, style });
      else {
        codes = withCode(codes, part);
        style = base + codes.join("");
      }
    }
    return line;
  });
}

/** The text that prints a line. */
export function printed(line: Line): string {
  let style = "";
  let text = "";
  for (const cell of line) {
    if (cell.style !== style) text += (style && RESET) + cell.style;
    style = cell.style;
    text += cell.text;
  }
  return text + (style && RESET);
}

/** Where the cursor is after the first `count` cells. */
export function endOf(line: Line, columns: number, count: number = line.length): Position {
  let row = 0;
  let column = 0;
  for (let index = 0; index < count; index++) {
    const { width } = line[index] as Cell;
    if (column + width > columns) {
      row++;
      column = 0;
    }
    column += width;
  }
  return { row, column };
}

/** Cuts a line to `width` cells, and marks the cut. */
export function truncate(line: Line, width: number, ellipsis: string): Line {
  if (widthOf(line) <= width) return line;
  let room = width - ellipsis.length;
  const kept = line.filter((cell) => {
    room -= cell.width;
    return room >= 0;
  });
  return [...kept, ...cellsOf(ellipsis.slice(0, Math.max(0, width)), kept.at(-1)?.style ?? "")];
}

/** The same cells, kept together when words are wrapped. */
export const glued = (line: Line): Line => line.map((cell) => ({ ...cell, isGlued: true }));
