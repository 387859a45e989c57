import type { Size } from "../../device/device.js";
import { type Cell, endOf, type Line } from "./cells.js";

/** All that a prompt shows at one moment. */
export interface Frame {
  readonly lines: readonly Line[];
  /** The cell that the cursor is on. It may be just past the end of its line. */
  readonly cursor: { readonly line: number; readonly index: number };
  /** The lines, one row each, that may have moved up or down by one since the last frame. */
  readonly scrolling?: { readonly from: number; readonly to: number } | undefined;
}

const SPACE: Cell = { text: " ", width: 1, style: "" };

/** The rows that a line takes. No cell is wider than two columns, so a short line needs no measuring. */
export function rowsOf(line: Line, columns: number): number {
  return 2 * line.length <= columns ? 1 : endOf(line, columns).row + 1;
}

/** The rows that the first `count` lines take. */
export function heightOf(lines: readonly Line[], columns: number, count: number = lines.length): number {
  let height = 0;
  for (let index = 0; index < count; index++) height += rowsOf(lines[index] as Line, columns);
  return height;
}

/** A frame with the cursor after its last cell. */
export function endingFrame(lines: readonly Line[]): Frame {
  return { lines, cursor: { line: lines.length - 1, index: lines.at(-1)?.length ?? 0 } };
}

/** The same frame, below other lines. */
export function below(above: readonly Line[], frame: Frame): Frame {
  const { lines, cursor, scrolling } = frame;
  const shift = above.length;
  if (shift === 0) return frame;
  return {
    lines: [...above, ...lines],
    cursor: { ...cursor, line: cursor.line + shift },
    scrolling: scrolling && { from: scrolling.from + shift, to: scrolling.to + shift },
  };
}

/** Keeps the rows around the cursor, because the cursor cannot reach a row that has left the screen. */
function clip({ lines, cursor }: Frame, { columns, rows }: Size): Frame {
  const starts = lines.flatMap((cells, line) => {
    let column = 0;
    const wraps = cells.flatMap(({ width }, index) => {
      const wrapsHere = column + width > columns;
      column = (wrapsHere ? 0 : column) + width;
      return wrapsHere ? index : [];
    });
    return [0, ...wraps].map((index) => ({ line, index }));
  });
  const cursorRow = starts.findLastIndex(({ line, index }) => line === cursor.line && index <= cursor.index);
  const top = Math.max(0, Math.min(starts.length - rows, cursorRow - (rows >> 1)));
  const first = starts[top] as Frame["cursor"];
  const past = starts[top + rows] ?? { line: lines.length, index: 0 };
  const kept = lines.slice(first.line, past.index > 0 ? past.line + 1 : past.line).map((cells, offset) => {
    return cells.slice(offset === 0 ? first.index : 0, first.line + offset === past.line ? past.index : undefined);
  });
  const line = cursor.line - first.line;
  return { lines: kept, cursor: { line, index: cursor.index - (line === 0 ? first.index : 0) } };
}

/** Makes a frame fit to be edited on a screen of this size. */
export function fit(frame: Frame, size: Size): Frame {
  const { lines, cursor } = frame;
  const line = lines[cursor.line] as Line;
  // After a full row the cursor belongs on the next one, which exists only once something is written there.
  const needsRow = cursor.index === line.length && endOf(line, size.columns).column >= size.columns;
  const padded = needsRow ? { ...frame, lines: lines.with(cursor.line, [...line, SPACE]) } : frame;
  return heightOf(padded.lines, size.columns) > size.rows ? clip(padded, size) : padded;
}

/** The same frame, from the line of its question on, or under that line. */
export function withQuestion(question: Line, frame: Frame, isUnder: boolean): Frame {
  if (isUnder) return below([question], frame);
  const [first = [], ...rest] = frame.lines;
  return {
    lines: [[...question, ...first], ...rest],
    cursor: { line: 0, index: question.length + frame.cursor.index },
  };
}
