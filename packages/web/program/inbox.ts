import {
  abortError,
  ConfigurationError,
  EndOfInputError,
  now,
  type ReadOptions,
  ReadTimeoutError,
} from "../../core/index.js";
import type { Input } from "../protocol.js";
import type { Link, Order, Signal, StopReason } from "./link.js";

/** A read, which yields whenever it needs the page's next input. */
export type Exchange<T> = Generator<undefined, T, Input | Signal>;

// A runner that catches every error and asks again would never let the server's thread do anything else.
const MAX_READS_AFTER_END = 100;

/** Listens for the orders that are no part of an exchange. */
interface InboxListener {
  stopped(reason: StopReason): void;
  signalled(): void;
  joined(drawsThemes: boolean): void;
}

/** Feeds a link's inputs to an exchange, blocking or not. */
export class Inbox {
  readonly #link: Link;
  readonly #listener: InboxListener;
  #waiting: { next(input: Input | Signal): void; fail(error: Error): void } | undefined;
  #last: Promise<unknown> | undefined;
  #endedBecause: string | undefined;
  #readsAfterEnd = 0;

  constructor(link: Link, listener: InboxListener) {
    this.#link = link;
    this.#listener = listener;
    link.listen((order) => {
      if (!this.#isInput(order)) return;
      if (this.#waiting) this.#waiting.next(order);
      else if (order.type === "signal" && !this.ended) listener.signalled();
    });
  }

  get ended(): boolean {
    return this.#endedBecause !== undefined;
  }

  /** Fails the waiting read and all later ones. */
  end(because: string): void {
    this.#endedBecause ??= because;
    this.#waiting?.fail(this.#endOfInput());
  }

  /** Leaves the waiting read unsettled. */
  abandon(): void {
    this.#waiting = undefined;
    this.#link.keepAlive?.(false);
  }

  #endOfInput(): Error {
    return new EndOfInputError({ cause: new Error(`The session was ${this.#endedBecause}.`) });
  }

  #isInput(order: Order): order is Input | Signal {
    if (order.type === "joined") this.#listener.joined(order.drawsThemes);
    else if (order.type === "stop") {
      if (!this.ended) this.#listener.stopped(order.reason);
      this.end(order.reason);
    } else return true;
    return false;
  }

  runBlocking<T>(exchange: Exchange<T>, { timeout = Number.POSITIVE_INFINITY, timeLeft }: ReadOptions): T {
    if (!this.#link.take) {
      throw new ConfigurationError(
        "A blocking read would stop the server. Use readAsync, or give createTextIoApp the path of a module.",
      );
    }
    if (this.ended) throw this.#endOfInput();
    const deadline = now() + timeout;
    let step = exchange.next();
    while (!step.done) {
      const order = this.ended ? undefined : this.#link.take(timeLeft ? now() + timeLeft() : deadline);
      if (order && this.#isInput(order)) step = exchange.next(order);
      else if (this.ended) step = exchange.throw(this.#endOfInput());
      else if (!order) step = exchange.throw(new ReadTimeoutError());
    }
    return step.value;
  }

  /** Runs after the async exchanges that were started before it. */
  runAsync<T>(exchange: Exchange<T>, signal: AbortSignal | undefined): Promise<T> {
    if (this.ended && ++this.#readsAfterEnd > MAX_READS_AFTER_END) return new Promise(() => {});
    const start = (): Promise<T> => this.#drive(exchange, signal);
    const result = this.#last ? this.#last.then(start) : start();
    const leave = (): void => {
      if (this.#last === last) this.#last = undefined;
    };
    const last = result.then(leave, leave);
    this.#last = last;
    return result;
  }

  #drive<T>(exchange: Exchange<T>, signal: AbortSignal | undefined): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.ended) throw this.#endOfInput();
      if (signal?.aborted) throw abortError(signal);
      const aborted = (): void => this.#waiting?.fail(abortError(signal as AbortSignal));
      const advance = (move: () => IteratorResult<undefined, T>): void => {
        // A handler runs inside the exchange, which cannot be entered again meanwhile.
        this.#waiting = undefined;
        try {
          let step = move();
          if (!step.done && this.ended) step = exchange.throw(this.#endOfInput());
          if (!step.done && signal?.aborted) step = exchange.throw(abortError(signal));
          if (step.done) resolve(step.value);
          else this.#waiting = waiting;
        } catch (error) {
          reject(error);
        }
        this.#link.keepAlive?.(this.#waiting !== undefined);
        if (!this.#waiting) signal?.removeEventListener("abort", aborted);
      };
      const waiting = {
        next: (input: Input | Signal) => advance(() => exchange.next(input)),
        fail: (error: Error) => advance(() => exchange.throw(error)),
      };
      signal?.addEventListener("abort", aborted);
      advance(() => exchange.next());
    });
  }
}
