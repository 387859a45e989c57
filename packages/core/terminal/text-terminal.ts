import type { PropertiesOf } from "../properties/properties-of.js";
import type { Message, ProgressState, Table } from "./message.js";
import type { Question, QuestionEnding, ReadOptions, Reply } from "./question.js";

/** Text, or lines to print with a break between them. */
export type Printable = string | readonly string[];

/** What a read does after a key handler. */
export type HandlerResult =
  /** Goes on editing. */
  | { readonly action: "continue" }
  /** Starts again with the typed text. The question is drawn anew below whatever the handler printed. */
  | { readonly action: "restart"; readonly redraw?: boolean }
  /** Takes this as the answer, which the reader still checks. */
  | { readonly action: "return"; readonly value: string | ((typed: string) => string) }
  /** Throws `ReadAbortedError`. */
  | { readonly action: "abort"; readonly payload?: unknown };

/** Runs when its key is pressed during a read. No result means `continue`. */
// biome-ignore lint/suspicious/noConfusingVoidType: a handler that only prints returns void.
export type KeyHandler = (terminal: TextTerminal) => HandlerResult | undefined | void;

/** Runs when the person presses the interrupt key, usually Ctrl+C, during a read. */
export type InterruptHandler = (terminal: TextTerminal) => void;

/** All that a terminal has to offer. Every reader, form and menu works on it, in plain lines. */
export interface MinimalTerminal {
  /** Reads one line, without its line break. `null` is the end of input. A promise serves async reads only. */
  read(masking: boolean, options?: ReadOptions): string | null | undefined | Promise<string | null | undefined>;
  /** Writes text that holds no line break. */
  rawPrint(text: string): void;
  /** Ends the line. */
  println(): void;
}

/** A device that prints text and reads lines. An optional feature returns `false` where it is not supported. */
export interface TextTerminal {
  /** Whether the person sits at this machine, so that a reader may show its files and start its editor. */
  readonly isLocal?: boolean;
  /** Whether `resetLine` really clears the line. */
  readonly redraws?: boolean;

  /** Reads one line, or throws `EndOfInputError`. */
  read(masking: boolean, options?: ReadOptions): string;
  /** The same without blocking. */
  readAsync(masking: boolean, options?: ReadOptions): Promise<string>;

  /** Whether the terminal wants this question as data, through `ask` and `askAsync`. If not, it gets plain lines. */
  accepts?(question: Question): boolean;
  /** Draws a question that `accepts` took, and waits for the reply. */
  ask?(question: Question, options: ReadOptions): Reply;
  /** The same without blocking. */
  askAsync?(question: Question, options: ReadOptions): Promise<Reply>;

  /** Learns how a reader's question ended, after each attempt, whether it was asked as data or in plain lines. */
  questionEnded?(question: Question, ending: QuestionEnding): void;

  /** Takes a message of `say` as data. Without this method, or if it returns `false`, it is printed as plain lines. */
  say?(message: Message): unknown;
  /** The same for `say.table`. */
  showTable?(table: Table): unknown;
  /**
   * Takes a task or a progress display as data: at its start, when it changes, at its end and, if the terminal
   * `redraws`, for each frame. Without this method, or once it returns `false`, that work is printed as text.
   * A terminal that goes away while the work runs may call `release`, which ends the display.
   */
  showProgress?(state: ProgressState, release: () => void): unknown;

  /** Writes text that holds no line break. */
  rawPrint(text: string): void;
  /** Writes text in the `prompt` style. */
  print(text: Printable): void;
  /** Writes text, if any, and ends the line. */
  println(text?: Printable): void;
  /** Writes what `sprintf` of `textio/format` gives. */
  printf(format: string, ...args: unknown[]): void;
  /** Writes a line that repeats `decorator` `length` times, 80 by default. */
  separateLineWithDecorator(decorator: string, length?: number): void;

  /** Clears the current line. Where that is not supported, starts a new one. */
  resetLine(): boolean;
  /** Moves to the start of the current line. Where that is not supported, starts a new one. */
  moveToLineStart(): boolean;
  /** Clears the screen. */
  clear(): boolean;
  /** Names the current position. */
  setBookmark(name: string): boolean;
  /** Clears all that came after a bookmark. Where that is not possible, starts a new line. */
  resetToBookmark(name: string): boolean;

  /** Runs `handler` when a key, such as `"ctrl U"` or `"ctrl+u"`, is pressed during a read. */
  registerHandler(keyStroke: string, handler: KeyHandler): boolean;
  /** Replaces what Ctrl+C does. After the handler, the read takes the typed text if `abortRead`, and else goes on. */
  registerUserInterruptHandler(handler: InterruptHandler | undefined, abortRead?: boolean): boolean;

  getProperties(): PropertiesOf<TextTerminal>;
  /** Runs `action` with changed properties. They are restored when it returns or throws, or its promise settles. */
  applyWithPropertiesConfigurator<R>(
    configurator: (properties: PropertiesOf<TextTerminal>) => void,
    action: (terminal: TextTerminal) => R,
  ): R;
  /** The same as `applyWithPropertiesConfigurator`. */
  executeWithPropertiesConfigurator<R>(
    configurator: (properties: PropertiesOf<TextTerminal>) => void,
    action: (terminal: TextTerminal) => R,
  ): R;
  /** Runs `action` with the properties under `prefix` in place of the plain ones. */
  executeWithPropertiesPrefix<R>(prefix: string, action: (terminal: TextTerminal) => R): R;

  /** Called once, before the first use through a `TextIO` or the factory. */
  init(): void;
  /** The program has finished with the terminal. A web page receives `result`. */
  dispose(result?: unknown): void;
  /** The program has given up. */
  abort(): void;
}
