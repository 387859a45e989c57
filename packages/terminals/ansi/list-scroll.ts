import type { ListState } from "./list-state.js";

/** The heading above the entry at a position. Filtered entries have none, because their order changes. */
export function headingAt(state: ListState, position: number, top: number): string | undefined {
  const group = state.query === "" ? state.groups.headingOf(position) : undefined;
  return position === top || group !== (group && state.groups.headingOf(position - 1)) ? group : undefined;
}

/** The first position to show, as near to `top` as lets the highlighted entry be seen. */
export function scrollTop(state: ListState, top: number, height: number): number {
  const rowsThrough = (first: number, last: number): number => {
    let rows = 0;
    for (let position = first; position <= last; position++) rows += headingAt(state, position, first) ? 2 : 1;
    return rows;
  };
  const { active, count } = state;
  let first = Math.max(0, active - height + 1, Math.min(top, active, count - 1));
  while (first > 0 && count - first < height && rowsThrough(first - 1, count - 1) <= height) first--;
  while (first < active && rowsThrough(first, active) > height) first++;
  return first;
}
