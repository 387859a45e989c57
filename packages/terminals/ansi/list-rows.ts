import type { Size } from "../device/device.js";
import { cellsOf, type Line, spaces, truncate, widthOf } from "./cells.js";
import { splitAtMatch } from "./list-filter.js";
import { headingAt } from "./list-scroll.js";
import type { ListState } from "./list-state.js";
import type { RememberedLines } from "./remembered-lines.js";
import type { Theme } from "./theme.js";

function entryRow(state: ListState, position: number, theme: Theme, width: number): Line {
  const { choices } = state;
  const index = state.indexAt(position);
  const { label, hint, disabled } = choices.at(index);
  const isActive = position === state.active;
  const dim = theme.style("hint");
  const style = disabled ? dim : theme.style(isActive ? "active" : "prompt");
  const pointer = cellsOf(`${theme.symbol("pointer")} `, theme.style("active"));
  const isChecked = state.ticked.has(index);
  const box = choices.multiple ? `${theme.symbol(isChecked ? "checked" : "unchecked")} ` : "";
  const number = choices.numbered ? `${String(index + 1).padStart(String(choices.count).length)}: ` : "";
  // No more than the row can hold is laid out, however long the label is.
  const [before, match, after] = splitAtMatch(label.slice(0, 16 * width), state.query);
  const row = [
    ...(isActive ? pointer : spaces(widthOf(pointer))),
    ...cellsOf(box, isChecked ? theme.style("active") : dim),
    ...cellsOf(number, isActive ? style : dim),
    ...cellsOf(before, style),
    ...cellsOf(match, style + theme.style("match")),
    ...cellsOf(after, style),
    ...cellsOf(((hint ? `  ${hint}` : "") + (disabled ? ` (${disabled})` : "")).slice(0, 16 * width), dim),
  ];
  return truncate(row, width, theme.ellipsis);
}

/** The rows from the position `top` on that fit in `size`, in the classic layout. */
export function listRows(state: ListState, top: number, theme: Theme, size: Size, remembered: RememberedLines): Line[] {
  const { rows: height, columns: width } = size;
  const rows: Line[] = [];
  for (let position = top; position < state.count && rows.length < height; position++) {
    const heading = height > 1 ? headingAt(state, position, top) : undefined;
    if (heading) rows.push(truncate(cellsOf(heading, theme.style("hint")), width, theme.ellipsis));
    const index = state.indexAt(position);
    const looks = `${index} ${position === state.active} ${state.ticked.has(index)} ${width} ${state.query}`;
    rows.push(remembered.get(looks, () => entryRow(state, position, theme, width)));
  }
  return rows.slice(0, height);
}
