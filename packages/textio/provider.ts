import type { MinimalTerminal } from "../core/index.js";

/** Offers a terminal to the factory. */
export interface TextTerminalProvider {
  /** What `TEXTIO_TERMINAL` calls it. A later provider of the same name replaces this one. */
  readonly name: string;
  /** Higher ones are asked first. The default is 0. */
  readonly priority?: number | undefined;
  /** Gives nothing where this terminal does not fit. */
  getTextTerminal(): MinimalTerminal | null | undefined;
}
