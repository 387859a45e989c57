import type { Input, PageEvent } from "../protocol.js";

/** Why the server has ended a session. */
export type StopReason = "interrupted" | "expired" | "restarted" | "closed";

/** An interrupt that came outside a turn. It runs the handler, and answers nothing. */
export type Signal = { readonly type: "signal" };

/** What the server tells a program. `joined` is for a program that was running before its page came. */
export type Order =
  | Input
  | Signal
  | { readonly type: "stop"; readonly reason: StopReason }
  | { readonly type: "joined"; readonly drawsThemes: boolean };

/** A program's side of its connection to the server, which may be in the same thread or in another. */
export interface Link {
  send(event: PageEvent): void;
  /** Blocks until an order comes. Gives nothing once the deadline, on the clock of `now()`, has passed. */
  take?(deadline: number): Order | undefined;
  /** Takes a signal ahead of its order, for a program that blocks in work of its own. Says whether there was one. */
  takeSignal?(): boolean;
  /** Names who gets the orders that come while nothing blocks. */
  listen(listener: (order: Order) => void): void;
  /** Says whether the wait for an order should keep the thread alive. */
  keepAlive?(waiting: boolean): void;
}
