import type { Input, PageEvent } from "../protocol.js";

/** Why the server has ended a session. */
export type StopReason = "interrupted" | "expired" | "restarted" | "closed";

/** What the server tells a program. */
export type Order = Input | { readonly type: "stop"; readonly reason: StopReason };

/** A program's side of its connection to the server, which may be in the same thread or in another. */
export interface Link {
  send(event: PageEvent): void;
  /** Blocks until an order comes. Gives nothing once the deadline, on the clock of `now()`, has passed. */
  take?(deadline: number): Order | undefined;
  /** Names who gets the orders that come while nothing blocks. */
  listen(listener: (order: Order) => void): void;
  /** Says whether the wait for an order should keep the thread alive. */
  keepAlive?(waiting: boolean): void;
}
