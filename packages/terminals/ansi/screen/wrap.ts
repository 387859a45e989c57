import { type Cell, type Line, spaces, truncate, widthOf } from "./cells.js";

const breaks = (cell: Cell | undefined): boolean => cell?.text === " " && !cell.isGlued;

/**
 * Cuts a line into rows of `width` columns, at words where it can. No cell is lost: one space may hang past a row's end.
 * Among the first `whole` cells no word is cut, so that a URL can be copied: its row is left for the terminal to wrap.
 */
export function wrap(line: Line, width: number, whole = 0): Line[] {
  const rows: Line[] = [];
  let start = 0;
  let used = 0;
  // Where the last word began, and the columns before it.
  let word = { index: 0, used: 0 };
  for (let index = 0; index < line.length; index++) {
    const cell = line[index] as Cell;
    const previous = line[index - 1];
    const isSpace = breaks(cell);
    if (!isSpace && (breaks(previous) || previous?.width === 2 || cell.width === 2)) word = { index, used };
    while (index > start && used + cell.width > width + Number(isSpace)) {
      const isInLongWord = index < whole && (isSpace ? !breaks(previous) : word.index <= start);
      if (isInLongWord) break;
      const cut = word.index > start && !isSpace ? word : { index, used };
      rows.push(line.slice(start, cut.index));
      start = cut.index;
      used -= cut.used;
    }
    used += cell.width;
  }
  return [...rows, start === 0 ? line : line.slice(start)];
}

/** The row and the place in it of a cell of the line that was wrapped. */
export function placeIn(rows: readonly Line[], index: number): { line: number; index: number } {
  let line = 0;
  let left = index;
  while (line < rows.length - 1 && left >= (rows[line] as Line).length) left -= (rows[line++] as Line).length;
  return { line, index: left };
}

/** The first `count` rows, with a mark if there were more. */
export function firstRows(rows: readonly Line[], count: number, width: number, ellipsis: string): Line[] {
  if (rows.length <= count) return [...rows];
  const last = rows[count - 1] as Line;
  const room = Math.min(width, widthOf(last) + ellipsis.length);
  return [...rows.slice(0, count - 1), truncate([...last, ...spaces(width + 1)], room, ellipsis)];
}
