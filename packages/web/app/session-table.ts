import { ENDING_COST, MAX_ENDINGS_SIZE } from "../limits.js";
import type { StopReason } from "../program/link.js";
import type { EndEvent } from "../protocol.js";
import { fingerprintOf } from "../server/fingerprint.js";
import { OtherVisitor, Refusal } from "../server/refusal.js";
import { isRandomId, newRunId, newSecret } from "../server/secret.js";
import { Session } from "../server/session.js";
import type { Caller, Found, Opening, SessionSource } from "../server/session-source.js";
import type { Launch, Program } from "./programs.js";
import type { RunnerData } from "./runner.js";

// How long a run keeps its place from a waiting visitor: once its page has gone, and if it never had one that polled.
const ABSENT_MILLISECONDS = 5000;
const SILENT_MILLISECONDS = 90_000;
const MAX_STARTS = 64;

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
  /** What `withIdentity` gave, if that names anybody. Every request must show it. */
  readonly identity: string | undefined;
  /** What a reload must show: the identity, or else the `sessionData`. */
  readonly owner: string;
  /** The starts of this run and of those that it has replaced. Copies of their requests may still be under way. */
  starts: readonly string[];
  /** Whether the browser is known to have its cookie. */
  hasCookie: boolean;
  /** How long it may be idle, in milliseconds. */
  maxIdle: number;
}

const startOf = ({ uuid, page }: Caller<unknown>): string => `${uuid} ${page}`;

/** The sessions of an app, from their start to their expiry. Time passes for them when `sweep` is called. */
export class SessionTable<Request, SessionData> implements SessionSource<Request> {
  readonly #launch: Launch<SessionData>;
  readonly #settings: TableSettings<Request, SessionData>;
  readonly #entries = new Map<string, Entry>();
  readonly #byStart = new Map<string, Entry>();
  /** The sessions that have ended, oldest first, with their sizes. They hold no place, and wait for their pages. */
  readonly #ended = new Map<Entry, number>();
  #endedSize = 0;
  /** Threads whose sessions have ended, and which still hold a place. */
  readonly #leaving = new Set<Promise<unknown>>();
  /** No session expires before this time. */
  #firstExpiry = Number.POSITIVE_INFINITY;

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
    return this.#settings.identity || caller.hasLapsed ? this.#checkVisitor(caller, entry) : entry;
  }

  async #checkVisitor({ request, hasLapsed }: Caller<Request>, entry: Entry): Promise<Entry> {
    const identity = await this.#identityOf(request);
    if (identity !== entry.identity) throw new OtherVisitor();
    const needsData = hasLapsed && identity === undefined;
    if (needsData && fingerprintOf(await this.#settings.sessionData(request)) !== entry.owner) throw new OtherVisitor();
    return entry;
  }

  async open(caller: Caller<Request>, { initText, initData, resume, drawsThemes }: Opening): Promise<Found> {
    const { request, secrets, uuid } = caller;
    const sessionData = await this.#settings.sessionData(request);
    const identity = this.#settings.identity && (await this.#identityOf(request));
    const owner = identity ?? fingerprintOf(sessionData);
    let starts: readonly string[] = [];
    let isLost = resume;
    // Another request of this tab may get ahead while this one waits for a thread to end.
    for (; ; await Promise.race(this.#leaving)) {
      const repeated = this.#repeatedBy(caller, identity);
      if (repeated) return repeated;
      const earlier = secrets.map((secret) => this.#entries.get(secret + uuid)).find(Boolean);
      const isSameVisitor = earlier?.owner === owner && earlier.identity === identity;
      if (isSameVisitor && resume && earlier.initText === initText) return this.#admit(caller, earlier);
      if (earlier) this.#remove(earlier, "restarted");
      // The next person to sign in has lost nothing.
      if (earlier && earlier.identity !== identity) isLost = false;
      starts = earlier?.starts ?? starts;
      if (this.#makeRoom()) break;
    }
    const browser = secrets[0] ?? newSecret();
    const known = { key: browser + uuid, browser, initText, identity, owner, starts, hasCookie: secrets.length > 0 };
    const entry = this.#start(known, { initData, sessionData }, drawsThemes);
    if (isLost) entry.session.lostBy = caller.page;
    return this.#admit(caller, entry);
  }

  /** Ends the sessions that have been idle for too long. */
  sweep(): void {
    const now = this.#settings.now();
    if (now < this.#firstExpiry) return;
    this.#firstExpiry = Number.POSITIVE_INFINITY;
    for (const entry of this.#entries.values()) {
      const left = entry.maxIdle - entry.session.idleAt(now);
      if (left > 0) this.#expectExpiry(left, now);
      else this.#remove(entry, "expired");
    }
  }

  /** Ends every session, and waits for their threads. */
  async close(): Promise<void> {
    for (const entry of this.#entries.values()) this.#remove(entry, "closed");
    await Promise.all(this.#leaving);
  }

  #expectExpiry(milliseconds: number, now: number = this.#settings.now()): void {
    this.#firstExpiry = Math.min(this.#firstExpiry, now + milliseconds);
  }

  async #identityOf(request: Request): Promise<string | undefined> {
    const identity = (await this.#settings.identity?.(request)) ?? "";
    return identity === "" ? undefined : fingerprintOf(identity);
  }

  #joinedBy({ secrets, uuid, page }: Caller<Request>): Entry | undefined {
    for (const secret of secrets) {
      const entry = this.#entries.get(secret + uuid);
      if (entry?.session.hasJoined(page)) return entry;
    }
    if (secrets.some((secret) => this.#entries.has(secret + uuid))) throw new OtherVisitor();
    return undefined;
  }

  /** The run that an earlier copy of this init request has opened, even if the reply that held its cookie was lost. */
  #repeatedBy(caller: Caller<Request>, identity: string | undefined): Entry | undefined {
    const entry = this.#byStart.get(startOf(caller));
    if (!entry) return undefined;
    // A cookie that has reached its browser is given to no other.
    const isStranger = entry.hasCookie && !caller.secrets.includes(entry.browser);
    if (isStranger || entry.identity !== identity || !entry.session.hasJoined(caller.page))
      throw new Refusal("web.expired");
    return entry;
  }

  #admit(caller: Caller<Request>, entry: Entry): Entry {
    const starts = entry.starts.concat(isRandomId(caller.page) ? startOf(caller) : []);
    for (const start of starts.splice(0, starts.length - MAX_STARTS)) this.#byStart.delete(start);
    for (const start of starts) this.#byStart.set(start, entry);
    entry.starts = starts;
    entry.session.join(caller.page);
    return entry;
  }

  /** Says whether there is a place now, or only once a thread has ended. Throws if none will come free. */
  #makeRoom(): boolean {
    const { maxSessions } = this.#settings;
    const isFull = (): boolean => this.#entries.size - this.#ended.size + this.#leaving.size >= maxSessions;
    while (isFull() && this.#leaving.size === 0) this.#remove(this.#longestAbandoned(), "expired");
    return !isFull();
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

  #start(known: Omit<Entry, "session" | "maxIdle">, data: RunnerData<SessionData>, drawsThemes: boolean): Entry {
    const settings = this.#settings;
    const session = new Session(newRunId(), {
      now: settings.now,
      deliver: (order) => program.deliver(order),
      ended: (end) => this.#retire(entry, program, end, data),
    });
    const onError = (error: unknown): void => settings.onError(error);
    const program = this.#launch(data, (event) => session.push(event), onError, drawsThemes);
    const entry: Entry = Object.assign(known, { session, maxIdle: settings.maxInactiveMilliseconds });
    this.#entries.set(entry.key, entry);
    this.#expectExpiry(entry.maxIdle);
    return entry;
  }

  #retire(entry: Entry, program: Program, end: EndEvent, data: RunnerData<SessionData>): void {
    const leaving = program.release();
    if (leaving) this.#leaving.add(leaving);
    leaving?.then(() => this.#leaving.delete(leaving));
    if (entry.session.gone) return;
    entry.maxIdle = this.#settings.maxInactiveMilliseconds;
    this.#expectExpiry(entry.maxIdle);
    const size = ENDING_COST + entry.session.log.size + entry.initText.length + JSON.stringify(end).length;
    this.#endedSize += size;
    for (const oldest of this.#ended.keys()) {
      if (this.#endedSize <= MAX_ENDINGS_SIZE) break;
      this.#remove(oldest, "expired");
    }
    this.#ended.set(entry, size);
    this.#settings.onEnd(end, data);
  }

  #remove(entry: Entry, reason: StopReason): void {
    this.#entries.delete(entry.key);
    for (const start of entry.starts) this.#byStart.delete(start);
    this.#endedSize -= this.#ended.get(entry) ?? 0;
    this.#ended.delete(entry);
    entry.session.discard(reason);
  }
}
