import type { Session } from "../server/session.js";

/** What an adapter sees of a request. */
export interface Message {
  readonly page: string;
  readonly body: string;
  header(name: string): string | undefined;
}

/** A reply that may have to wait for the session. */
export interface Pending {
  /**
   * How it waits, if it does. A `poll` waits for news, and a `tab`'s poll also gives way to those of the browser's other
   * tabs. The reply to a `post` lets the program finish what it has begun to say, and then stands in for the page's poll.
   */
  readonly wait?: { readonly kind: "poll" | "tab" | "post"; readonly milliseconds: number } | undefined;
  hasNews(): boolean;
  /** The body, as it is now. `gaveWay` says that the wait was cut short for another tab. */
  reply(gaveWay: boolean): unknown;
}

/** One protocol's reading of the three routes. */
export interface Adapter {
  resumes(message: Message): boolean;
  init(session: Session, message: Message): Pending;
  data(session: Session, message: Message): Pending;
  input(session: Session, message: Message): Pending;
}
