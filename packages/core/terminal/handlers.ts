import { ConfigurationError, ReadAbortedError } from "../errors.js";
import { loadKeyStrokes } from "./key-stroke.lazy.js";
import type { HandlerResult, InterruptHandler, KeyHandler, TextTerminal } from "./text-terminal.js";

/** What a terminal does after a handler. An abort is thrown instead. */
export type HandlerOutcome =
  | { readonly action: "continue" }
  | { readonly action: "restart"; readonly redraw: boolean }
  | { readonly action: "return"; readonly text: string };

export function requireKeyStroke(keyStroke: string): string {
  const key = loadKeyStrokes().parseKeyStroke(keyStroke);
  if (key) return key;
  throw new ConfigurationError(`"${keyStroke}" is not a key. Write it like "ctrl U", "alt+z" or "F1".`);
}

/** The key and interrupt handlers of one terminal, and what their results mean. */
export class Handlers {
  readonly #terminal: TextTerminal;
  readonly #byKey = new Map<string, KeyHandler>();
  #interrupt: { handler: InterruptHandler; abortRead: boolean } | undefined;

  constructor(terminal: TextTerminal) {
    this.#terminal = terminal;
  }

  register(keyStroke: string, handler: KeyHandler): void {
    this.#byKey.set(requireKeyStroke(keyStroke), handler);
  }

  registerInterrupt(handler: InterruptHandler | undefined, abortRead: boolean): void {
    this.#interrupt = handler ? { handler, abortRead } : undefined;
  }

  /** The registered keys, spelled as `parseKeyStroke` gives them. */
  keys(): string[] {
    return [...this.#byKey.keys()];
  }

  has(key: string): boolean {
    return this.#byKey.has(key);
  }

  hasInterrupt(): boolean {
    return this.#interrupt !== undefined;
  }

  run(key: string, typed: string, masking: boolean): HandlerOutcome {
    const result = (this.#byKey.get(key)?.(this.#terminal) ?? { action: "continue" }) as HandlerResult;
    switch (result.action) {
      case "continue":
        return result;
      case "restart":
        return { action: "restart", redraw: result.redraw ?? false };
      case "return":
        return {
          action: "return",
          text: String(typeof result.value === "function" ? result.value(typed) : result.value),
        };
      case "abort":
        throw new ReadAbortedError(result.payload, masking ? "" : typed);
      default:
        throw new ConfigurationError(
          `The handler of ${key} must return at once, with nothing or an action: continue, restart, return or abort.`,
        );
    }
  }

  /** Runs the interrupt handler where no read can go on. */
  notifyInterrupt(): void {
    this.#interrupt?.handler(this.#terminal);
  }

  runInterrupt(typed: string): HandlerOutcome {
    const abortRead = this.#interrupt?.abortRead;
    this.notifyInterrupt();
    if (!abortRead) return { action: "continue" };
    // An answer with nothing in it would stand for the default, which nobody means by an interrupt.
    if (/^[\s,;]*$/.test(typed)) throw new ReadAbortedError("ctrl+c");
    return { action: "return", text: typed };
  }
}
