import { scrollTop as scroll } from "../../core/index.js";
import type { ListState } from "./list-state.js";

/** The heading above the entry at a position. Filtered entries have none, because their order changes. */
export function headingAt(state: ListState, position: number, top: number): string | undefined {
  const group = state.query === "" ? state.groups.headingOf(position) : undefined;
  return position === top || group !== (group && state.groups.headingOf(position - 1)) ? group : undefined;
}

export const scrollTop = (state: ListState, top: number, height: number): number =>
  scroll({ top, active: state.active, count: state.count, height }, (at, first) =>
    headingAt(state, at, first) ? 2 : 1,
  );
