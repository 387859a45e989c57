import { AbstractTextTerminal, Handlers, type InterruptHandler, type KeyHandler } from "../core/index.js";

/** What the terminals on this machine's own keyboard and screen share. */
export abstract class InteractiveTerminal extends AbstractTextTerminal {
  readonly isLocal = true;
  /** @internal */
  protected readonly handlers: Handlers = new Handlers(this);

  constructor() {
    super();
    this.addDefaultProperty("error.prompt.color", "red");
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
