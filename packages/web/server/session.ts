import type { Order, StopReason } from "../program/link.js";
import type { EndEvent, Input, PageEvent } from "../protocol.js";
import { EventLog } from "./event-log.js";

/** A request that waits for the session to change. */
export interface Waiter {
  readonly page: string;
  /** Whether it carried an input. Its reply then saves the page's poll from being answered too. */
  readonly posted: boolean;
  wake(): void;
}

/** What the owner of a session hears of it. */
export interface SessionHooks {
  deliver(order: Order): void;
  ended(end: EndEvent): void;
  /** The person did something, or a page was sent events, up to the one with this number. */
  active(sentUpTo?: number): void;
  left?(): void;
}

/** The server's side of one run. */
export class Session {
  readonly log: EventLog = new EventLog();
  readonly waiters: Set<Waiter> = new Set();
  readonly hooks: SessionHooks;
  /** Set once the session is no longer served. */
  gone = false;
  /** Set if it was the server that ended the run. */
  stopReason: StopReason | undefined;
  #hasNews = false;
  #question: PageEvent | undefined;

  constructor(hooks: SessionHooks) {
    this.hooks = hooks;
  }

  get ended(): boolean {
    return this.log.state("end") !== undefined;
  }

  /** The turn that the program waits in. */
  get turn(): number | undefined {
    return this.log.state("turn")?.turn;
  }

  /** Takes an event from the program. */
  push(event: PageEvent): void {
    if (this.ended) return;
    // A question waits for its first turn, which follows at once, so that no page shows one that it cannot answer yet.
    if (event.type === "question") {
      this.#question = event;
      return;
    }
    if (this.#question) this.log.append(this.#question);
    this.#question = undefined;
    this.log.append(event);
    if (event.type === "turn" || event.type === "end") this.#wake();
    else this.#wakeSoon();
    if (event.type === "end") this.hooks.ended(event);
  }

  /** Takes an input from a page. Says whether the program got it: a turn takes only one. */
  submit(input: Input): boolean {
    if (input.type === "leave") this.hooks.left?.();
    if (input.type === "leave" || this.ended) return false;
    this.hooks.active();
    if (input.type === "interrupt" && !this.log.state("page")?.page.handlesInterrupt) {
      this.stop("interrupted");
      return true;
    }
    if (input.turn !== this.turn || !this.#fits(input)) return false;
    if (input.type !== "complete") this.log.closeTurn();
    this.hooks.deliver(input);
    return true;
  }

  /** Ends the run from the server's side. */
  stop(reason: StopReason): void {
    if (this.ended) return;
    this.stopReason = reason;
    this.push({ type: "end", outcome: "abort" });
    this.hooks.deliver({ type: "stop", reason });
  }

  /** Lets the program say all that it has to say at once. */
  #wakeSoon(): void {
    if (this.#hasNews) return;
    this.#hasNews = true;
    // Most often the next turn has begun by the first of these, which saves the cost of the second.
    process.nextTick(() => this.#hasNews && setImmediate(() => this.#hasNews && this.#wake()));
  }

  #wake(): void {
    this.#hasNews = false;
    const waiters = [...this.waiters];
    const spared = (poll: Waiter): boolean => waiters.some(({ page, posted }) => posted && page === poll.page);
    for (const waiter of waiters) if (waiter.posted || this.ended || !spared(waiter)) waiter.wake();
  }

  #fits(input: Input): boolean {
    const question = this.log.state("question")?.question;
    if (input.type === "complete") return question?.completes === true;
    if (input.type !== "reply" || typeof input.reply === "string") return true;
    if ("back" in input.reply) return question?.canGoBack === true;
    const count = question?.choices?.entries.length ?? -1;
    return input.reply.picked.length <= count && input.reply.picked.every((index) => index < count);
  }
}
