import { abbreviate, type ProgressState } from "../../../core/index.js";
import { type Cell, cellsOf, type Line, spaces, styledLines, truncate, widthOf } from "../cells.js";
import { type SayLook, under } from "./look.js";
import { hanging, MAX_LAID_OUT } from "./message-lines.js";

const BAR_CELLS = { least: 8, most: 30 };
const ROOM_FOR_FIGURES = 42;
// More than a row can show, even with colour codes.
const MAX_LIVE_LENGTH = 2000;
const ENDINGS = {
  running: "step",
  succeeded: "success",
  finished: "success",
  failed: "failure",
  cancelled: "cancel",
  stopped: "cancel",
} as const;

/** Text as one row, without hyperlinks, whose end a cut could take away. */
function rowOf(text: string, style: string): Line {
  const lines = styledLines(text.slice(0, MAX_LIVE_LENGTH).replace(/\r?\n/g, " "), style);
  return lines.flat().filter((cell) => cell.width > 0);
}

const figureCells = (figures: readonly string[], look: SayLook): Line =>
  cellsOf(figures.map((figure) => `  ${figure}`).join(""), look.faint);

function withBar(label: Line, { value, total = 0 }: ProgressState, look: SayLook, width: number): Line {
  const short = truncate(label, Math.max(1, Math.min(width >> 1, width - BAR_CELLS.least - 8)), look.ellipsis);
  // The bar's length does not depend on the figures, so that it keeps still while they change.
  const length = Math.max(BAR_CELLS.least, Math.min(BAR_CELLS.most, width - widthOf(short) - ROOM_FOR_FIGURES));
  const filled = Math.floor((total === 0 ? 1 : value / total) * length);
  const [full, empty] = look.symbols.bar as [Cell, Cell];
  const bar = Array.from({ length }, (_, index) => (index < filled ? full : { ...empty, style: look.faint }));
  return [...short, ...spaces(short.length > 0 ? 2 : 0), ...bar];
}

/** The row of running work, after its spinner. */
export function runningRow(state: ProgressState, look: SayLook, width: number): Line {
  const label = rowOf(state.label, look.text);
  const row = state.total === undefined ? label : withBar(label, state, look, width);
  const figures = [...state.figures];
  while (figures.length > 0 && widthOf(row) + widthOf(figureCells(figures, look)) > width) figures.pop();
  return [...row, ...figureCells(figures, look)];
}

export const logRow = (text: string, look: SayLook): Line => rowOf(text, look.faint);

/** The rows that stay when work has ended, or has stepped aside for a child process. */
export function lastLines(state: ProgressState, look: SayLook, columns: number): Line[] {
  if (state.state === "cleared") return [];
  const symbol = look.symbols[ENDINGS[state.state]];
  const label: Line[] = styledLines(abbreviate(state.label, MAX_LAID_OUT), look.text);
  if (state.state === "finished" || state.state === "stopped") {
    label.push([...(label.pop() as Line), ...figureCells(state.figures, look)]);
  }
  const margin = under(look.gutter(symbol), look.symbols.rail);
  const log = state.log.flatMap((text) => styledLines(abbreviate(text, MAX_LAID_OUT), look.faint));
  return [
    ...look.spacing,
    ...hanging(symbol, label, look, columns),
    ...hanging([], log, look, columns - widthOf(margin)).map((row) => [...margin, ...row]),
  ];
}
