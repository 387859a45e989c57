import { PAGE_HEADER, type Paths, RECHECK_HEADER, THEMES_HEADER } from "../protocol.js";
import { Refusal } from "../server/refusal.js";
import type { Session } from "../server/session.js";
import type { Caller, Found, SessionSource } from "../server/session-source.js";
import type { Message } from "./adapter.js";
import { pageAdapter } from "./page-adapter.js";
import { parseJson } from "./parse-input.js";
import { PendingReplies, type Timers, type Waiter } from "./pending-replies.js";
import { textIoAdapter } from "./text-io-adapter.js";

/** A request to one of the three routes, and the way back. */
export interface Call<Request> {
  readonly route: keyof Paths;
  readonly request: Request;
  readonly secrets: readonly string[];
  readonly body: string;
  header(name: string): string | undefined;
  giveSecret(secret: string): void;
  reply(body: unknown): void;
  /** `session` is the caller's, if it has one. */
  fail(error: unknown, session?: Session): void;
  onHangUp(listener: () => void): void;
}

/** Connects each call to its session, through the adapter of its protocol. */
export class Switchboard<Request> {
  readonly #source: SessionSource<Request>;
  readonly #replies: PendingReplies;

  constructor(source: SessionSource<Request>, timers: Timers) {
    this.#source = source;
    this.#replies = new PendingReplies(timers);
  }

  take(call: Call<Request>): void {
    try {
      const { request, secrets, body, header } = call;
      const uuid = header("uuid") ?? "";
      const page = header(PAGE_HEADER)?.slice(0, 128) ?? "";
      if (!/^[!-~]{1,128}$/.test(uuid)) throw new Refusal("web.badUuid");
      const caller = { request, secrets, uuid, page, body, header, hasLapsed: header(RECHECK_HEADER) !== undefined };
      const found = call.route === "init" ? this.#open(caller, call) : this.#source.find(caller);
      if (found instanceof Promise) {
        found.then(
          (later) => this.#connect(call, caller, later),
          (error) => call.fail(error),
        );
      } else this.#connect(call, caller, found);
    } catch (error) {
      call.fail(error);
    }
  }

  async #open(caller: Caller<Request> & Message, call: Call<Request>): Promise<Found> {
    const initText = caller.body;
    const initData = initText.trim() === "" ? undefined : parseJson(initText);
    const resume = adapterOf(caller).resumes(caller);
    const drawsThemes = caller.header(THEMES_HEADER) !== undefined;
    const found = await this.#source.open(caller, { initText, initData, resume, drawsThemes });
    if (!caller.secrets.includes(found.browser)) call.giveSecret(found.browser);
    return found;
  }

  #connect(call: Call<Request>, message: Message, found: Found | undefined): void {
    try {
      if (!found) throw new Refusal("web.expired");
      const { session, browser } = found;
      session.seen();
      if (call.route === "data") session.expectsPoll = true;
      const pending = adapterOf(message)[call.route](session, message);
      const answer = (gaveWay: boolean): void => {
        try {
          call.reply(pending.reply(gaveWay));
        } catch (error) {
          call.fail(error, session);
        }
      };
      const waiter: Waiter = { session, browser, page: message.page, pending, answer, stopTimer: undefined };
      if (this.#replies.admit(waiter) && pending.wait?.kind !== "post")
        call.onHangUp(() => this.#replies.dismiss(waiter));
    } catch (error) {
      call.fail(error, found?.session);
    }
  }
}

const adapterOf = ({ page }: Message): typeof pageAdapter => (page === "" ? textIoAdapter : pageAdapter);
