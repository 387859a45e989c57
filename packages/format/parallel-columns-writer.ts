import { carryStyles } from "./carry-styles.js";
import { FormatError, kindOf } from "./format-error.js";
import { checkOptions, ofType, sizeFrom } from "./options.js";
import { pad } from "./pad.js";
import { wrap } from "./wrap.js";

/** Where rows go: any text terminal, or just an object with `println(text)`. */
export type LineOutput =
  | { print(text: string): void; println(): void }
  | { rawPrint(text: string): void; println(): void }
  | { println(text: string): void };

/** The settings of a `ParallelColumnsWriter`. */
export interface ParallelColumnsOptions {
  /** Goes between each two columns. Default nothing. */
  separator?: string;
}

interface Column {
  readonly width: number;
  /** The number of the row that this column's next line goes into. */
  depth: number;
}

/**
 * Writes several flows of text side by side. Each column fills from the top at its own pace, and a row is written once
 * every column has reached it.
 *
 * @example
 * const columns = new ParallelColumnsWriter(terminal, [12, 40], { separator: "  " });
 * columns.writeln(["--force", "Overwrite files that exist"]);
 * columns.close();
 */
export class ParallelColumnsWriter {
  readonly #output: LineOutput;
  readonly #columns: readonly Column[];
  readonly #separator: string;
  /** The cells of the rows that wait, by row number. */
  readonly #rows = new Map<number, Map<Column, string>>();
  #written = 0;
  #closed = false;

  /** @param widths The width of each column, in terminal cells. */
  constructor(output: LineOutput, widths: readonly number[], options: ParallelColumnsOptions = {}) {
    if (typeof output?.println !== "function") {
      throw new FormatError("INVALID_ARGUMENT", "ParallelColumnsWriter needs a terminal, or an object with println.");
    }
    if (!Array.isArray(widths) || widths.length === 0) {
      throw new FormatError("INVALID_OPTION", "ParallelColumnsWriter needs an array of at least one column width.");
    }
    this.#output = output;
    this.#columns = Array.from(widths, (width, index) => {
      sizeFrom(1)(width, `The width of column ${index + 1}`);
      return { width, depth: 0 };
    });
    this.#separator = checkOptions(options, { separator: ofType("string") }, "ParallelColumnsWriter").separator ?? "";
  }

  /**
   * Adds text to each column whose entry is not `null` or `undefined`. Texts given together start on the same row.
   * Text that is wider than its column wraps.
   */
  writeln(texts: readonly (string | null | undefined)[]): void {
    const entries = this.#perColumn("writeln", texts, "string");
    const top = deepest(entries.map(([column]) => column));
    for (const [column, text] of entries) {
      column.depth = top;
      for (const line of carryStyles(wrap(text, column.width))) {
        const row = this.#rows.get(column.depth) ?? new Map<Column, string>();
        this.#rows.set(column.depth++, row.set(column, line));
      }
    }
    this.#writeFullRows();
  }

  /** Fills the columns marked `true` (by default, all) with blank lines down to the deepest of them. */
  align(which: readonly boolean[] = this.#columns.map(() => true)): void {
    const entries = this.#perColumn("align", which, "boolean");
    const chosen = entries.filter(([, marked]) => marked).map(([column]) => column);
    const depth = deepest(chosen);
    for (const column of chosen) column.depth = depth;
    this.#writeFullRows();
  }

  /** Writes the rows that still wait. The terminal stays open, and a second call does nothing. */
  close(): void {
    if (this.#closed) return;
    this.align();
    this.#closed = true;
  }

  /** Checks a call's array, and pairs the entries that it has with their columns. */
  #perColumn<T>(method: string, entries: readonly (T | null | undefined)[], type: string): [Column, T][] {
    if (this.#closed) throw new FormatError("WRITER_CLOSED", `${method} was called after close.`);
    const count = this.#columns.length;
    if (!Array.isArray(entries) || entries.length !== count) {
      const got = Array.isArray(entries) ? entries.length : kindOf(entries);
      throw new FormatError(
        "INVALID_ARGUMENT",
        `${method} needs an array with an entry for each column (${count}), but got ${got}.`,
      );
    }
    return this.#columns.flatMap((column, index): [Column, T][] => {
      const entry = entries[index];
      if (entry === null || entry === undefined) return [];
      if (typeof entry === type) return [[column, entry]];
      throw new FormatError(
        "INVALID_ARGUMENT",
        `${method} needs a ${type} for column ${index + 1}, but got ${kindOf(entry)}.`,
      );
    });
  }

  #writeFullRows(): void {
    while (this.#columns.every((column) => column.depth > this.#written)) {
      const row = this.#rows.get(this.#written);
      const cells = this.#columns.map((column) => pad(row?.get(column) ?? "", column.width, "left"));
      writeLine(this.#output, cells.join(this.#separator).trimEnd());
      this.#rows.delete(this.#written++);
    }
  }
}

function deepest(columns: readonly Column[]): number {
  return columns.reduce((depth, column) => Math.max(depth, column.depth), 0);
}

/** The `println` of a terminal with only the three basic methods takes no text. */
function writeLine(output: LineOutput, line: string): void {
  if ("print" in output) {
    output.print(line);
    output.println();
  } else if ("rawPrint" in output) {
    output.rawPrint(line);
    output.println();
  } else {
    output.println(line);
  }
}
