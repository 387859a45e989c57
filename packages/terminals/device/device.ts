import type { Hold } from "../../core/index.js";
import type { ByteSource } from "../io/byte-source.js";
import type { ColorSupport } from "../style/color-support.js";

export interface Size {
  readonly columns: number;
  readonly rows: number;
}

/** Sees text that the program writes past the terminal, and must call `write` to let it through. */
export type OutputWatcher = (text: string, write: () => void, endsInCharacter: boolean) => void;

/** Listens for the program's child processes, and whether each can print on the screen. */
export interface ChildWatcher {
  starts?(prints: boolean): void;
  ended?(prints: boolean): void;
}

export interface ChildWatch {
  readonly isAnyRunning: boolean;
  readonly isAnyPrinting: boolean;
  stop(): void;
}

/** A real keyboard, whose mode is set at once and with no regard for others. */
export interface Keyboard {
  readonly fd: number;
  readonly source: ByteSource;
  /** Whether `process.stdin` reads it too. */
  readonly isStdin: boolean;
  /** Whether keys arrive only in raw mode, and are echoed only while something reads, as on Windows. */
  readonly isConsole: boolean;
  readonly isRaw: boolean;
  setRaw(raw: boolean): void;
}

/** What a device offers if others in the process use its keyboard too. */
export interface Sharing {
  /** Whether the answer was in the terminal driver before its question showed. */
  readonly isTypedAhead: boolean;
  readonly typeAhead: TypeAhead;
  startRead(raw: boolean): void;
  /** Unlike the end of raw mode, this leaves the keyboard with the dialogue that holds it. */
  endRead(): void;
  /** `isHandled` says which keys the program has handlers for. */
  hold(isHandled: (key: string) => boolean): Hold;
}

/** Decides which of the keys that wait for a question count. */
export interface TypeAhead {
  noteOutput(): void;
  /** Drops those that do not. Only the first call for a question does anything. */
  beforeQuestion(): void;
  /** `ahead` is an answer that was waiting for its question. */
  afterQuestion(answer: "ahead" | "typed" | "none"): void;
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
  /** Has the mode restored if the process is killed or stopped during a read, as bracketed paste does too. */
  guardMode?(on: boolean): void;
  /** Whether running work must not be drawn in place now, as in a log or in a background job. */
  forbidsAnimation?(): "log" | "background" | undefined;
  /** Gives nothing if `onlyIfAny` is set and the program has no child. */
  watchChildren?(watcher: ChildWatcher, onlyIfAny: boolean): ChildWatch | undefined;
  /** Each of these returns the function that ends the watch. */
  watchOutput(watcher: OutputWatcher): () => void;
  watchSize(listener: () => void): () => void;
  watchExit(listener: () => void): () => void;
  /** What Ctrl+Z does. It returns when the program goes on. */
  suspend(): void;
  /** What Ctrl+C does when no handler takes it. */
  interrupt(): never;
}
