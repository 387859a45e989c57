import type { ProgressState } from "../../../core/index.js";
import type { Size } from "../../device/device.js";
import { cellsOf, type Line, spaces, truncate, widthOf } from "../screen/cells.js";
import { logRow, runningRow } from "./progress-lines.js";
import { printable, type SayTheme, under } from "./theme.js";

/** Running work, with the theme that it started in. */
export interface Entry {
  state: ProgressState;
  readonly theme: SayTheme;
}

/** The rows of all running work, and the bytes that turn its spinners from the first of those rows. */
export interface BoardFrame {
  readonly lines: readonly Line[];
  readonly turns: readonly string[];
}

// A terminal echoes Ctrl+C as two characters, which must not wrap.
const MARGIN = 3;
const INDENT = 2;

/** A row of the board: running work, or the label of a task that waits after it. */
type Row = readonly [entry: Entry, depth: number, waitingLabel?: string];

/** Each entry after the one that started it, and before those that wait for it. */
function inTreeOrder(entries: ReadonlyMap<number, Entry>): Row[] {
  const children = new Map<number | undefined, Entry[]>();
  for (const entry of entries.values()) {
    const { parent } = entry.state;
    const key = parent !== undefined && entries.has(parent) ? parent : undefined;
    if (!children.get(key)?.push(entry)) children.set(key, [entry]);
  }
  const below = (id: number | undefined, depth: number): Row[] =>
    (children.get(id) ?? []).flatMap((entry) => [
      [entry, depth],
      ...below(entry.state.id, depth + 1),
      ...(entry.state.waiting?.labels ?? []).map((label): Row => [entry, depth, label]),
    ]);
  return below(undefined, 0);
}

/** On a small screen, waiting tasks give way first, then logged lines, and then the latest work. */
export function boardFrame(entries: ReadonlyMap<number, Entry>, { columns, rows }: Size, turn: number): BoardFrame {
  const all = inTreeOrder(entries);
  const first = (all[0] as Row)[0].theme;
  const lines = rows > first.spacing.length + 2 ? [...first.spacing] : [];
  const room = Math.max(1, rows - 1 - lines.length);
  const states = Array.from(entries.values(), ({ state }) => state);
  const total = states.reduce((sum, { waiting }) => sum + 1 + (waiting?.count ?? 0), 0);
  const logs = states.map(({ log }) => log.length).filter((length) => length > 0);
  const logRoom = Math.floor((room - Math.min(total, entries.size + 1)) / (logs.length || 1));
  const left = logs.reduce((free, length) => free - Math.min(length, Math.max(0, logRoom)), room);
  const count = total > Math.min(left, all.length) ? Math.max(1, left - 1) : left;
  let waitingRoom = count - entries.size;
  const shown = all.filter((row) => row[2] === undefined || waitingRoom-- > 0).slice(0, count);
  const width = Math.max(1, columns - MARGIN);
  const turns = first.symbols.spinner.map(() => "");
  for (const [{ state, theme }, depth, waitingLabel] of shown) {
    const { spinner, rail } = theme.symbols;
    const glyph = (at: number): Line => spinner.slice(at % spinner.length, (at % spinner.length) + 1);
    const gutter = theme.gutter(glyph(turn));
    const margin = (levels: number): Line => [...under(gutter, rail), ...spaces(INDENT * levels)];
    const indent = depth === 0 ? [] : margin(depth - 1);
    if (waitingLabel !== undefined) {
      lines.push([...indent, ...theme.gutter(theme.symbols.waiting), ...logRow(waitingLabel, theme)]);
      continue;
    }
    const place = `${lines.length > 0 ? `\x1b[${lines.length}B` : ""}\x1b[${widthOf(indent) + 1}G`;
    if (widthOf(indent) < width) {
      for (const at of turns.keys()) turns[at] += `\x1b7${place}${printable([glyph(at)], "")}\x1b8`;
    }
    const lead = [...indent, ...gutter];
    lines.push([...lead, ...runningRow(state, theme, width - widthOf(lead))]);
    const logMargin = under(lead, rail);
    for (const text of logRoom > 0 ? state.log.slice(-logRoom) : []) lines.push([...logMargin, ...logRow(text, theme)]);
  }
  if (shown.length < total && room > 1) lines.push(cellsOf(`+${total - shown.length}`, first.faint));
  return { lines: lines.map((line) => truncate(line, width, first.ellipsis)), turns };
}
