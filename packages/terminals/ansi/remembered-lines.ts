import type { Line } from "./cells.js";

const MAX_LINES = 500;

/** Lines by all that decides how they look. The screen skips a line that is the same object as before. */
export class RememberedLines<Kept = Line> {
  readonly #lines = new Map<string | number, Kept>();

  get(looks: string | number, make: () => Kept): Kept {
    const known = this.#lines.get(looks);
    if (known) return known;
    if (this.#lines.size >= MAX_LINES) this.#lines.clear();
    const made = make();
    this.#lines.set(looks, made);
    return made;
  }
}
