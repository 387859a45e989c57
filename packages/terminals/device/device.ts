import type { ByteSource } from "../io/byte-source.js";
import type { ColorSupport } from "../style/color-support.js";

export interface Size {
  readonly columns: number;
  readonly rows: number;
}

/** Sees text that the program writes past the terminal, and must call `write` to let it through. */
export type OutputWatcher = (text: string, write: () => void) => void;

/** A keyboard and a screen: all that an interactive terminal needs of the operating system. */
export interface Device {
  readonly source: ByteSource;
  readonly colors: ColorSupport;
  readonly hasUnicode: boolean;
  /** Whether `source` gives edited lines while raw mode is off. */
  readonly editsLines: boolean;
  write(text: string): void;
  size(): Size;
  /** Raw mode gives each key at once, and does not echo it. */
  setRaw(raw: boolean): void;
  /** Goes to a new line, unless the cursor is at the start of one. */
  startLine(): void;
  setBracketedPaste(on: boolean): void;
  /** Each of these returns the function that ends the watch. */
  watchOutput(watcher: OutputWatcher): () => void;
  watchSize(listener: () => void): () => void;
  watchExit(listener: () => void): () => void;
  /** What Ctrl+Z does. It returns when the program goes on. */
  suspend(): void;
  /** What Ctrl+C does when no handler takes it. */
  interrupt(): never;
}
