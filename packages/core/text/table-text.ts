import { loadTable, type TableLayout } from "../../format/index.js";
import type { Table } from "../terminal/message.js";
import { keepingStyleCodes, visible, withoutHyperlinks, withoutStyleCodes } from "./visible.js";

const UNPRINTABLE = /[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/;

function textOf(value: unknown): string {
  if (typeof value !== "object" || value === null) return String(value ?? "");
  if (value instanceof Date) return value.toJSON() ?? String(value);
  if (value instanceof Map || value instanceof Set) return textOf([...value]);
  if (!Array.isArray(value) && typeof value.toString === "function" && value.toString !== Object.prototype.toString)
    return String(value);
  try {
    return JSON.stringify(value, (_, member) => (typeof member === "bigint" ? String(member) : member)) ?? "";
  } catch {
    // It holds itself.
    return Object.prototype.toString.call(value);
  }
}

/** Any value as one line of a table, with no control character but the colour codes that it `keepsStyles`. */
export function cellText(value: unknown, keepsStyles = false): string {
  const text = textOf(value);
  if (!UNPRINTABLE.test(text)) return text;
  const line = withoutHyperlinks(text).replace(/\r\n|[\t\n\r\u2028\u2029]/g, " ");
  return keepsStyles ? keepingStyleCodes(line, visible) : visible(withoutStyleCodes(line));
}

/** A table's cells as text, with the layout that has measured them. */
export interface TableText {
  readonly heading: readonly string[];
  readonly rows: readonly (readonly string[])[];
  readonly layout: TableLayout;
}

export function tableText(table: Table, keepsStyles = false): TableText {
  const texts = (cells: readonly unknown[]): string[] => cells.map((cell) => cellText(cell, keepsStyles));
  const [heading, rows] = [texts(table.columns), table.rows.map(texts)];
  const layout = new (loadTable().TableLayout)(heading);
  for (const row of rows) layout.measure(row);
  return { heading, rows, layout };
}

/** The heading, a rule and the rows, uncut. */
export function* plainTable({ heading, rows, layout }: TableText): Generator<string> {
  const widths = layout.widths();
  const rule = widths.map((width) => "-".repeat(width));
  for (const part of [[heading, rule], rows]) for (const cells of part) yield layout.line(cells, widths);
}

/** Joins lines into pieces, since one write for each is slow, and one for all takes much memory. */
export function* inPieces(lines: Iterable<string>): Generator<string> {
  let piece = "";
  for (const line of lines) {
    piece += `${line}\n`;
    if (piece.length < 64 * 1024) continue;
    yield piece;
    piece = "";
  }
  if (piece !== "") yield piece;
}
