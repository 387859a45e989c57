const SHOWN_LINES = 5;

/** A tool redraws its progress after each carriage return, and may erase the row first. */
function lastDrawingOf(line: string): string {
  const drawings = line.replace(/\x1b\[[012]?K/g, "").split("\r");
  return drawings.findLast((drawing) => drawing !== "") ?? "";
}

/** The last lines that a task has logged: those to show while it runs, and those that stay if it fails. */
export class LoggedLines {
  readonly #shown: number;
  readonly #kept: number;
  #lines: string[] = [];

  constructor(shown: number = SHOWN_LINES, kept: number = shown) {
    this.#shown = shown;
    this.#kept = kept;
  }

  /** Gives the lines of this text. */
  add(text: string): string[] {
    const added = text
      .replace(/\r?\n$/, "")
      .split("\n")
      .map(lastDrawingOf);
    for (const line of added) this.#lines.push(line);
    const needed = Math.max(this.#shown, this.#kept);
    if (this.#lines.length > 2 * needed) this.#lines = this.#last(needed);
    return added;
  }

  clear(): void {
    this.#lines = [];
  }

  current(isRunning: boolean): string[] {
    return this.#last(isRunning ? this.#shown : this.#kept);
  }

  #last(count: number): string[] {
    return this.#lines.slice(Math.max(0, this.#lines.length - count));
  }
}
