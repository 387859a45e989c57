import { displayWidth, truncateToWidth } from "./display-width.js";
import { stripEscapes } from "./escapes.js";

const GAP = "  ";
// A narrower column says nothing, so the last one is left out instead.
const LEAST_WIDTH = 6;
// One huge cell must not pad every other row to its width.
const MOST_WIDTH = 500;
const NUMBER = /^[-+]?(\d+(,\d{3})*(\.\d+)?(e[-+]?\d+)?%?|Infinity|NaN)$/;

/** Lines up cells, each of one line, in columns. A column that holds only numbers is set to the right. */
export class TableLayout {
  readonly #widths: number[];
  /** For each column: whether all its cells are numbers, or nothing while all are empty. */
  readonly #numeric: (boolean | undefined)[] = [];

  constructor(heading: readonly string[]) {
    this.#widths = heading.map((text) => Math.min(MOST_WIDTH, displayWidth(text)));
  }

  /** Makes room for a row. */
  measure(cells: readonly string[]): void {
    const widths = this.#widths;
    for (let column = 0; column < widths.length; column++) {
      const cell = cells[column];
      if (!cell) continue;
      widths[column] = Math.min(MOST_WIDTH, Math.max(widths[column] as number, displayWidth(cell)));
      if (this.#numeric[column] !== false) this.#numeric[column] = NUMBER.test(stripEscapes(cell));
    }
  }

  isNumeric(column: number): boolean {
    return this.#numeric[column] === true;
  }

  /** The widths of the columns that fit in `room`. The widest text gives way first, and then the last column. */
  widths(room: number = Number.POSITIVE_INFINITY): number[] {
    const all = this.#widths;
    const capped = (cap: number, count: number): number[] =>
      all.slice(0, count).map((width, column) => (this.isNumeric(column) ? width : Math.min(width, cap)));
    // The mark of the columns that are left out takes room too.
    const fits = (cap: number, count: number): boolean =>
      capped(cap, count).reduce((sum, width) => sum + width + GAP.length, count < all.length ? 3 : -GAP.length) <= room;
    let count = Math.min(all.length, Math.max(1, room));
    while (count > 1 && !fits(LEAST_WIDTH, count)) count--;
    let cap = Math.min(room, MOST_WIDTH);
    while (cap > 1 && !fits(cap, count)) cap--;
    return capped(cap, count).map((width) => Math.min(width, room));
  }

  /** A row at its full width, so that text after it stands in no column. */
  padded(line: string, widths: readonly number[]): string {
    const whole = widths.reduce((sum, width) => sum + width + GAP.length, -GAP.length);
    return line + " ".repeat(Math.max(0, whole - displayWidth(line)));
  }

  /** One row. With an `ellipsis`, a cell that is too wide is cut, and so is a row that has more columns than `widths`. */
  line(cells: readonly string[], widths: readonly number[], ellipsis?: string): string {
    let line = "";
    // Spaces are added only before more text, so that no line ends in them.
    let spaces = 0;
    for (let column = 0; column < widths.length; column++) {
      const width = widths[column] as number;
      let cell = cells[column] ?? "";
      let spare = width - displayWidth(cell);
      if (spare < 0 && ellipsis !== undefined) {
        cell = truncateToWidth(cell, width - ellipsis.length) + ellipsis.slice(0, width);
        spare = width - displayWidth(cell);
      }
      const before = this.isNumeric(column) ? Math.max(0, spare) : 0;
      if (cell !== "") line += " ".repeat(spaces + before) + cell;
      spaces = GAP.length + (cell === "" ? spaces + width : Math.max(0, spare) - before);
    }
    return ellipsis && widths.length < this.#widths.length ? line + " ".repeat(spaces) + ellipsis.slice(-1) : line;
  }
}
