import { type Table, tableText } from "../../../core/index.js";
import { printed, RESET, widthOf } from "../screen/cells.js";
import { type SayTheme, under } from "./theme.js";

/** The lines of a table that fits in `columns`, beside the rail. They are made as text, since there may be very many. */
export function* tableLines(table: Table, theme: SayTheme, columns: number, hasColors: boolean): Generator<string> {
  const { rail, box } = theme.symbols;
  const { heading, rows, layout } = tableText(table, hasColors);
  const gutter = under(theme.gutter(rail), rail);
  const margin = printed(gutter);
  const widths = layout.widths(Math.max(1, columns - widthOf(gutter)));
  const line = (cells: readonly string[], style: string): string => {
    const text = layout.line(cells, widths, theme.ellipsis);
    return margin + (style ? style + text.replaceAll(RESET, RESET + style) + RESET : text);
  };
  yield* theme.spacing.map(printed);
  yield line(heading, theme.heading);
  const across = box[4]?.width === 1 ? box[4].text : "-";
  const rule = widths.map((width) => across.repeat(width));
  yield margin + theme.faint + layout.line(rule, widths) + (theme.faint && RESET);
  for (const row of rows) yield line(row, theme.text);
}
