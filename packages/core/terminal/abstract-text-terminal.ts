import { loadPrintf } from "../../format/index.js";
import { EndOfInputError } from "../errors.js";
import {
  type PropertiesConfigurator,
  type PropertyValue,
  prefixConfigurator,
  TerminalProperties,
} from "../properties/terminal-properties.js";
import { PropertySetters } from "./property-setters.js";
import type { ReadOptions } from "./question.js";
import type { InterruptHandler, KeyHandler, MinimalTerminal, Printable, TextTerminal } from "./text-terminal.js";
import { isPromiseLike, unlessAborted } from "./waiting.js";

function prefixesOf(type: object | null): string[] {
  if (type === null) return [];
  const own = Object.hasOwn(type, "propertiesPrefixes") ? (type as typeof AbstractTextTerminal).propertiesPrefixes : [];
  return [...prefixesOf(Object.getPrototypeOf(type)), ...own];
}

/**
 * Supplies all of {@link TextTerminal} but `read`, `rawPrint` and `println`.
 *
 * @example
 * class LogTerminal extends AbstractTextTerminal {
 *   static override propertiesPrefixes = ["log"];
 *   read() { return nextLine(); }
 *   rawPrint(text: string) { log.write(text); }
 *   override println() { log.write("\n"); }
 * }
 */
export abstract class AbstractTextTerminal extends PropertySetters implements TextTerminal {
  /** The prefixes that this class adds to its parent's. In a properties file they win over the parent's. */
  static propertiesPrefixes: readonly string[] = ["textio"];
  /** The system property that names the properties file. */
  static readonly SYSPROP_PROPERTIES_FILE_LOCATION = "textio.properties.location";
  static readonly DEFAULT_USER_INTERRUPT_KEY = "ctrl C";

  #properties: TerminalProperties | undefined;
  readonly #endLine: (() => void) | undefined;
  #unanswered: Promise<string | null | undefined> | undefined;

  constructor() {
    super();
    // A subclass's `println()` only ends the line, yet it hides `println(text)`, which is put back here.
    const endLine = this.println;
    if (endLine === AbstractTextTerminal.prototype.println) return;
    this.#endLine = () => endLine.call(this);
    this.println = (text) => {
      if (text !== undefined) this.print(text);
      endLine.call(this);
    };
  }

  abstract read(masking: boolean, options?: ReadOptions): string;

  abstract rawPrint(text: string): void;

  /** Calls `read`. Override it if the terminal can wait without blocking. */
  async readAsync(masking: boolean, options: ReadOptions = {}): Promise<string> {
    // A read that was given up keeps running, and its line goes to the next one.
    this.#unanswered ??= Promise.resolve((this as MinimalTerminal).read(masking, options));
    try {
      return (await unlessAborted(this.#unanswered, options.signal)) ?? endOfInput();
    } finally {
      if (!options.signal?.aborted) this.#unanswered = undefined;
    }
  }

  print(text: Printable): void {
    const whole = Array.isArray(text) ? text.join("\n") : String(text);
    if (!this.#endLine) {
      if (whole !== "") this.rawPrint(whole);
      return;
    }
    for (const [index, line] of whole.split(/\r?\n/).entries()) {
      if (index > 0) this.#endLine();
      if (line !== "") this.rawPrint(line);
    }
  }

  /** Override it to end a line. If you do not, `rawPrint` gets the line breaks. */
  println(text?: Printable): void {
    if (text !== undefined) this.print(text);
    this.rawPrint("\n");
  }

  printf(format: string, ...args: unknown[]): void {
    this.print(loadPrintf().sprintf(format, ...args));
  }

  separateLineWithDecorator(decorator: string, length = 80): void {
    this.println(String(decorator).repeat(Math.max(0, length)));
  }

  resetLine(): boolean {
    this.println();
    return false;
  }

  moveToLineStart(): boolean {
    this.println();
    return false;
  }

  clear(): boolean {
    return false;
  }

  setBookmark(_name: string): boolean {
    return false;
  }

  resetToBookmark(_name: string): boolean {
    this.println();
    return false;
  }

  registerHandler(_keyStroke: string, _handler: KeyHandler): boolean {
    return false;
  }

  registerUserInterruptHandler(_handler: InterruptHandler | undefined, _abortRead?: boolean): boolean {
    return false;
  }

  /** The prefixes that count in a properties file, the weakest first. */
  getPropertiesPrefixes(): readonly string[] {
    return prefixesOf(this.constructor);
  }

  getProperties(): TerminalProperties {
    this.#properties ??= new TerminalProperties(this, this.getPropertiesPrefixes());
    return this.#properties;
  }

  /** Sets a property unless the properties file or the program has. */
  addDefaultProperty(key: string, value: PropertyValue): void {
    const properties = this.getProperties();
    if (!properties.isSet(key)) properties.put(key, value);
  }

  applyWithPropertiesConfigurator<R>(configurator: PropertiesConfigurator, action: (terminal: TextTerminal) => R): R {
    const close = this.getProperties().openScope(configurator);
    let result: R | undefined;
    try {
      result = action(this);
      return isPromiseLike(result) ? (Promise.resolve(result).finally(close) as R) : result;
    } finally {
      if (!isPromiseLike(result)) close();
    }
  }

  executeWithPropertiesConfigurator<R>(configurator: PropertiesConfigurator, action: (terminal: TextTerminal) => R): R {
    return this.applyWithPropertiesConfigurator(configurator, action);
  }

  executeWithPropertiesPrefix<R>(prefix: string, action: (terminal: TextTerminal) => R): R {
    return this.applyWithPropertiesConfigurator(prefixConfigurator(prefix), action);
  }

  init(): void {}

  dispose(_result?: unknown): void {}

  abort(): void {}
}

function endOfInput(): never {
  throw new EndOfInputError();
}
