import { cursorBackward, cursorDown, cursorForward, cursorTo, cursorUp, eraseDown, eraseEndLine } from "ansi-escapes";
import { type Cell, endOf, type Line, type Position, RESET } from "./cells.js";
import { endingFrame, type Frame, heightOf, rowsOf } from "./frame.js";

const DELETE_ROW = "\x1b[M";
const INSERT_ROW = "\x1b[L";

// These run for every key, long before V8 optimizes them, and a callback for each cell would cost as much as all the rest.

/** How many cells two lines share at their start. */
function sharedStart(a: Line, b: Line): number {
  const limit = Math.min(a.length, b.length);
  let count = 0;
  while (count < limit && (a[count] === b[count] || sameCell(a[count] as Cell, b[count] as Cell))) count++;
  return count;
}

/** Where the last difference ends between two lines of one length, or `start` if there is none after that. */
function changeEnd(a: Line, b: Line, start: number): number {
  let last = a.length - 1;
  while (last >= start && (a[last] === b[last] || sameCell(a[last] as Cell, b[last] as Cell))) last--;
  return last + 1;
}

function sameCell(a: Cell, b: Cell): boolean {
  return a.text === b.text && a.style === b.style;
}

function sameLine(a: Line | undefined, b: Line | undefined): boolean {
  return a !== undefined && (a === b || (a.length === b?.length && changeEnd(a, b, 0) === 0));
}

function isNarrow(line: Line, start = 0, end = line.length): boolean {
  for (let index = start; index < end; index++) {
    const { width, text } = line[index] as Cell;
    if (width !== 1 || text.length !== 1) return false;
  }
  return true;
}

function cursorOf({ lines, cursor }: Frame, columns: number): Position {
  const top = heightOf(lines, columns, cursor.line);
  const line = lines[cursor.line] as Line;
  const { row, column } = endOf(line, columns, cursor.index);
  const wraps = cursor.index < line.length && column + (line[cursor.index] as Cell).width > columns;
  return wraps ? { row: top + row + 1, column: 0 } : { row: top + row, column };
}

/** A resize wraps the old lines anew, but xterm.js leaves the cursor's own as it is. Too low a count erases no earlier line. */
function rowAfterResize(frame: Frame, before: number, after: number): number {
  const above = (columns: number): number => heightOf(frame.lines, columns, frame.cursor.line);
  const within = (columns: number): number => cursorOf(frame, columns).row - above(columns);
  return above(after) + Math.min(within(before), within(after));
}

/** Knows what a prompt has drawn, and gives the fewest bytes that turn it into the next frame. It does no I/O. */
export class Screen {
  #height: number;
  #frame: Frame;
  #columns: number;
  #at: Position;
  #output = "";
  /** Terminals disagree on the width of some characters. Once one is drawn, only absolute columns are safe. */
  #widthsAreSure = true;

  /** `drawn` is what the current line already holds. */
  constructor(drawn: Line, columns: number) {
    this.#frame = endingFrame([drawn]);
    this.#columns = columns;
    this.#at = endOf(drawn, columns);
    this.#height = this.#at.row + 1;
  }

  /** The rows of the last frame. */
  get height(): number {
    return this.#height;
  }

  draw(frame: Frame, columns: number): string {
    const afresh = columns !== this.#columns;
    if (afresh) {
      this.#at = { row: rowAfterResize(this.#frame, this.#columns, columns), column: columns };
      this.#columns = columns;
      this.#moveTo({ row: 0, column: 0 });
      this.#output += `${eraseEndLine} ${eraseDown}\r`;
    }
    const old = afresh ? [[]] : this.#scroll(frame);
    let top = 0;
    let aligned = true;
    for (let index = 0; index < frame.lines.length; index++) {
      const line = frame.lines[index] as Line;
      const before: Line | undefined = aligned ? old[index] : undefined;
      const height = rowsOf(line, columns);
      if (before !== line) this.#drawLine(top, before, line);
      aligned = before !== undefined && (before === line || rowsOf(before, columns) === height);
      top += height;
    }
    if (!afresh && this.#height > top) {
      this.#moveTo({ row: top, column: 0 });
      this.#output += eraseDown;
    }
    this.#moveTo(cursorOf(frame, columns));
    this.#height = top;
    this.#frame = frame;
    const output = this.#output;
    this.#output = "";
    return output;
  }

  /** Lets the terminal move a list that has scrolled by one row. Gives the lines that it then shows. */
  #scroll({ lines, scrolling }: Frame): readonly Line[] {
    const { lines: old, scrolling: before } = this.#frame;
    if (!scrolling || scrolling.from !== before?.from || scrolling.to !== before.to) return old;
    const { from, to } = scrolling;
    // Only the end that has no highlight tells: the other one changes either way.
    const hasMoved = (at: number, by: number): boolean =>
      sameLine(lines[at], old[at + by]) && !sameLine(lines[at], old[at]);
    const shift = to - from < 3 ? 0 : hasMoved(from, 1) ? 1 : hasMoved(to - 1, -1) ? -1 : 0;
    if (shift === 0) return old;
    const deleted = shift === 1 ? from : to - 1;
    const inserted = shift === 1 ? to - 1 : from;
    const offset = heightOf(old, this.#columns, from) - from;
    this.#moveTo({ row: offset + deleted, column: 0 });
    this.#output += DELETE_ROW;
    this.#moveTo({ row: offset + inserted, column: 0 });
    this.#output += INSERT_ROW;
    return old.toSpliced(deleted, 1).toSpliced(inserted, 0, []);
  }

  /** Without `old`, the row may hold anything or not exist yet. */
  #drawLine(top: number, old: Line | undefined, line: Line): void {
    const columns = this.#columns;
    if (old) {
      let start = sharedStart(old, line);
      const isSameLength = old.length === line.length;
      if (isSameLength && start === line.length) return;
      // The terminal joins two rows into one line only if text runs over the margin. No cell is wider than two.
      if (2 * start >= columns && endOf(line, columns, start).column >= columns) start--;
      // The whole line counts: a terminal that shows wide text may draw the symbols before it wide too.
      const inStep = isSameLength && isNarrow(old) && isNarrow(line);
      const { row, column } = endOf(line, columns, start);
      this.#moveTo({ row: top + row, column });
      this.#writeCells(line, start, inStep ? changeEnd(old, line, start) : line.length);
      const onlyAppends = start === old.length && start > 0 && this.#at.row === top + row;
      if (inStep || onlyAppends) return;
    } else {
      this.#moveTo({ row: top - 1, column: this.#at.column }, false);
      this.#output += "\r\n";
      this.#at = { row: top, column: 0 };
      this.#writeCells(line, 0, line.length);
    }
    // In the last column this would erase the character there.
    if (this.#at.column < columns) this.#output += eraseEndLine;
  }

  #writeCells(line: Line, start: number, end: number): void {
    let { row, column } = this.#at;
    let style = "";
    for (let index = start; index < end; index++) {
      const cell = line[index] as Cell;
      if (column + cell.width > this.#columns) {
        // A wide character skips the last cell of a row, and would leave its old content.
        if (column < this.#columns) this.#output += eraseEndLine;
        row++;
        column = 0;
      }
      if (cell.style !== style) this.#output += (style && RESET) + cell.style;
      style = cell.style;
      this.#output += cell.text;
      column += cell.width;
    }
    this.#output += style && RESET;
    this.#at = { row, column };
    this.#widthsAreSure &&= isNarrow(line, start, end);
  }

  #moveTo({ row, column }: Position, columnMatters = true): void {
    const down = row - this.#at.row;
    const right = column - this.#at.column;
    if (down !== 0) this.#output += down > 0 ? cursorDown(down) : cursorUp(-down);
    if (columnMatters && right !== 0) {
      // A relative move spares text that someone else left at the start of the row.
      const relative = down === 0 && this.#widthsAreSure && this.#at.column < this.#columns;
      if (relative) this.#output += right > 0 ? cursorForward(right) : cursorBackward(-right);
      else this.#output += column === 0 ? "\r" : cursorTo(column);
    }
    this.#at = { row, column };
  }
}
