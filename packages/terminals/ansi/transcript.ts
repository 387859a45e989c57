import { cursorDown, cursorTo, cursorUp, eraseDown, eraseEndLine } from "ansi-escapes";
import type { Size } from "../device/device.js";
import { endOf, type Position, styledLines } from "./screen/cells.js";

// Far more than any screen holds, so a mark this far back has scrolled away.
const MAX_KEPT = 256 * 1024;
export const MAX_LINE: number = 16 * 1024;
const MOVES_ROW = /\x1b(\[[\d;]*[ABEFHJ]|c)/g;
const NOT_STYLING =
  /\x1b\[[0-?]*[ -/]*[@-ln-~]|\x1b\[[<-?][0-?]*m|\x1b[=>]|\x1b\](?!8;)[^\x07\x1b]*(\x07|\x1b\\)|[\x00-\x06\x08\x0b\x0c\x0e-\x1a]|(?<!\x1b\]8;[^\x07]*)\x07/g;

function positionAfter(text: string, columns: number): Position {
  let top = 0;
  let end: Position = { row: 0, column: 0 };
  for (const [index, part] of text.split(/([\r\n])/).entries()) {
    if (index % 2 === 1) top += end.row + (part === "\n" ? 1 : 0);
    else end = endOf(styledLines(part, "")[0] ?? [], columns);
  }
  return { row: top + end.row, column: end.column };
}

/** Whole lines of the transcript that may yet be replaced: the names of the marks around them. */
export interface Block {
  readonly start: symbol;
  readonly end: symbol;
}

const END = "end";
const isEnd = (name: string | symbol): boolean => typeof name === "symbol" && name.description === END;

export const newBlock = (): Block => ({ start: Symbol(), end: Symbol(END) });

/** The end of what has been printed: the current line, and all since the oldest mark. It does no I/O. */
export class Transcript {
  #text = "";
  readonly #marks = new Map<string | symbol, number>();

  add(text: string, block?: Block): void {
    if (block) this.mark(block.start);
    const pieces = text.slice(-MAX_KEPT).split(MOVES_ROW);
    if (pieces.length > 1) this.clear();
    if (this.#text.length + text.length > MAX_KEPT) this.#marks.clear();
    const added = pieces.at(-1) as string;
    this.#text += added.replace(/\x1b\[[01]?G/g, "\r").replace(NOT_STYLING, "");
    if (block) this.mark(block.end);
    if (this.#marks.size === 0) this.#text = this.line;
  }

  clear(): void {
    this.#text = "";
    this.#marks.clear();
  }

  get #lineStart(): number {
    return Math.max(this.#text.lastIndexOf("\n"), this.#text.lastIndexOf("\r")) + 1;
  }

  /** What stands before the cursor. */
  get line(): string {
    return this.#text.slice(this.#lineStart).slice(-MAX_LINE);
  }

  /** Gives the current line to a prompt, which adds it again when it has finished. */
  takeLine(): string {
    const { line } = this;
    this.#text = this.#text.slice(0, this.#lineStart);
    return line;
  }

  mark(name: string | symbol): void {
    this.#marks.set(name, this.#text.length);
  }

  forget(name: string | symbol): void {
    this.#marks.delete(name);
  }

  #startOfLineAt(offset: number): number {
    return offset === 0 ? 0 : this.#text.lastIndexOf("\n", offset - 1) + 1;
  }

  #rowsSince(offset: number, columns: number): number {
    const start = this.#startOfLineAt(offset);
    const rowAt = (end?: number): number => positionAfter(this.#text.slice(start, end), columns).row;
    return rowAt() - rowAt(offset);
  }

  /** Drops the marks that are off the screen once it has been filled to `extraRows` below the cursor. */
  expire({ columns, rows }: Size, extraRows = 0): void {
    // Oldest first, because a mark after one that is on the screen needs no measuring.
    for (const [name, offset] of [...this.#marks].sort(([, a], [, b]) => a - b)) {
      const hasScrolled = this.#text.slice(offset).split("\n", rows + 1).length + extraRows > rows;
      if (!hasScrolled && this.#rowsSince(offset, columns) + extraRows < rows) break;
      this.#marks.delete(name);
    }
    if (this.#marks.size === 0) this.#text = this.line;
    const unneeded = this.#marks.size === 0 ? 0 : this.#startOfLineAt(Math.min(...this.#marks.values()));
    this.#text = this.#text.slice(unneeded);
    for (const [name, offset] of this.#marks) this.#marks.set(name, offset - unneeded);
  }

  /** The bytes that put `text` in the place of a block and print again what followed it, unless it has scrolled away. */
  replace(block: Block, text: string, size: Size): string | undefined {
    this.expire(size);
    const [from, to] = [this.#marks.get(block.start), this.#marks.get(block.end)];
    if (from === undefined || to === undefined) return undefined;
    const again = text + this.#text.slice(to);
    // An empty block shares its place with the end of the one before it, which stays.
    const later = [...this.#marks].filter(
      ([name, offset]) => offset > to || name === block.end || (offset === to && name !== block.start && !isEnd(name)),
    );
    const bytes = this.#rewind(from, size.columns, true);
    this.#text += again;
    for (const [name, offset] of later) this.#marks.set(name, offset - to + from + text.length);
    if (text === "") this.forgetBlock(block);
    return bytes + again.replace(/\r?\n/g, "\r\n");
  }

  /** Whether the block is on the screen, and starts a line. */
  canPrecede({ start }: Block, size: Size): boolean {
    this.expire(size);
    const offset = this.#marks.get(start);
    return offset !== undefined && offset === this.#startOfLineAt(offset);
  }

  /** Makes `block` an empty one just before `next`, to be filled by `replace`. */
  placeBefore(block: Block, next: Block): void {
    const offset = this.#marks.get(next.start);
    if (offset !== undefined) this.#marks.set(block.start, offset).set(block.end, offset);
  }

  forgetBlock({ start, end }: Block): void {
    this.forget(start);
    this.forget(end);
  }

  /** Keeps only the program's own bookmarks. */
  forgetBlocks(): void {
    for (const name of this.#marks.keys()) if (typeof name === "symbol") this.forget(name);
  }

  /** The bytes that go back to a mark and erase all after it, unless it is unknown or has scrolled away. */
  rewindTo(name: string | symbol, size: Size): string | undefined {
    this.expire(size);
    const offset = this.#marks.get(name);
    return offset === undefined ? undefined : this.#rewind(offset, size.columns, true);
  }

  /** The bytes that go back to the start of the current line, over all the rows that it has wrapped to. */
  rewindLine(size: Size, erase: boolean): string {
    this.expire(size);
    return this.#rewind(this.#lineStart, size.columns, erase);
  }

  #rewind(offset: number, columns: number, erase: boolean): string {
    const rows = this.#rowsSince(offset, columns);
    this.#text = this.#text.slice(0, offset);
    for (const [name, other] of this.#marks) if (other > offset) this.#marks.delete(name);
    const { column } = positionAfter(this.line, columns);
    if (!erase) return `${rows > 0 ? cursorUp(rows) : ""}\r`;
    // From the row below, because tmux copies the screen to its history when it is erased from the top left.
    const eraseBelow = rows > 0 ? `${cursorUp(rows)}${cursorDown()}\r${eraseDown}${cursorUp()}` : "";
    // After a full row there is no cell to stand on, so its last character is written again.
    if (column >= columns) {
      const last = styledLines(this.line, "")[0]?.findLast((cell) => cell.width > 0);
      return `${eraseBelow}${cursorTo(columns - (last?.width ?? 1))}${last?.style}${last?.text}\x1b[0m`;
    }
    return eraseBelow + (column === 0 ? "\r" : cursorTo(column)) + eraseEndLine;
  }
}
