import { type Table, tableText } from "../../../core/index.js";
import { printed, RESET, widthOf } from "../cells.js";
import { type SayLook, under } from "./look.js";

/** The lines of a table that fits in `columns`, beside the rail. They are made as text, since there may be very many. */
export function* tableLines(table: Table, look: SayLook, columns: number, hasColors: boolean): Generator<string> {
  const { rail, box } = look.symbols;
  const { heading, rows, layout } = tableText(table, hasColors);
  const gutter = under(look.gutter(rail), rail);
  const margin = printed(gutter);
  const widths = layout.widths(Math.max(1, columns - widthOf(gutter)));
  const line = (cells: readonly string[], style: string): string => {
    const text = layout.line(cells, widths, look.ellipsis);
    return margin + (style ? style + text.replaceAll(RESET, RESET + style) + RESET : text);
  };
  yield* look.spacing.map(printed);
  yield line(heading, look.heading);
  const across = box[4]?.width === 1 ? box[4].text : "-";
  const rule = widths.map((width) => across.repeat(width));
  yield margin + look.faint + layout.line(rule, widths) + (look.faint && RESET);
  for (const row of rows) yield line(row, look.text);
}
