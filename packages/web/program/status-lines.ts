import type { StatusLine } from "../protocol.js";

// A page's width is not known, and it wraps what does not fit.
const COLUMNS = 72;

/** Gives a line of at most `width` cells. */
export type DrawStatus = (width: number, unicode: boolean) => string;

/** The lines that stay below a page's printed text, by their owners. None outlasts the run. */
export class StatusLines {
  readonly #owners = new Map<object, { draw: DrawStatus; release: (() => void) | undefined }>();

  set(owner: object, draw: DrawStatus | undefined, release?: () => void): void {
    if (draw) this.#owners.set(owner, { draw, release });
    else this.#owners.delete(owner);
  }

  drawn(): StatusLine[] {
    return Array.from(this.#owners.values(), ({ draw }) => ({ text: draw(COLUMNS, true) }));
  }

  releaseAll(): void {
    for (const { release } of this.#owners.values()) release?.();
    this.#owners.clear();
  }
}
