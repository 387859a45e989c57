import { timingSafeEqual } from "node:crypto";
import { writeSync } from "node:fs";
import { createServer } from "node:http";
import { english } from "../../core/index.js";
import { post, relayEvents, type Wire } from "../program/thread-link.js";
import { DEFAULT_PATHS, type WordCode } from "../protocol.js";
import { newSecret } from "../server/guards.js";
import { Refusal, send, TEXT } from "../server/http.js";
import { Session } from "../server/session.js";
import type { Opening, SessionSource } from "../server/session-routes.js";
import { createSite, listen, type RequestHandler, shutDown } from "../server/site.js";
import { AppWindow, type WindowOptions } from "./app-window.js";

// How long the end of the program waits for a page to fetch it: one that is open, and one that is yet to be opened.
const LAST_FETCH_MILLISECONDS = 3000;
const FIRST_FETCH_MILLISECONDS = 60_000;
// A page that is reloaded is back within this time.
const ABSENCE_MILLISECONDS = 3000;
// A program that is told to stop and does not is blocked in work of its own.
const STOP_MILLISECONDS = 1000;

export interface ServerJob {
  readonly role: "server";
  readonly wire: Wire;
  readonly port: number;
  /** Becomes 1 when the server has closed. */
  readonly closed: Int32Array;
  /** Becomes 1 when the program has heard that it must stop. */
  readonly stopping: Int32Array;
  readonly window?: WindowOptions | undefined;
}

/** The first message to the program. */
export type Started = { readonly url: string } | { readonly problem: string };

/** Writes straight to the descriptor, because a thread's stderr goes through the program's, which may be blocked. */
function report(line: string): void {
  writeSync(2, `${line}\n`);
}

/** Serves only what lies under the token. */
function behindToken(token: string, site: RequestHandler): RequestHandler {
  const expected = Buffer.from(`/${token}`);
  return (request, response) => {
    const url = request.url ?? "";
    const given = Buffer.from(url.slice(0, expected.length));
    const rest = url.slice(expected.length);
    if (given.length !== expected.length || !timingSafeEqual(given, expected) || !/^([/?]|$)/.test(rest)) {
      return send(response, 403, TEXT, "Open the whole address that the program has printed.");
    }
    site(Object.assign(request, { originalUrl: url, url: rest.startsWith("/") ? rest : `/${rest}` }), response);
  };
}

/** The one session of a program. It belongs to one browser at a time. */
class OneRun implements SessionSource {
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

/** The server of one run. It has a thread to itself, so that the program may block. */
export async function serveOneRun(job: ServerJob): Promise<void> {
  const token = newSecret();
  let url = "";
  const run = new OneRun(job, () => url);
  const onError = (error: unknown): void => report(`textio: the web terminal's server failed: ${error}`);
  const site = createSite(run, { paths: DEFAULT_PATHS, allowedHosts: [], remoteIcon: !!job.window, onError });
  const server = createServer(behindToken(token, site));
  try {
    url = `http://127.0.0.1:${await listen(server, job.port, "127.0.0.1")}/${token}/`;
    post(job.wire, { url } satisfies Started);
  } catch (error) {
    post(job.wire, { problem: (error as Error).message } satisfies Started);
    job.wire.port.close();
    return;
  }
  await run.over;
  await shutDown(server);
  await run.close();
  if (run.session.stopReason === undefined) process.exit();
  setTimeout(() => {
    if (Atomics.load(job.stopping, 0) === 0) process.kill(process.pid, "SIGINT");
    process.exit();
  }, STOP_MILLISECONDS);
}
