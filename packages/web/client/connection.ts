import {
  AFTER_HEADER,
  type Input,
  OTHER_VISITOR,
  PAGE_HEADER,
  type Paths,
  PROBE_HEADER,
  RECHECK_HEADER,
  RUN_HEADER,
  THEMES_HEADER,
  type Update,
} from "../protocol.js";
import { type Cancel, LOST, type Network, type Received } from "./network.js";

const FIRST_RETRY = 250;
const LONGEST_RETRY = 2000;
// Longer than the server holds a poll, so only a connection that has silently died takes this long.
const POLL_SILENCE = 40_000;
// For the first attempt at any other request. Each further one gets as much again, so that a slow line gets through.
const SILENCE = 10_000;
// The server confirms an input within a fraction of this, and a person starts to wonder.
const LATE_RECEIPT = 2000;
const WORTH_REPEATING = [409, 429, 503];

export interface ConnectionListener {
  /** Its events are those that the page has not had, in order. */
  update(update: Update): void;
  /** A request is late or has failed. `reason` is what the server said, if it was reached. */
  trouble(failures: number, reason: string | undefined): void;
  recovered(): void;
  refused(received: Received, input: Input | undefined): void;
}

interface Request {
  readonly route: keyof Paths;
  readonly body?: string;
  readonly input?: Input;
  readonly done?: ((update: Update | undefined) => void) | undefined;
  failures: number;
  isInTrouble?: boolean;
  /** Whether it is between two attempts. */
  isResting?: boolean;
  cancels: Cancel[];
}

function updateIn({ status, text }: Received): Update | undefined {
  try {
    const update = status === 200 ? JSON.parse(text) : undefined;
    return Array.isArray(update?.events) ? update : undefined;
  } catch {
    return undefined;
  }
}

const isSignedOut = ({ status, refusal }: Received): boolean => !refusal && (status === 401 || status === 403);

/** Only the server's own word settles a request. A body that is too large for a proxy will never get past it, though. */
const isFinal = ({ status, refusal }: Received): boolean =>
  refusal ? !WORTH_REPEATING.includes(status) : status === 413;

/** A page's requests for one run. The server applies each at most once, so each is tried until it gets a reply. */
export class Connection {
  readonly #network: Network;
  readonly #page: string;
  readonly #listener: ConnectionListener;
  readonly #requests = new Set<Request>();
  #resumes = false;
  #run: string | undefined;
  #hasStarted = false;
  #after = 0;
  #isInTrouble = false;
  #hasLapsed = false;
  #isOpen = true;

  /** `page` is a random id, by which the server knows a repeated start. */
  constructor(network: Network, page: string, listener: ConnectionListener) {
    this.#network = network;
    this.#page = page;
    this.#listener = listener;
  }

  get isOpen(): boolean {
    return this.#isOpen;
  }

  get isInTrouble(): boolean {
    return this.#isInTrouble;
  }

  /** Whether a sign-in is turning its requests away. */
  get hasLapsed(): boolean {
    return this.#hasLapsed;
  }

  /** Once the run is over: calls back if whoever is signed in now may not see it. */
  checkVisitor(onOther: () => void): void {
    const headers = { ...this.#headers(), [PROBE_HEADER]: "true" };
    this.#network.send({ route: "data", headers }, (received) => {
      // Once the session has expired, the server no longer knows whose it was.
      const { refusal } = received;
      if (refusal === OTHER_VISITOR || refusal === "web.expired" || isSignedOut(received)) onOther();
    });
  }

  start(initText: string, resume: boolean): void {
    this.#resumes = resume;
    this.#add({ route: "init", body: initText, done: (update) => this.#poll(update) });
  }

  send(input: Input, done?: () => void): void {
    this.#add({ route: "input", body: JSON.stringify(input), input, done });
  }

  /** Starts every request anew. Those that were under way on a network that has changed may never end. */
  reconnect(): void {
    for (const request of this.#requests) {
      request.failures ||= 1;
      this.#attempt(request);
    }
  }

  /** Closes, and tells the server that the page is going. */
  leave(): void {
    const body = JSON.stringify({ type: "leave", turn: 0 } satisfies Input);
    if (this.#isOpen) this.#network.send({ route: "input", headers: this.#headers(), body, isLast: true }, () => {});
    this.close();
  }

  close(): void {
    this.#isOpen = false;
    for (const request of this.#requests) this.#remove(request);
  }

  #poll(last: Update | undefined): void {
    if (last) this.#add({ route: "data", done: (update) => this.#poll(update) }, last.pause);
  }

  #add(wanted: Omit<Request, "failures" | "cancels">, pause = 0): void {
    if (!this.#isOpen) return;
    const request: Request = { ...wanted, failures: 0, cancels: [] };
    this.#requests.add(request);
    if (pause > 0) this.#rest(request, pause);
    else this.#attempt(request);
  }

  #callOff(request: Request): void {
    for (const cancel of request.cancels.splice(0)) cancel();
  }

  #remove(request: Request): void {
    this.#callOff(request);
    this.#requests.delete(request);
  }

  #rest(request: Request, milliseconds: number): void {
    this.#callOff(request);
    request.isResting = true;
    request.cancels.push(this.#network.after(milliseconds, () => this.#attempt(request)));
  }

  #headers(request?: Request): Record<string, string> {
    const headers: Record<string, string> = { [PAGE_HEADER]: this.#page };
    if (request?.route !== "init" || this.#resumes) headers[AFTER_HEADER] = String(this.#after);
    if (request?.route === "init") headers[THEMES_HEADER] = "true";
    if (this.#run !== undefined) headers[RUN_HEADER] = this.#run;
    if (request?.route === "data" && request.failures > 0) headers[PROBE_HEADER] = "true";
    if (this.#hasLapsed) headers[RECHECK_HEADER] = "true";
    return headers;
  }

  #attempt(request: Request): void {
    const { route, body, failures, cancels } = request;
    const network = this.#network;
    this.#callOff(request);
    // An input has to name its run, so it waits for the reply to init.
    request.isResting = route === "input" && !this.#hasStarted;
    if (request.isResting) return;
    const settle = (received: Received): void => this.#settle(request, received);
    const silence =
      route === "data" && failures === 0 ? POLL_SILENCE : Math.min(SILENCE * (failures + 1), POLL_SILENCE);
    cancels.push(network.send({ route, body, headers: this.#headers(request) }, settle));
    cancels.push(network.after(silence, () => settle(LOST)));
    if (route === "input" && request.input?.type !== "complete" && request.input?.type !== "typing")
      cancels.push(network.after(LATE_RECEIPT, () => this.#trouble(request, undefined)));
  }

  #trouble(request: Request, reason: string | undefined): void {
    request.isInTrouble = true;
    this.#isInTrouble = true;
    this.#listener.trouble(request.failures, reason);
  }

  #settle(request: Request, received: Received): void {
    const update = updateIn(received);
    if (!update && !isFinal(received)) {
      if (isSignedOut(received) && !this.#hasLapsed) {
        this.#hasLapsed = true;
        // The reply to a request from before the lapse says nothing of who is here now.
        for (const other of this.#requests) this.#rest(other, LONGEST_RETRY);
      }
      this.#rest(request, Math.min(FIRST_RETRY * 2 ** request.failures++, LONGEST_RETRY));
      const reason = received.refusal && received.text;
      // A proxy may cut a quiet poll now and then.
      if (request.route !== "data" || request.failures > 1 || reason || this.#hasLapsed) this.#trouble(request, reason);
      return;
    }
    if (update) this.#hasLapsed = false;
    this.#remove(request);
    if (this.#isInTrouble && ![...this.#requests].some(({ isInTrouble }) => isInTrouble)) {
      this.#isInTrouble = false;
      this.#listener.recovered();
    }
    try {
      if (update) this.#take(update);
      else this.#listener.refused(received, request.input);
    } finally {
      // One of the page's callbacks may have failed, which must not end the run.
      if (update) for (const other of this.#requests) if (other.isResting) this.#attempt(other);
      request.done?.(update);
    }
  }

  #take(update: Update): void {
    const after = this.#after;
    const events = update.events.filter(({ seq }) => seq > after);
    this.#hasStarted = true;
    this.#run ??= update.run;
    this.#after = events.at(-1)?.seq ?? after;
    this.#listener.update({ ...update, events, dropped: (update.dropped ?? 0) > after ? update.dropped : undefined });
  }
}
