import type { StopReason } from "../program/link.js";
import type { EndEvent } from "../protocol.js";
import { fingerprintOf } from "../server/fingerprint.js";
import { Refusal } from "../server/refusal.js";
import { isRandomId, newRunId, newSecret } from "../server/secret.js";
import { Session } from "../server/session.js";
import type { Caller, Found, Opening, SessionSource } from "../server/session-source.js";
import type { Launch, Program } from "./programs.js";
import type { RunnerData } from "./runner.js";

// How long the last output of a run waits for a page whose connection has dropped.
const AFTER_END_MILLISECONDS = 60_000;
// How long a run keeps its place from a waiting visitor: once its page has gone, and if it never had one that polled.
const ABSENT_MILLISECONDS = 5000;
const SILENT_MILLISECONDS = 90_000;
const MAX_FORMER_PAGES = 64;

/** Read at each use. */
export interface TableSettings<Request, SessionData> {
  maxSessions: number;
  maxInactiveMilliseconds: number;
  now(): number;
  sessionData(request: Request): SessionData | PromiseLike<SessionData>;
  identity?(request: Request): unknown;
  onEnd(end: EndEvent, data: RunnerData<SessionData>): void;
  onError(error: unknown): void;
}

interface Entry extends Found {
  readonly key: string;
  readonly initText: string;
  readonly identity: string;
  /** The pages of the runs that this one has replaced, whose init requests may still be under way. */
  readonly formerPages: readonly string[];
  /** Set if the run was started without a cookie: the start, by which a repeat of that request finds it. */
  readonly start: string | undefined;
  /** Whether the browser is known to have its cookie. */
  hasCookie: boolean;
  /** How long it may be idle. */
  patience: number;
}

const NO_PAGES: readonly string[] = [];

const startOf = ({ uuid, page }: Caller<unknown>): string | undefined =>
  isRandomId(page) ? `${uuid} ${page}` : undefined;

/** The sessions of an app, from their start to their expiry. Time passes for them when `sweep` is called. */
export class SessionTable<Request, SessionData> implements SessionSource<Request> {
  readonly #launch: Launch<SessionData>;
  readonly #settings: TableSettings<Request, SessionData>;
  readonly #entries = new Map<string, Entry>();
  readonly #byStart = new Map<string, Entry>();
  /** The sessions that have ended, oldest first. They give way to new ones. */
  readonly #ended = new Set<Entry>();
  /** Threads whose sessions have ended, and which still hold a place. */
  readonly #leaving = new Set<Promise<unknown>>();

  constructor(launch: Launch<SessionData>, settings: TableSettings<Request, SessionData>) {
    this.#launch = launch;
    this.#settings = settings;
  }

  get isEmpty(): boolean {
    return this.#entries.size === 0;
  }

  find(caller: Caller<Request>): Found | undefined | Promise<Found | undefined> {
    const entry = this.#joinedBy(caller);
    if (!entry) return undefined;
    entry.hasCookie = true;
    if (!this.#settings.identity) return entry;
    return this.#identityOf(caller.request).then((identity) => (identity === entry.identity ? entry : undefined));
  }

  async open(caller: Caller<Request>, { initText, initData, resume }: Opening): Promise<Found> {
    const { request, secrets, uuid, page } = caller;
    const sessionData = await this.#settings.sessionData(request);
    const identity = this.#settings.identity ? await this.#identityOf(request) : fingerprintOf(sessionData);
    const start = startOf(caller);
    let formerPages = NO_PAGES;
    let earlier: Entry | undefined;
    // Another request of this tab may get ahead while this one waits for a thread to end.
    for (; ; await Promise.race(this.#leaving)) {
      earlier = this.#earlierOf(caller);
      if (earlier) {
        const isSame = earlier.identity === identity;
        const isRepeat = start !== undefined && earlier.session.hasJoined(page);
        if (start !== undefined && earlier.formerPages.includes(page)) throw new Refusal("web.expired");
        if (isRepeat && this.#settings.identity && !isSame) throw new Refusal("web.expired");
        if (isRepeat || (resume && isSame && earlier.initText === initText)) {
          earlier.session.join(page);
          return earlier;
        }
        formerPages = [...earlier.formerPages, ...earlier.session.pages].slice(-MAX_FORMER_PAGES);
        this.#remove(earlier, "restarted");
      }
      if (this.#makeRoom()) break;
    }
    const hasCookie = secrets.length > 0;
    const browser = (hasCookie && earlier?.browser) || secrets[0] || newSecret();
    const known = { key: browser + uuid, browser, initText, identity, formerPages, hasCookie };
    const entry = this.#start({ ...known, start: hasCookie ? undefined : start }, { initData, sessionData });
    entry.session.join(page);
    return entry;
  }

  /** Ends the sessions that have been idle for too long. */
  sweep(): void {
    const now = this.#settings.now();
    for (const entry of this.#entries.values()) {
      if (entry.session.idleAt(now) >= entry.patience) this.#remove(entry, "expired");
    }
  }

  /** Ends every session, and waits for their threads. */
  async close(): Promise<void> {
    for (const entry of this.#entries.values()) this.#remove(entry, "closed");
    await Promise.all(this.#leaving);
  }

  async #identityOf(request: Request): Promise<string> {
    return fingerprintOf(await this.#settings.identity?.(request));
  }

  #joinedBy({ secrets, uuid, page }: Caller<Request>): Entry | undefined {
    for (const secret of secrets) {
      const entry = this.#entries.get(secret + uuid);
      if (entry?.session.hasJoined(page)) return entry;
    }
    return undefined;
  }

  /** The run that the caller's tab has, even if the reply that held its cookie was lost. */
  #earlierOf(caller: Caller<Request>): Entry | undefined {
    const joined = this.#joinedBy(caller);
    if (joined) return joined;
    const started = this.#byStart.get(startOf(caller) ?? "");
    // The cookie has reached its browser, and is given to no other.
    if (started?.hasCookie) throw new Refusal("web.expired");
    return started ?? caller.secrets.map((secret) => this.#entries.get(secret + caller.uuid)).find(Boolean);
  }

  /** Says whether there is a place now, or only once a thread has ended. Throws if none will come free. */
  #makeRoom(): boolean {
    const { maxSessions } = this.#settings;
    const isFull = (): boolean => this.#entries.size - this.#ended.size + this.#leaving.size >= maxSessions;
    while (isFull() && this.#leaving.size === 0) this.#remove(this.#longestAbandoned(), "expired");
    if (isFull()) return false;
    const [oldest] = this.#ended;
    if (oldest && this.#entries.size >= maxSessions) this.#remove(oldest, "expired");
    return true;
  }

  #longestAbandoned(): Entry {
    const now = this.#settings.now();
    let found: Entry | undefined;
    let longest = 0;
    for (const entry of this.#entries.values()) {
      const { session } = entry;
      const overdue = session.absentAt(now) - (session.expectsPoll ? ABSENT_MILLISECONDS : SILENT_MILLISECONDS);
      if (overdue < longest || session.ended) continue;
      found = entry;
      longest = overdue;
    }
    if (!found) throw new Refusal("web.full");
    return found;
  }

  #start(known: Omit<Entry, "session" | "patience">, data: RunnerData<SessionData>): Entry {
    const settings = this.#settings;
    const session = new Session(newRunId(), {
      now: settings.now,
      deliver: (order) => program.deliver(order),
      ended: (end) => this.#retire(entry, program, end, data),
    });
    const onError = (error: unknown): void => settings.onError(error);
    const program = this.#launch(data, (event) => session.push(event), onError);
    const entry: Entry = Object.assign(known, { session, patience: settings.maxInactiveMilliseconds });
    this.#entries.set(entry.key, entry);
    if (entry.start) this.#byStart.set(entry.start, entry);
    return entry;
  }

  #retire(entry: Entry, program: Program, end: EndEvent, data: RunnerData<SessionData>): void {
    const leaving = program.release();
    if (leaving) this.#leaving.add(leaving);
    leaving?.then(() => this.#leaving.delete(leaving));
    if (entry.session.gone) return;
    entry.patience = Math.min(AFTER_END_MILLISECONDS, this.#settings.maxInactiveMilliseconds);
    this.#ended.add(entry);
    this.#settings.onEnd(end, data);
  }

  #remove(entry: Entry, reason: StopReason): void {
    this.#entries.delete(entry.key);
    if (entry.start) this.#byStart.delete(entry.start);
    this.#ended.delete(entry);
    entry.session.discard(reason);
  }
}
