import { ConfigurationError } from "../errors.js";
import { AbstractTextTerminal } from "./abstract-text-terminal.js";
import type { ReadOptions } from "./question.js";
import type { MinimalTerminal, TextTerminal } from "./text-terminal.js";

const OPTIONAL_METHODS = [
  "readAsync",
  "accepts",
  "ask",
  "askAsync",
  "questionEnded",
  "say",
  "showTable",
  "showProgress",
  "resetLine",
  "moveToLineStart",
  "clear",
  "setBookmark",
  "resetToBookmark",
  "registerHandler",
  "registerUserInterruptHandler",
  "init",
  "dispose",
  "abort",
] as const;

/** Wraps an object that has the three methods, and passes on whichever optional ones it has too. */
class CompletedTerminal extends AbstractTextTerminal {
  readonly isLocal: boolean;
  readonly redraws: boolean;
  readonly #inner: MinimalTerminal;

  constructor(inner: MinimalTerminal & Partial<Omit<TextTerminal, keyof MinimalTerminal>>) {
    super();
    this.#inner = inner;
    this.isLocal = inner.isLocal === true;
    this.redraws = inner.redraws === true;
    for (const name of OPTIONAL_METHODS) {
      const method = inner[name];
      if (typeof method === "function") Object.assign(this, { [name]: method.bind(inner) });
    }
  }

  read(masking: boolean, options?: ReadOptions): string {
    // The drivers deal with a promise and with null.
    return this.#inner.read(masking, options) as string;
  }

  rawPrint(text: string): void {
    this.#inner.rawPrint(text);
  }

  override println(): void {
    this.#inner.println();
  }

  override getPropertiesPrefixes(): readonly string[] {
    const type = this.#inner.constructor as { propertiesPrefixes?: readonly string[] } | undefined;
    return [...super.getPropertiesPrefixes(), ...(type?.propertiesPrefixes ?? [])];
  }
}

const prepared = new WeakMap<object, TextTerminal>();

/** Gives a whole, initialised terminal. The same object always gives the same one. */
export function completeTerminal(terminal: MinimalTerminal): TextTerminal {
  const known = prepared.get(terminal);
  if (known) return known;
  const missing = (["read", "rawPrint", "println"] as const).filter((name) => typeof terminal?.[name] !== "function");
  if (missing.length > 0) {
    throw new ConfigurationError(`A terminal needs read, rawPrint and println, but this lacks ${missing.join(", ")}.`);
  }
  const whole = "getProperties" in terminal ? (terminal as TextTerminal) : new CompletedTerminal(terminal);
  whole.init();
  prepared.set(terminal, whole).set(whole, whole);
  return whole;
}
