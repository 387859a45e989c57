import type { ProgressState } from "../../../core/index.js";
import type { Size } from "../../device/device.js";
import { cellsOf, type Line, spaces, truncate, widthOf } from "../cells.js";
import { printable, type SayLook, under } from "./look.js";
import { logRow, runningRow } from "./progress-lines.js";

/** Running work, with the look that it started in. */
export interface Entry {
  state: ProgressState;
  readonly look: SayLook;
}

/** The rows of all running work, and the bytes that turn its spinners from the first of those rows. */
export interface BoardFrame {
  readonly lines: readonly Line[];
  readonly turns: readonly string[];
}

// A terminal echoes Ctrl+C as two characters, which must not wrap.
const MARGIN = 3;
const INDENT = 2;

/** Each entry with its depth, after the one that started it. */
function inTreeOrder(entries: ReadonlyMap<number, Entry>): [Entry, number][] {
  const children = new Map<number | undefined, Entry[]>();
  for (const entry of entries.values()) {
    const { parent } = entry.state;
    const key = parent !== undefined && entries.has(parent) ? parent : undefined;
    if (!children.get(key)?.push(entry)) children.set(key, [entry]);
  }
  const below = (id: number | undefined, depth: number): [Entry, number][] =>
    (children.get(id) ?? []).flatMap((entry) => [[entry, depth], ...below(entry.state.id, depth + 1)]);
  return below(undefined, 0);
}

/** On a small screen, logged lines give way first, and then the latest work. */
export function boardFrame(entries: ReadonlyMap<number, Entry>, { columns, rows }: Size, turn: number): BoardFrame {
  const all = inTreeOrder(entries);
  const first = (all[0] as [Entry, number])[0].look;
  const lines = rows > first.spacing.length + 2 ? [...first.spacing] : [];
  const room = Math.max(1, rows - 1 - lines.length);
  const shown = all.slice(0, all.length > room ? Math.max(1, room - 1) : room);
  const logRoom = Math.floor((room - all.length) / (shown.filter(([{ state }]) => state.log.length > 0).length || 1));
  const width = Math.max(1, columns - MARGIN);
  const turns = first.symbols.spinner.map(() => "");
  for (const [{ state, look }, depth] of shown) {
    const { spinner, rail } = look.symbols;
    const glyph = (at: number): Line => spinner.slice(at % spinner.length, (at % spinner.length) + 1);
    const gutter = look.gutter(glyph(turn));
    const margin = (levels: number): Line => [...under(gutter, rail), ...spaces(INDENT * levels)];
    const indent = depth === 0 ? [] : margin(depth - 1);
    const place = `${lines.length > 0 ? `\x1b[${lines.length}B` : ""}\x1b[${widthOf(indent) + 1}G`;
    if (widthOf(indent) < width) {
      for (const at of turns.keys()) turns[at] += `\x1b7${place}${printable([glyph(at)], "")}\x1b8`;
    }
    const lead = [...indent, ...gutter];
    lines.push([...lead, ...runningRow(state, look, width - widthOf(lead))]);
    const logMargin = under(lead, rail);
    for (const text of logRoom > 0 ? state.log.slice(-logRoom) : []) lines.push([...logMargin, ...logRow(text, look)]);
  }
  if (shown.length < all.length && room > 1) lines.push(cellsOf(`+${all.length - shown.length}`, first.faint));
  return { lines: lines.map((line) => truncate(line, width, first.ellipsis)), turns };
}
