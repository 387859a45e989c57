import { abbreviate, visible } from "../core/index.js";

const LONGEST_COMPARED = 64;
// Every unknown name is compared with every known one, so without a budget a file full of them takes quadratic time.
const COMPARISON_BUDGET = 20_000_000;

/** Quotes a name or a text in a message. */
export function quote(text: string): string {
  return `"${visible(abbreviate(text, 80))}"`;
}

/** The fewest insertions, deletions, replacements and swaps of neighbours that turn `a` into `b`. */
function editDistance(a: string, b: string): number {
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

/** Gives ` Did you mean "…"?` with the nearest of the known names, or nothing if none is near. */
export type Suggest = (name: string, known: Iterable<string>) => string;

/** Makes the suggestions of one report. */
export function createSuggester(): Suggest {
  let budget = COMPARISON_BUDGET;
  return (name, known) => {
    if (name.length > LONGEST_COMPARED) return "";
    const wanted = name.toLowerCase();
    let nearest: string | undefined;
    let limit = Math.max(2, Math.floor(name.length / 2));
    for (const candidate of known) {
      if (--budget < 0) return "";
      if (Math.abs(candidate.length - name.length) > limit) continue;
      budget -= name.length * candidate.length;
      const distance = editDistance(wanted, candidate.toLowerCase());
      if (distance > limit || distance >= Math.max(name.length, candidate.length)) continue;
      nearest = candidate;
      limit = distance - 1;
    }
    return nearest === undefined ? "" : ` Did you mean ${quote(nearest)}?`;
  };
}
