import type { Session } from "./session.js";

/** Who a request comes from. `Request` is whatever the application's callbacks take. */
export interface Caller<Request> {
  readonly request: Request;
  /** The secrets in the browser's cookies. */
  readonly secrets: readonly string[];
  /** Names a tab, and its duplicates. */
  readonly uuid: string;
  /** Names one start of a run in that tab. It is empty for Text-IO's page. */
  readonly page: string;
  /** Whether its sign-in has lapsed since its last request that got through. */
  readonly hasLapsed?: boolean;
}

/** What an init request asks for. */
export interface Opening {
  readonly initText: string;
  readonly initData: unknown;
  readonly resume: boolean;
  readonly drawsThemes: boolean;
}

export interface Found {
  readonly session: Session;
  /** The secret of the browser that it belongs to. */
  readonly browser: string;
}

/** Where requests get their sessions. */
export interface SessionSource<Request> {
  /** The session that the caller's page has joined. */
  find(caller: Caller<Request>): Found | undefined | Promise<Found | undefined>;
  /** Starts or resumes a run, and lets the caller's page join it. */
  open(caller: Caller<Request>, opening: Opening): Found | Promise<Found>;
}
