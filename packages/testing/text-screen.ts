import { displayWidth, graphemes } from "../format/index.js";
import type { Size } from "../terminals/index.js";

const CONTROL = /(\x1b\[[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)|[\x00-\x1f\x7f])/;
const TAB_STOP = 8;

/**
 * The text that a terminal would show, for the sequences that textio writes. It stands in for a full emulator, because
 * those parse asynchronously and a blocking read cannot wait for one.
 */
export class TextScreen {
  readonly #size: Size;
  /** Rows that have scrolled away too. A wide character is followed by an empty cell. */
  readonly #rows: string[][] = [[]];
  #top = 0;
  #row = 0;
  #column = 0;

  constructor(size: Size) {
    this.#size = size;
  }

  get cursor(): { row: number; column: number } {
    return { row: this.#row, column: this.#column };
  }

  get text(): string {
    const lines = Array.from(this.#rows, (cells = []) =>
      Array.from(cells, (cell) => cell ?? " ")
        .join("")
        .trimEnd(),
    );
    return lines.join("\n").trimEnd();
  }

  write(text: string): void {
    for (const [index, part] of text.split(CONTROL).entries()) {
      if (index % 2 === 0) for (const grapheme of graphemes(part)) this.#put(grapheme);
      else if (part === "\n") this.#newLine();
      else if (part === "\r") this.#column = 0;
      else if (part === "\b") this.#obey("D", 1);
      else if (part === "\t") this.#obey("C", TAB_STOP - (this.#column % TAB_STOP));
      else if (part[1] === "[") this.#obey(part.at(-1) as string, Number.parseInt(part.slice(2), 10) || 0);
    }
  }

  get #cells(): string[] {
    this.#rows[this.#row] ??= [];
    return this.#rows[this.#row] as string[];
  }

  #newLine(): void {
    this.#column = 0;
    this.#top = Math.max(this.#top, ++this.#row - this.#size.rows + 1);
  }

  #put(grapheme: string): void {
    const width = displayWidth(grapheme);
    if (width === 0) return;
    if (this.#column + width > this.#size.columns) this.#newLine();
    const cells = this.#cells;
    if (cells[this.#column] === "") cells[this.#column - 1] = " ";
    for (let cell = 0; cell < width; cell++) cells[this.#column++] = cell === 0 ? grapheme : "";
    if (cells[this.#column] === "") cells[this.#column] = " ";
  }

  #obey(command: string, argument: number): void {
    const count = Math.max(1, argument);
    const { columns, rows } = this.#size;
    const column = Math.min(this.#column, columns - 1);
    const moveTo = (row: number, toColumn: number): void => {
      this.#row = Math.max(this.#top, Math.min(row, this.#top + rows - 1));
      this.#column = Math.max(0, Math.min(toColumn, columns - 1));
    };
    if (command === "A" || command === "B") moveTo(this.#row + (command === "A" ? -count : count), column);
    if (command === "C" || command === "D") moveTo(this.#row, column + (command === "D" ? -count : count));
    if (command === "G") moveTo(this.#row, count - 1);
    if (command === "H") moveTo(this.#top, 0);
    if (command === "K" || command === "J") this.#cells.splice(argument === 2 ? 0 : column);
    if (command === "J") this.#rows.splice(argument === 2 ? this.#top : this.#row + 1);
    if (command === "M") this.#rows.splice(this.#row, 1);
    if (command === "L") this.#rows.splice(this.#row, 0, []);
  }
}
