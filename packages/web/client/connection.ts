import { AFTER_HEADER, type Input, type Logged, PAGE_HEADER, type Paths, type Update } from "../protocol.js";
import { randomId } from "./dom.js";

const FIRST_RETRY = 250;
const LONGEST_RETRY = 2000;
// Longer than the server holds a poll, so only a connection that has silently died takes this long.
const SILENCE = 40_000;

export interface ConnectionListener {
  address(): Paths & { readonly uuid: string };
  /** Gets each event once, in order. `dropped` says that some before them are lost. */
  update(events: readonly Logged[], dropped: boolean): void;
  /** A request is about to be tried again. `reason` is what the server said, if it was reached. */
  trouble(attempts: number, reason: string | undefined): void;
  recovered(): void;
  refused(status: number, reason: string, input: Input | undefined): void;
}

/** One run as the page sees it. Every request may be repeated, so each is tried until it gets a reply. */
export class Connection {
  readonly #listener: ConnectionListener;
  readonly #page = randomId();
  readonly #closed = new AbortController();
  #after = 0;
  #inTrouble = false;
  #endPause = (): void => {};

  constructor(listener: ConnectionListener) {
    this.#listener = listener;
  }

  get isOpen(): boolean {
    return !this.#closed.signal.aborted;
  }

  async start(initText: string, resume: boolean): Promise<void> {
    let update = await this.#request("init", initText, resume);
    while (update && this.isOpen) {
      if (update.pause) await this.#pause(update.pause);
      update = await this.#request("data");
    }
  }

  async send(input: Input): Promise<void> {
    await this.#request("input", JSON.stringify(input), true, input);
    this.#endPause();
  }

  /** Tells the server that the page is going, without waiting for a reply. */
  leave(): void {
    const body = JSON.stringify({ type: "leave", turn: 0 } satisfies Input);
    fetch(this.#listener.address().input, {
      method: "POST",
      headers: this.#headers(true),
      body,
      keepalive: true,
    }).catch(() => {});
  }

  close(): void {
    this.#closed.abort();
  }

  #pause(milliseconds: number): Promise<void> {
    return new Promise((resolve) => {
      this.#endPause = resolve;
      setTimeout(resolve, milliseconds);
    });
  }

  #headers(withPosition: boolean): Record<string, string> {
    const position = withPosition ? { [AFTER_HEADER]: String(this.#after) } : undefined;
    return { uuid: this.#listener.address().uuid, [PAGE_HEADER]: this.#page, ...position };
  }

  async #fetch(route: keyof Paths, body: string | undefined, withPosition: boolean): Promise<[number, string]> {
    try {
      const response = await fetch(this.#listener.address()[route], {
        method: body === undefined ? "GET" : "POST",
        headers: this.#headers(withPosition),
        body,
        // Without this, a browser holds a request back while another tab waits on the same address.
        cache: "no-store",
        signal: AbortSignal.any([this.#closed.signal, AbortSignal.timeout(SILENCE)]),
      });
      const text = await response.text();
      const type = response.headers.get("content-type") ?? "";
      // A proxy's own error page, or a captive portal's, is neither an update nor a reason to show.
      if (response.ok) return type.includes("json") ? [200, text] : [0, ""];
      return [response.status, type.startsWith("text/plain") ? text : ""];
    } catch {
      return [0, ""];
    }
  }

  async #request(route: keyof Paths, body?: string, withPosition = true, input?: Input): Promise<Update | undefined> {
    for (let attempts = 1; this.isOpen; attempts++) {
      const [status, text] = await this.#fetch(route, body, withPosition);
      if (!this.isOpen) break;
      if (status === 200) return this.#take(JSON.parse(text));
      if (status !== 0 && status !== 409 && status !== 429 && status <= 500) {
        this.#listener.refused(status, text, input);
        break;
      }
      this.#inTrouble = true;
      this.#listener.trouble(attempts, text || undefined);
      await new Promise((resolve) => setTimeout(resolve, Math.min(FIRST_RETRY * 2 ** (attempts - 1), LONGEST_RETRY)));
    }
    return undefined;
  }

  #take(update: Update): Update {
    if (this.#inTrouble) this.#listener.recovered();
    this.#inTrouble = false;
    const after = this.#after;
    const events = update.events.filter(({ seq }) => seq > after);
    this.#after = events.at(-1)?.seq ?? after;
    try {
      if (events.length > 0) this.#listener.update(events, (update.dropped ?? 0) > after);
    } catch (error) {
      // One of the page's callbacks has failed, which must not end the run.
      reportError(error);
    }
    return update;
  }
}
