import type { Size } from "../device/device.js";
import { cellsOf, type Line, truncate } from "./cells.js";
import { splitAtMatch } from "./list-filter.js";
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
    ...(isActive ? pointer : pointer.flatMap((cell) => cellsOf(" ".repeat(cell.width), ""))),
    ...cellsOf(box, isChecked ? theme.style("active") : dim),
    ...cellsOf(number, isActive ? style : dim),
    ...cellsOf(before, style),
    ...cellsOf(match, style + theme.style("match")),
    ...cellsOf(after, style),
    ...cellsOf(((hint ? `  ${hint}` : "") + (disabled ? ` (${disabled})` : "")).slice(0, 16 * width), dim),
  ];
  return truncate(row, width, theme.ellipsis);
}

/** The heading above the entry at a position. Filtered entries have none, because their order changes. */
export function headingAt(state: ListState, position: number, top: number): string | undefined {
  const group = state.query === "" ? state.groupOf(position) : undefined;
  return position === top || group !== (group && state.groupOf(position - 1)) ? group : undefined;
}

/** The first position to show, as near to `top` as lets the highlighted entry be seen. */
export function scrollTop(state: ListState, top: number, height: number): number {
  const rowsThrough = (first: number, last: number): number => {
    let rows = 0;
    for (let position = first; position <= last; position++) rows += headingAt(state, position, first) ? 2 : 1;
    return rows;
  };
  let first = Math.max(0, state.active - height + 1, Math.min(top, state.active, state.count - 1));
  while (first > 0 && state.count - first < height && rowsThrough(first - 1, state.count - 1) <= height) first--;
  while (first < state.active && rowsThrough(first, state.active) > height) first++;
  return first;
}

/** The rows from the position `top` on that fit in `size`. */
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
