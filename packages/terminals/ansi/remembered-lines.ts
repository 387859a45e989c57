import type { Line } from "./cells.js";

const MAX_LINES = 500;

/** Lines by all that decides how they look. The screen skips a line that is the same object as before. */
export class RememberedLines {
  readonly #lines = new Map<string, readonly Line[]>();

  all(looks: string, make: () => readonly Line[]): readonly Line[] {
    if (this.#lines.size >= MAX_LINES) this.#lines.clear();
    const lines = this.#lines.get(looks) ?? make();
    this.#lines.set(looks, lines);
    return lines;
  }

  get(looks: string, make: () => Line): Line {
    return this.all(looks, () => [make()])[0] as Line;
  }
}
