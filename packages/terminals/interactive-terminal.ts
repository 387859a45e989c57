import { AbstractTextTerminal, following, Handlers, type InterruptHandler, type KeyHandler } from "../core/index.js";
import type { ByteSource } from "./io/byte-source.js";

/** What the terminals on this machine's own keyboard and screen share. */
export abstract class InteractiveTerminal extends AbstractTextTerminal {
  readonly isLocal = true;
  /** @internal */
  protected readonly handlers: Handlers = new Handlers(this);

  readonly #waiting = new Set<AbortController>();

  constructor() {
    super();
    this.addDefaultProperty("error.prompt.color", "red");
  }

  /**
   * Runs an async read in its turn. Its signal follows `given`, and the end of the terminal.
   * @internal
   */
  protected readInTurn<T>(
    source: ByteSource,
    given: AbortSignal | undefined,
    read: (signal: AbortSignal) => Promise<T>,
  ): Promise<T> {
    return following(given, (own) => {
      this.#waiting.add(own);
      return source.turns.take(() => read(own.signal), undefined).finally(() => this.#waiting.delete(own));
    });
  }

  /** @internal */
  protected readonly isHandled = (key: string): boolean =>
    this.handlers.has(key) || (key === "ctrl+c" && this.handlers.hasInterrupt());

  /** An async read that still waits throws `ReadAbortedError`. */
  override dispose(): void {
    for (const waiting of this.#waiting) waiting.abort("disposed");
  }

  override abort(): void {
    this.dispose();
  }

  override registerHandler(keyStroke: string, handler: KeyHandler): boolean {
    this.handlers.register(keyStroke, handler);
    return true;
  }

  override registerUserInterruptHandler(handler: InterruptHandler | undefined, abortRead = false): boolean {
    this.handlers.registerInterrupt(handler, abortRead);
    return true;
  }
}
