import { english, now } from "../../core/index.js";
import { defaultWording } from "../app/runner.js";
import { postOrder, relayEvents } from "../program/thread-link.js";
import type { Wording } from "../protocol.js";
import { Refusal } from "../server/refusal.js";
import { isRandomId, newRunId, newSecret } from "../server/secret.js";
import { Session } from "../server/session.js";
import type { Caller, Found, Opening, SessionSource } from "../server/session-source.js";
import { AppWindow } from "./app-window.js";
import { interruptJob } from "./interrupt-job.js";
import { report, type ServerJob } from "./server-job.js";

// How long the end of the program waits for a page to fetch it: one that is open, and one that is yet to be opened.
const LAST_FETCH_MILLISECONDS = 3000;
const FIRST_FETCH_MILLISECONDS = 60_000;
// A page that is reloaded is back within this time.
const ABSENCE_MILLISECONDS = 3000;

/** The one session of a program. It belongs to one browser at a time. */
export class OneRun implements SessionSource<unknown> {
  readonly session: Session;
  /** Settles when a page has the end of the run, or none will come for it. */
  readonly over: Promise<void>;
  /** Whether Stop has ended the run in the middle of the program's own work. */
  wasStoppedAtWork = false;
  readonly #job: ServerJob;
  #finish = (): void => {};
  #owner: string | undefined;
  #firstPage: string | undefined;
  #hasOutput = false;
  #window: AppWindow | undefined;

  constructor(job: ServerJob, url: () => string) {
    this.#job = job;
    this.over = new Promise((resolve) => {
      this.#finish = resolve;
    });
    this.session = new Session(newRunId(), {
      now,
      deliver: (order) => postOrder(job.wire, order),
      ended: ({ outcome }) => {
        const awaited = this.#owner === undefined && this.#hasOutput && outcome === "dispose";
        if (this.#owner === undefined && !awaited) this.#finish();
        setTimeout(this.#finish, awaited ? FIRST_FETCH_MILLISECONDS : LAST_FETCH_MILLISECONDS);
      },
      interruptWork: () => {
        this.wasStoppedAtWork = Atomics.load(job.hearsSigint, 0) === 0;
        if (!this.wasStoppedAtWork) interruptJob(true, this.#window?.pid);
        return !this.wasStoppedAtWork;
      },
      endSent: () => this.#finish(),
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
        cannotOpen: () => report((this.wording.words["web.address"] ?? english["web.address"]).replace("{url}", url())),
      });
    });
  }

  get wording(): Wording {
    return this.session.log.state("page")?.page ?? defaultWording();
  }

  #isAway(milliseconds: number): boolean {
    return this.session.absentAt(now()) > milliseconds;
  }

  #closed(): void {
    this.session.stop("closed");
    this.#finish();
  }

  find({ secrets, page }: Caller<unknown>): Found | undefined {
    const { session } = this;
    const browser = secrets.find((secret) => secret === this.#owner);
    return browser !== undefined && session.hasJoined(page) ? { session, browser } : undefined;
  }

  open({ secrets, page }: Caller<unknown>, { drawsThemes }: Opening): Found {
    const { session } = this;
    // If the reply to init is lost, the page comes again without its cookie.
    const isOwner = secrets.includes(this.#owner ?? "") || (isRandomId(page) && page === this.#firstPage);
    if (!isOwner) {
      if (this.#owner !== undefined && !this.#isAway(ABSENCE_MILLISECONDS)) throw new Refusal("web.taken");
      this.#owner = secrets[0] ?? newSecret();
      this.#firstPage = page;
    }
    session.join(page);
    session.seen();
    postOrder(this.#job.wire, { type: "joined", drawsThemes });
    return { session, browser: this.#owner as string };
  }

  async close(): Promise<void> {
    await this.#window?.close();
    Atomics.store(this.#job.closed, 0, 1);
    Atomics.notify(this.#job.closed, 0);
  }
}
