import { english } from "../../core/index.js";
import { post, relayEvents } from "../program/thread-link.js";
import type { WordCode } from "../protocol.js";
import { Refusal } from "../server/http.js";
import { Session } from "../server/session.js";
import type { Opening, SessionSource } from "../server/session-routes.js";
import { AppWindow } from "./app-window.js";
import { report, type ServerJob } from "./server-job.js";

// How long the end of the program waits for a page to fetch it: one that is open, and one that is yet to be opened.
const LAST_FETCH_MILLISECONDS = 3000;
const FIRST_FETCH_MILLISECONDS = 60_000;
// A page that is reloaded is back within this time.
const ABSENCE_MILLISECONDS = 3000;

/** The one session of a program. It belongs to one browser at a time. */
export class OneRun implements SessionSource {
  readonly session: Session;
  /** Settles when a page has the end of the run, or none will come for it. */
  readonly over: Promise<void>;
  readonly #job: ServerJob;
  #finish = (): void => {};
  #owner: string | undefined;
  #lastSeen = 0;
  #hasOutput = false;
  #window: AppWindow | undefined;

  constructor(job: ServerJob, url: () => string) {
    this.#job = job;
    this.over = new Promise((resolve) => {
      this.#finish = resolve;
    });
    this.session = new Session({
      deliver: (order) => post(job.wire, order),
      ended: ({ outcome }) => {
        const awaited = this.#owner === undefined && this.#hasOutput && outcome === "dispose";
        if (this.#owner === undefined && !awaited) this.#finish();
        setTimeout(this.#finish, awaited ? FIRST_FETCH_MILLISECONDS : LAST_FETCH_MILLISECONDS);
      },
      active: (sentUpTo = 0) => {
        if (sentUpTo >= (this.session.log.state("end")?.seq ?? Number.POSITIVE_INFINITY)) this.#finish();
      },
      left: () => {
        if (job.window)
          setTimeout(() => this.#isAway(ABSENCE_MILLISECONDS - 500) && this.#closed(), ABSENCE_MILLISECONDS);
      },
    });
    relayEvents(job.wire, (event) => {
      this.#hasOutput ||= event.type !== "page" && event.type !== "end";
      this.session.push(event);
      // Not before there is something to show, by when the program has set the window's size.
      const frame = this.session.log.state("page")?.page.window;
      if (this.#window || !job.window || !frame || !this.#hasOutput) return;
      // A desktop may be named and not be there, and then nobody will ever answer.
      setTimeout(() => this.#owner === undefined && this.#closed(), FIRST_FETCH_MILLISECONDS);
      this.#window = new AppWindow(url(), frame, job.window, {
        hasPage: () => this.#owner !== undefined,
        closed: () => this.#closed(),
        cannotOpen: () => report(this.#word("web.address").replace("{url}", url())),
      });
    });
  }

  #word(code: WordCode): string {
    return this.session.log.state("page")?.page.words[code] ?? english[code];
  }

  #isAway(milliseconds: number): boolean {
    return this.session.waiters.size === 0 && performance.now() - this.#lastSeen > milliseconds;
  }

  #closed(): void {
    this.session.stop("closed");
    this.#finish();
  }

  find(browser: string): Session | undefined {
    if (browser !== this.#owner) return undefined;
    this.#lastSeen = performance.now();
    return this.session;
  }

  open({ browser }: Opening): Session {
    if (this.#owner !== undefined && this.#owner !== browser && !this.#isAway(ABSENCE_MILLISECONDS)) {
      throw new Refusal(409, this.#word("web.taken"));
    }
    this.#owner = browser;
    return this.find(browser) as Session;
  }

  async close(): Promise<void> {
    await this.#window?.close();
    Atomics.store(this.#job.closed, 0, 1);
    Atomics.notify(this.#job.closed, 0);
  }
}
