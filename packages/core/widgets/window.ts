/** A list that is taller than the space it has. */
export interface ScrollWindow {
  /** The position of the first entry that showed last time. */
  readonly top: number;
  /** The position of the entry that must show. */
  readonly active: number;
  readonly count: number;
  /** How many rows there are. */
  readonly height: number;
}

/**
 * The position of the first entry to show: as near to `top` as keeps the active entry in view and the window full.
 * `rowsOf` gives the rows that an entry takes when the window starts at `top`, by default one.
 */
export function scrollTop(
  { top, active, count, height }: ScrollWindow,
  rowsOf: (position: number, top: number) => number = () => 1,
): number {
  const rowsThrough = (first: number, last: number): number => {
    let rows = 0;
    for (let position = first; position <= last; position++) rows += rowsOf(position, first);
    return rows;
  };
  let first = Math.max(0, active - height + 1, Math.min(top, active, count - 1));
  while (first > 0 && count - first < height && rowsThrough(first - 1, count - 1) <= height) first--;
  while (first < active && rowsThrough(first, active) > height) first++;
  return first;
}
