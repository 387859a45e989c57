import type { StatusLine } from "../protocol.js";

/** The lines that stay below a page's printed text, by their owners. None outlasts the run. */
export class StatusLines {
  readonly #owners = new Map<unknown, { line: StatusLine; release: (() => void) | undefined }>();

  /** Says whether that changed anything. */
  set(owner: unknown, line: StatusLine | undefined, release?: () => void): boolean {
    const before = this.#owners.get(owner)?.line;
    if (line) this.#owners.set(owner, { line, release });
    else this.#owners.delete(owner);
    return JSON.stringify(before) !== JSON.stringify(line);
  }

  has(owner: unknown): boolean {
    return this.#owners.has(owner);
  }

  drawn(): StatusLine[] {
    return Array.from(this.#owners.values(), ({ line }) => line);
  }

  releaseAll(): void {
    for (const { release } of [...this.#owners.values()].reverse()) release?.();
    this.#owners.clear();
  }
}
