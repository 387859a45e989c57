import { abbreviate, type ProgressState } from "../../../core/index.js";
import { type Cell, cellsOf, type Line, spaces, styledLines, truncate, widthOf } from "../screen/cells.js";
import { hanging, MAX_LAID_OUT } from "./message-lines.js";
import { type SayTheme, under } from "./theme.js";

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

const figureCells = (figures: readonly string[], theme: SayTheme): Line =>
  cellsOf(figures.map((figure) => `  ${figure}`).join(""), theme.faint);

function withBar(label: Line, { value, total = 0 }: ProgressState, theme: SayTheme, width: number): Line {
  const short = truncate(label, Math.max(1, Math.min(width >> 1, width - BAR_CELLS.least - 8)), theme.ellipsis);
  // The bar's length does not depend on the figures, so that it keeps still while they change.
  const length = Math.max(BAR_CELLS.least, Math.min(BAR_CELLS.most, width - widthOf(short) - ROOM_FOR_FIGURES));
  const filled = Math.floor((total === 0 ? 1 : value / total) * length);
  const [full, empty] = theme.symbols.bar as [Cell, Cell];
  const bar = Array.from({ length }, (_, index) => (index < filled ? full : { ...empty, style: theme.faint }));
  return [...short, ...spaces(short.length > 0 ? 2 : 0), ...bar];
}

/** The row of running work, after its spinner. */
export function runningRow(state: ProgressState, theme: SayTheme, width: number): Line {
  const label = rowOf(state.label, theme.text);
  const row = state.total === undefined ? label : withBar(label, state, theme, width);
  const figures = [...state.figures];
  while (figures.length > 0 && widthOf(row) + widthOf(figureCells(figures, theme)) > width) figures.pop();
  return [...row, ...figureCells(figures, theme)];
}

export const logRow = (text: string, theme: SayTheme): Line => rowOf(text, theme.faint);

/** The rows that stay when work has ended, or has stepped aside for a child process. */
export function lastLines(state: ProgressState, theme: SayTheme, columns: number): Line[] {
  if (state.state === "cleared") return [];
  const symbol = theme.symbols[ENDINGS[state.state]];
  const label: Line[] = styledLines(abbreviate(state.label, MAX_LAID_OUT), theme.text);
  if (state.state === "finished" || state.state === "stopped") {
    label.push([...(label.pop() as Line), ...figureCells(state.figures, theme)]);
  }
  const margin = under(theme.gutter(symbol), theme.symbols.rail);
  const log = state.log.flatMap((text) => styledLines(abbreviate(text, MAX_LAID_OUT), theme.faint));
  return [
    ...theme.spacing,
    ...hanging(symbol, label, theme, columns),
    ...hanging([], log, theme, columns - widthOf(margin)).map((row) => [...margin, ...row]),
  ];
}
