import type { Line } from "./cells.js";

const MAX_LINES = 500;

/** A cache of lines, whose key must hold all that affects their appearance. The screen skips a line that is the same object as before. */
export class LineCache<Kept = Line> {
  readonly #lines = new Map<string | number, Kept>();

  get(key: string | number, make: () => Kept): Kept {
    const known = this.#lines.get(key);
    if (known) return known;
    if (this.#lines.size >= MAX_LINES) this.#lines.clear();
    const made = make();
    this.#lines.set(key, made);
    return made;
  }
}
