import {
  ConfigurationError,
  inPieces,
  isIterable,
  plainTable,
  type TextTerminal,
  tableText,
} from "../../core/index.js";
import type { TableOptions } from "./say-functions.js";

/** A row may have its members from a class, but `constructor` and its kin are no data. */
const memberOf = (row: object, key: string): unknown =>
  key in Object.prototype && !Object.hasOwn(row, key) ? undefined : Reflect.get(row, key);

function keysIn(rows: readonly object[]): string[] {
  const keys = new Set<string>();
  for (const row of rows) for (const key of Object.keys(row)) keys.add(key);
  return [...keys];
}

/** Gives a table to the terminal as data, or else prints it uncut. */
export function sayTable(terminal: TextTerminal, given: Iterable<object>, options: TableOptions = {}): void {
  const rows = isIterable(given) ? [...given] : undefined;
  if (!rows?.every((row) => typeof row === "object" && row !== null)) {
    throw new ConfigurationError("The rows of say.table must be an array of objects.");
  }
  const { columns = keysIn(rows) } = options;
  if (Array.isArray(options) || !Array.isArray(columns) || columns.some((key) => typeof key !== "string")) {
    throw new ConfigurationError('The options of say.table must name the keys to show, as in { columns: ["name"] }.');
  }
  if (columns.length === 0) return;
  const table = { columns, rows: rows.map((row) => columns.map((key) => memberOf(row, key))) };
  if (terminal.showTable && terminal.showTable(table) !== false) return;
  for (const piece of inPieces(plainTable(tableText(table)))) terminal.print(piece);
}
