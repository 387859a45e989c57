import type { IncomingMessage, ServerResponse } from "node:http";
import type { Timers } from "../adapters/pending-replies.js";
import type { Call } from "../adapters/switchboard.js";
import type { Paths } from "../protocol.js";
import type { Session } from "../server/session.js";
import { browserSecrets, giveSecret } from "./guards.js";
import { headerOf, sendJson } from "./http.js";

export type Fail = (response: ServerResponse, error: unknown, session?: Session) => void;

const SETTLED = Promise.resolve();

export const nodeTimers: Timers = {
  after(milliseconds, action) {
    const timer = setTimeout(action, milliseconds).unref();
    return () => clearTimeout(timer);
  },
  soon(action, isWanted) {
    // A tick that a microtask asks for follows all microtasks. Most often the next turn has begun by then, which saves
    // a round of the event loop.
    SETTLED.then(() => process.nextTick(() => isWanted() && setImmediate(action)));
  },
};

/** A call that came by HTTP. It is a class because every waiting page holds one. */
export class HttpCall implements Call<IncomingMessage> {
  readonly route: keyof Paths;
  readonly request: IncomingMessage;
  readonly body: string;
  readonly secrets: readonly string[];
  readonly #response: ServerResponse;
  readonly #fail: Fail;

  constructor(route: keyof Paths, request: IncomingMessage, body: string, response: ServerResponse, fail: Fail) {
    this.route = route;
    this.request = request;
    this.body = body;
    this.secrets = browserSecrets(request);
    this.#response = response;
    this.#fail = fail;
  }

  readonly header = (name: string): string | undefined => headerOf(this.request, name);

  giveSecret(secret: string): void {
    giveSecret(this.request, this.#response, secret);
  }

  reply(body: unknown): void {
    sendJson(this.#response, body);
  }

  fail(error: unknown, session?: Session): void {
    this.#fail(this.#response, error, session);
  }

  onHangUp(listener: () => void): void {
    // Middleware may have taken longer than the page stayed.
    if (this.request.socket.destroyed) listener();
    else this.#response.on("close", listener);
  }
}
