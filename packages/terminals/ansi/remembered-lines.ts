import type { Line } from "./cells.js";

const MAX_LINES = 500;

/** Lines by all that decides how they look. The screen skips a line that is the same object as before. */
export class RememberedLines {
  readonly #lines = new Map<string, Line>();

  get(looks: string, make: () => Line): Line {
    if (this.#lines.size >= MAX_LINES) this.#lines.clear();
    const line = this.#lines.get(looks) ?? make();
    this.#lines.set(looks, line);
    return line;
  }
}
