import type { IncomingMessage } from "node:http";
import { messagesOf, now } from "../../core/index.js";
import type { StopReason } from "../program/link.js";
import type { EndEvent } from "../protocol.js";
import { Refusal } from "../server/http.js";
import { Session } from "../server/session.js";
import type { Opening, SessionSource } from "../server/session-routes.js";
import type { Launch, Program } from "./programs.js";
import { type RunnerData, SessionTerminal } from "./runner.js";

// How long the last output of a run waits for a page whose connection has dropped.
const AFTER_END_MILLISECONDS = 60_000;

/** Read at each use. */
export interface TableSettings<SessionData> {
  maxSessions: number;
  maxInactiveMilliseconds: number;
  sessionData(request: IncomingMessage): SessionData | PromiseLike<SessionData>;
  onDispose?(result: unknown, data: RunnerData<SessionData>): unknown;
  onAbort?(data: RunnerData<SessionData>): unknown;
  onError(error: unknown): void;
}

interface Entry {
  readonly session: Session;
  readonly initText: string;
  /** How long it may be idle. */
  patience: number;
  activeAt: number;
  timer?: NodeJS.Timeout;
}

function noRoom(): Refusal {
  const properties = new SessionTerminal({ send() {}, listen() {} }).getProperties();
  return new Refusal(503, messagesOf(properties).text("web.full"), { "retry-after": "2" });
}

/** The sessions of an app, from their start to their expiry. */
export class SessionTable<SessionData> implements SessionSource {
  readonly #launch: Launch<SessionData>;
  readonly #settings: TableSettings<SessionData>;
  readonly #entries = new Map<string, Entry>();
  /** The keys of sessions that have ended, oldest first. They give way to new ones. */
  readonly #ended = new Set<string>();
  /** Threads whose sessions have ended, and which still hold a place. */
  readonly #leaving = new Set<Promise<unknown>>();

  constructor(launch: Launch<SessionData>, settings: TableSettings<SessionData>) {
    this.#launch = launch;
    this.#settings = settings;
  }

  find(browser: string, uuid: string): Session | undefined {
    return this.#entries.get(browser + uuid)?.session;
  }

  async open({ request, browser, uuid, initText, initData, resume }: Opening): Promise<Session> {
    const key = browser + uuid;
    const earlier = this.#entries.get(key);
    if (resume && earlier?.initText === initText) return earlier.session;
    const sessionData = await this.#settings.sessionData(request);
    for (;;) {
      this.#remove(key, "restarted");
      if (this.#entries.size - this.#ended.size + this.#leaving.size < this.#settings.maxSessions) break;
      if (this.#leaving.size === 0) throw noRoom();
      await Promise.race(this.#leaving);
    }
    const [oldest] = this.#ended;
    if (oldest !== undefined && this.#entries.size >= this.#settings.maxSessions) this.#remove(oldest, "expired");
    return this.#start(key, initText, { initData, sessionData });
  }

  /** Ends every session, and waits for their threads. */
  async close(): Promise<void> {
    for (const key of this.#entries.keys()) this.#remove(key, "closed");
    await Promise.all(this.#leaving);
  }

  #start(key: string, initText: string, data: RunnerData<SessionData>): Session {
    const session = new Session({
      deliver: (order) => program.deliver(order),
      active() {
        entry.activeAt = now();
      },
      ended: (end) => this.#retire(key, entry, program, end, data),
    });
    const onError = (error: unknown): void => this.#settings.onError(error);
    const program = this.#launch(data, (event) => session.push(event), onError);
    const entry: Entry = { session, initText, patience: this.#settings.maxInactiveMilliseconds, activeAt: now() };
    this.#entries.set(key, entry);
    this.#watch(key, entry);
    return session;
  }

  #watch(key: string, entry: Entry, delay: number = entry.patience): void {
    const check = (): void => {
      const { session, activeAt, patience } = entry;
      // Someone who watches a program at work is not idle.
      const isWatched = !session.ended && session.turn === undefined && session.waiters.size > 0;
      const left = isWatched ? patience : activeAt + patience - now();
      if (left > 0) this.#watch(key, entry, Math.ceil(left));
      else this.#remove(key, "expired");
    };
    clearTimeout(entry.timer);
    entry.timer = setTimeout(check, delay).unref();
  }

  #retire(key: string, entry: Entry, program: Program, end: EndEvent, data: RunnerData<SessionData>): void {
    const leaving = program.release();
    if (leaving) this.#leaving.add(leaving);
    leaving?.then(() => this.#leaving.delete(leaving));
    if (entry.session.gone) return;
    const settings = this.#settings;
    entry.patience = Math.min(AFTER_END_MILLISECONDS, settings.maxInactiveMilliseconds);
    this.#watch(key, entry);
    this.#ended.add(key);
    // After the page's reply, because a listener may well close the app.
    setImmediate(async () => {
      try {
        if (end.outcome === "dispose") await settings.onDispose?.(end.result, data);
        if (end.outcome === "abort") await settings.onAbort?.(data);
      } catch (error) {
        settings.onError(error);
      }
    });
  }

  #remove(key: string, reason: StopReason): void {
    const entry = this.#entries.get(key);
    if (!entry) return;
    this.#entries.delete(key);
    this.#ended.delete(key);
    clearTimeout(entry.timer);
    entry.session.gone = true;
    entry.session.stop(reason);
  }
}
