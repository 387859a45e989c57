import type { IncomingMessage, ServerResponse } from "node:http";
import { MAX_INIT_SIZE, MAX_INPUT_SIZE } from "../limits.js";
import { AFTER_HEADER, type Input, PAGE_HEADER, type Paths, type Update } from "../protocol.js";
import { browserSecrets, giveSecret, newSecret } from "./guards.js";
import { headerOf, parseJson, Refusal, readBody, sendJson } from "./http.js";
import { LegacyView } from "./legacy-view.js";
import { parseInput } from "./parse-input.js";
import type { Session } from "./session.js";
import { type Wait, WaitingRoom } from "./waiting-room.js";

// Below the half minute after which many proxies give up.
const POLL_MILLISECONDS = 25_000;
const LEGACY_POLL_MILLISECONDS = 5000;
const INPUT_MILLISECONDS = 1000;
const PAUSE_MILLISECONDS = 1000;

/** What an init request asks for. */
export interface Opening {
  readonly request: IncomingMessage;
  readonly browser: string;
  readonly uuid: string;
  readonly initText: string;
  readonly initData: unknown;
  readonly resume: boolean;
}

/** Where the routes get their sessions. `browser` is the secret in a browser's cookie. */
export interface SessionSource {
  find(browser: string, uuid: string): Session | undefined;
  open(opening: Opening): Session | Promise<Session>;
}

interface Call {
  readonly response: ServerResponse;
  readonly session: Session;
}

const unknownSession = (): Refusal => new Refusal(403, "The session is unknown or has expired.");

function positionOf(request: IncomingMessage): number {
  const text = headerOf(request, AFTER_HEADER) ?? "0";
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new Refusal(400, `The ${AFTER_HEADER} header is not a whole number.`);
}

function legacyInput(request: IncomingMessage, typed: string): Input {
  const key = headerOf(request, "textio-handler-id");
  if (headerOf(request, "textio-user-interrupt") === "true") return { type: "interrupt", turn: 0, typed };
  return key ? { type: "key", turn: 0, key, typed } : { type: "reply", turn: 0, reply: typed };
}

/** The three routes, for textio's page and for Text-IO's. */
export class SessionRoutes {
  readonly #source: SessionSource;
  readonly #room = new WaitingRoom();
  readonly #views = new WeakMap<Session, LegacyView>();

  constructor(source: SessionSource) {
    this.#source = source;
  }

  async serve(route: keyof Paths, request: IncomingMessage, response: ServerResponse): Promise<void> {
    const method = route === "data" ? "GET" : "POST";
    if (request.method !== method) throw new Refusal(405, `This route takes ${method}.`, { allow: method });
    const uuid = headerOf(request, "uuid") ?? "";
    if (!/^[!-~]{1,128}$/.test(uuid)) throw new Refusal(400, "The uuid header needs 1 to 128 visible characters.");
    const page = headerOf(request, PAGE_HEADER);
    const after = positionOf(request);
    const secrets = browserSecrets(request);
    const { known, session } = this.#find(secrets, uuid);

    if (route === "init") {
      const initText = await readBody(request, MAX_INIT_SIZE);
      const initData = initText.trim() === "" ? undefined : parseJson(initText);
      const browser = known ?? secrets[0] ?? newSecret();
      const resume = AFTER_HEADER in request.headers;
      const opened = await this.#source.open({ request, browser, uuid, initText, initData, resume });
      if (secrets.length === 0) giveSecret(request, response, browser);
      const call = { response, session: opened };
      this.#views.delete(opened);
      if (page === undefined) return this.#legacyUpdate(call);
      return this.#update(call, 0, { page, milliseconds: INPUT_MILLISECONDS, posted: true });
    }

    // A page that is ahead of the log has followed an earlier run.
    if (!session || after > session.log.last) throw unknownSession();
    const call = { response, session };
    if (route === "data") {
      if (page === undefined) return this.#legacyUpdate(call);
      return this.#update(call, after, { page, milliseconds: POLL_MILLISECONDS, browser: known });
    }

    const body = await readBody(request, MAX_INPUT_SIZE);
    if (page === undefined) {
      this.#viewOf(session).submit(legacyInput(request, body));
      return sendJson(response, "OK");
    }
    const input = parseInput(body);
    const awaitsProgram = session.submit(input) && !session.ended && (input.type === "complete" || !session.turn);
    // The reply brings the next question, so an answer costs one round trip.
    if (awaitsProgram)
      await this.#room.wait(session, response, { page, milliseconds: INPUT_MILLISECONDS, posted: true });
    return this.#update(call, after);
  }

  #find(secrets: readonly string[], uuid: string): { known?: string; session?: Session } {
    for (const known of secrets) {
      const session = this.#source.find(known, uuid);
      if (session) return { known, session };
    }
    return {};
  }

  async #update({ response, session }: Call, after: number, wait?: Wait): Promise<void> {
    const { log } = session;
    const end = wait && log.last <= after && !session.ended && (await this.#room.wait(session, response, wait));
    if (end === "disconnected") return;
    if (session.gone) throw unknownSession();
    const update: Update = {
      events: log.after(after),
      dropped: log.dropped > after ? log.dropped : undefined,
      pause: end === "displaced" ? PAUSE_MILLISECONDS : undefined,
    };
    sendJson(response, update);
    if (update.events.length > 0) session.hooks.active(log.last);
  }

  #viewOf(session: Session): LegacyView {
    const view = this.#views.get(session) ?? new LegacyView(session);
    this.#views.set(session, view);
    return view;
  }

  async #legacyUpdate({ response, session }: Call): Promise<void> {
    const view = this.#viewOf(session);
    const wait = { page: "", milliseconds: LEGACY_POLL_MILLISECONDS };
    if (!view.hasNews && (await this.#room.wait(session, response, wait)) === "disconnected") return;
    if (session.gone) throw unknownSession();
    sendJson(response, view.next());
  }
}
