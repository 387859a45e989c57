/** The fewest insertions, deletions, replacements and swaps of neighbours that turn `a` into `b`. */
export function editDistance(a: string, b: string): number {
  let earlier: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const swap = i > 0 && j > 0 && a[i] === b[j - 1] && a[i - 1] === b[j] ? (earlier[j - 1] as number) + 1 : Infinity;
      const replace = (last[j] as number) + (a[i] === b[j] ? 0 : 1);
      row.push(Math.min(swap, replace, (last[j + 1] as number) + 1, (row[j] as number) + 1));
    }
    [earlier, last] = [last, row];
  }
  return last[b.length] as number;
}
