import type { Session, Watcher } from "../server/session.js";
import type { Pending } from "./adapter.js";

// A browser opens six connections to a server, for all of its tabs. Polls must leave some for answers.
const MAX_POLLS_PER_BROWSER = 2;

export interface Timers {
  /** Gives the function that calls it off. */
  after(milliseconds: number, action: () => void): () => void;
  /** Once the program has said all that it has to say at once. It may be left out if it is not wanted by then. */
  soon(action: () => void, isWanted: () => boolean): void;
}

export interface Waiter {
  readonly session: Session;
  readonly browser: string;
  readonly page: string;
  readonly pending: Pending;
  answer(gaveWay: boolean): void;
  /** Set while it waits. */
  stopTimer?(): void;
}

const NO_TIMER = (): void => {};

const isPost = ({ pending }: Waiter): boolean => pending.wait?.kind === "post";

function without<Key>(lists: Map<Key, Waiter[]>, key: Key, waiter: Waiter): void {
  const others = lists.get(key)?.filter((other) => other !== waiter) ?? [];
  if (others.length > 0) lists.set(key, others);
  else lists.delete(key);
}

/** Holds replies until their session has news. All the rules for when a request is answered are here. */
export class PendingReplies {
  readonly #timers: Timers;
  // The lists are replaced and never changed, so one can be walked while its waiters leave.
  readonly #bySession = new Map<Session, Waiter[]>();
  readonly #byBrowser = new Map<string, Waiter[]>();
  /** The sessions whose programs may have more to say. */
  readonly #stirred = new Set<Session>();

  constructor(timers: Timers) {
    this.#timers = timers;
  }

  /** Answers now or later. Says whether the request waits. */
  admit(waiter: Waiter): boolean {
    const { session, browser, pending } = waiter;
    const { wait } = pending;
    const hasNews = pending.hasNews();
    if (!wait || (hasNews && wait.kind !== "post")) {
      waiter.answer(false);
      return false;
    }
    this.#bySession.set(session, (this.#bySession.get(session) ?? []).concat(waiter));
    session.watcher = this.#changed;
    // With news it is answered soon in any case.
    waiter.stopTimer = hasNews ? NO_TIMER : this.#timers.after(wait.milliseconds, () => this.#release(waiter));
    if (hasNews) this.#changed(session, false);
    if (wait.kind !== "tab") return true;
    const polls = (this.#byBrowser.get(browser) ?? []).concat(waiter);
    this.#byBrowser.set(browser, polls);
    if (polls.length > MAX_POLLS_PER_BROWSER) this.#release(polls[0] as Waiter, true);
    return true;
  }

  /** Forgets a request, if it still waits. */
  dismiss(waiter: Waiter): void {
    const { session, stopTimer } = waiter;
    if (!stopTimer) return;
    waiter.stopTimer = undefined;
    stopTimer();
    without(this.#bySession, session, waiter);
    if (waiter.pending.wait?.kind === "tab") without(this.#byBrowser, waiter.browser, waiter);
    if (!this.#bySession.has(session)) session.watcher = undefined;
    session.seen();
  }

  #release(waiter: Waiter, gaveWay = false): void {
    this.dismiss(waiter);
    waiter.answer(gaveWay);
  }

  readonly #changed: Watcher = (session, isSettled) => {
    if (isSettled) {
      this.#wake(session);
      return;
    }
    if (this.#stirred.size === 0) this.#timers.soon(this.#wakeStirred, this.#isStirred);
    this.#stirred.add(session);
  };

  readonly #isStirred = (): boolean => this.#stirred.size > 0;

  readonly #wakeStirred = (): void => {
    for (const session of [...this.#stirred]) this.#wake(session);
  };

  #wake(session: Session): void {
    this.#stirred.delete(session);
    const waiters = this.#bySession.get(session) ?? [];
    // The newest first, because a person waits for the reply to a post.
    for (const waiter of waiters.toReversed()) {
      const isSpared = !isPost(waiter) && waiters.some((other) => isPost(other) && other.page === waiter.page);
      if (waiter.stopTimer && (session.ended || !isSpared) && waiter.pending.hasNews()) this.#release(waiter);
    }
  }
}
