import type { Hold } from "../../core/index.js";
import type { ByteSource } from "../io/byte-source.js";
import type { ColorSupport } from "../style/color-support.js";

export interface Size {
  readonly columns: number;
  readonly rows: number;
}

/** Sees text that the program writes past the terminal, and must call `write` to let it through. */
export type OutputWatcher = (text: string, write: () => void) => void;

/** A real keyboard, whose mode is set at once and with no regard for others. */
export interface Keyboard {
  readonly fd: number;
  readonly source: ByteSource;
  /** Whether `process.stdin` reads it too. */
  readonly isStdin: boolean;
  /** Whether keys arrive only in raw mode, and are echoed only while something reads, as on Windows. */
  readonly isConsole: boolean;
  setRaw(raw: boolean): void;
}

/** What a device offers if others in the process use its keyboard too. */
export interface Sharing {
  /** Whether the answer was in the terminal driver before its question showed. */
  readonly isTypedAhead: boolean;
  startRead(raw: boolean): void;
  /** Unlike the end of raw mode, this leaves the keyboard with the dialogue that holds it. */
  endRead(): void;
  hold(): Hold;
  /** A task has run for so many milliseconds. An Enter pressed while people wait for it is no answer. */
  noteTask(elapsed: number): void;
}

/** A keyboard and a screen: all that an interactive terminal needs of the operating system. */
export interface Device {
  readonly source: ByteSource;
  readonly colors: ColorSupport;
  readonly hasUnicode: boolean;
  /** Whether `source` gives edited lines while raw mode is off. */
  readonly editsLines: boolean;
  readonly sharing?: Sharing;
  /** The descriptor of a real screen, which other threads and processes can write to as well. */
  readonly screenFd?: number;
  /** Whether Ctrl+Z and Enter end the input, as on Windows. */
  readonly endsAtCtrlZ?: boolean;
  write(text: string): void;
  size(): Size;
  /** Raw mode gives each key at once, and does not echo it. */
  setRaw(raw: boolean): void;
  /** Goes to a new line, unless the cursor is at the start of one. */
  startLine(): void;
  setBracketedPaste(on: boolean): void;
  /** Keeps the echo off after a stop from outside, as bracketed paste does too. */
  guardSecret?(on: boolean): void;
  /** Each of these returns the function that ends the watch. */
  watchOutput(watcher: OutputWatcher): () => void;
  watchSize(listener: () => void): () => void;
  watchExit(listener: () => void): () => void;
  /** What Ctrl+Z does. It returns when the program goes on. */
  suspend(): void;
  /** What Ctrl+C does when no handler takes it. */
  interrupt(): never;
}
