import { AsyncLocalStorage } from "node:async_hooks";
import type { TextTerminal } from "../../core/index.js";

/** A task, as the work inside it knows it. */
export interface EnclosingTask {
  /** Its id, while it runs on this terminal. */
  idOn(terminal: TextTerminal): number | undefined;
  readonly signal: AbortSignal;
}

export const enclosing: AsyncLocalStorage<EnclosingTask> = new AsyncLocalStorage();
