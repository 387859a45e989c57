import type { ServerResponse } from "node:http";
import type { Session, Waiter } from "./session.js";

// A browser opens six connections to a server, for all of its tabs. Polls must leave some for answers.
const MAX_POLLS_PER_BROWSER = 2;

export type WaitEnd = "changed" | "timeout" | "displaced" | "disconnected";

export interface Wait {
  readonly page: string;
  readonly milliseconds: number;
  readonly posted?: boolean;
  /** Set for a poll that can be told to come back later. */
  readonly browser?: string | undefined;
}

/** Holds requests until their session changes. */
export class WaitingRoom {
  readonly #polls = new Map<string, ((end: WaitEnd) => void)[]>();

  wait(session: Session, response: ServerResponse, wait: Wait): Promise<WaitEnd> {
    const { page, milliseconds, posted = false, browser } = wait;
    return new Promise((resolve) => {
      const leave = (end: WaitEnd): void => {
        if (!session.waiters.delete(waiter)) return;
        clearTimeout(timer);
        if (browser !== undefined) {
          const others = this.#polls.get(browser)?.filter((other) => other !== leave) ?? [];
          if (others.length > 0) this.#polls.set(browser, others);
          else this.#polls.delete(browser);
        }
        resolve(end);
      };
      const waiter: Waiter = { page, posted, wake: () => leave("changed") };
      const timer = setTimeout(leave, milliseconds, "timeout").unref();
      session.waiters.add(waiter);
      if (posted) return;
      response.on("close", () => leave("disconnected"));
      if (browser === undefined) return;
      const polls = [...(this.#polls.get(browser) ?? []), leave];
      this.#polls.set(browser, polls);
      if (polls.length > MAX_POLLS_PER_BROWSER) polls[0]?.("displaced");
    });
  }
}
