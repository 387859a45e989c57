import { cursorTo, eraseEndLine } from "ansi-escapes";
import { type Line, printed, truncate, widthOf } from "./cells.js";
import type { Frame } from "./frame.js";

/** Clears the row on which the cursor was left at `column`. If somebody has written on from there, the spaces wrap, and that stays. */
export function clearOwnRow(column: number, columns: number): string {
  return `${" ".repeat(Math.max(0, columns - column))}\r${eraseEndLine}`;
}

/** Draws frames among the output of another process, and so never moves up: all but the cursor's row is printed anew when it changes. */
export class AppendingScreen {
  readonly height = 1;
  #printed = "";
  #column: number;

  /** `drawn` is what the current line already holds. */
  constructor(drawn: Line) {
    this.#column = widthOf(drawn);
  }

  erase(columns: number): string {
    const bytes = clearOwnRow(this.#column % columns, columns);
    this.#column = 0;
    return bytes;
  }

  draw({ lines, cursor }: Frame, columns: number): string {
    const others = lines.flatMap((line, index) => (index === cursor.line ? [] : `${printed(line)}\r\n`)).join("");
    const bytes = this.erase(columns) + (others === this.#printed ? "" : others);
    this.#printed = others;
    const line = lines[cursor.line] as Line;
    let start = cursor.index;
    while (start > 0 && this.#column + (line[start - 1]?.width ?? 0) < columns)
      this.#column += line[--start]?.width ?? 0;
    return bytes + printed(truncate(line.slice(start), columns - 1, "")) + cursorTo(this.#column);
  }
}
