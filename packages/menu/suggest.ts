import { abbreviate, editDistance, visible } from "../core/index.js";

const LONGEST_COMPARED = 64;
// Every unknown name is compared with every known one, so without a budget a file full of them takes quadratic time.
const COMPARISON_BUDGET = 20_000_000;

/** Quotes a name or a text in a message. */
export function quote(text: string): string {
  return `"${visible(abbreviate(text, 80))}"`;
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
