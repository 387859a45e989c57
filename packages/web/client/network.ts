import { type Paths, REFUSAL_HEADER } from "../protocol.js";

export interface Sent {
  readonly route: keyof Paths;
  readonly headers: Readonly<Record<string, string>>;
  readonly body?: string | undefined;
  /** Whether it should outlive the page. */
  readonly isLast?: boolean;
}

/** The status is 0 if the server was not reached. `text` is the update as JSON, or the reason for a refusal. */
export interface Received {
  readonly status: number;
  readonly text: string;
  /** Set if the refusal is the server's own, and not that of something in front of it. */
  readonly refusal?: string | undefined;
}

export type Cancel = () => void;

/** The requests and timers that a connection uses. */
export interface Network {
  /** Calls back at most once, and not after it was cancelled. */
  send(sent: Sent, onReply: (received: Received) => void): Cancel;
  after(milliseconds: number, action: () => void): Cancel;
}

export const LOST: Received = { status: 0, text: "" };
const SIGNED_OUT: Received = { status: 401, text: "" };

async function receive(response: Response): Promise<Received> {
  const text = await response.text();
  const type = response.headers.get("content-type") ?? "";
  const refusal = response.headers.get(REFUSAL_HEADER) ?? undefined;
  if (refusal) return { status: response.status, text, refusal };
  if (response.ok && type.includes("json")) return { status: 200, text };
  // Any other page is neither an update nor a reason to show. One that a redirect led to is a sign-in form.
  return response.redirected ? SIGNED_OUT : { status: response.status, text: "" };
}

/** A redirect to a sign-in on another site fails as a lost connection does, unless it is not followed. */
async function causeOfFailure(url: string, signal: AbortSignal): Promise<Received> {
  const response = await fetch(url, { method: "HEAD", redirect: "manual", cache: "no-store", signal }).catch(() => {});
  return response?.type === "opaqueredirect" ? SIGNED_OUT : LOST;
}

/** The browser's. The page may change its address at any time. */
export function browserNetwork(address: () => Paths & { readonly uuid: string }): Network {
  return {
    send({ route, headers, body, isLast }, onReply) {
      const controller = new AbortController();
      const url = address()[route];
      fetch(url, {
        method: body === undefined ? "GET" : "POST",
        headers: { uuid: address().uuid, ...headers },
        body,
        // Without this, a browser holds a request back while another tab waits on the same address.
        cache: "no-store",
        keepalive: isLast,
        signal: controller.signal,
      })
        .then(receive)
        .catch(() => causeOfFailure(url, controller.signal))
        .then((received) => controller.signal.aborted || onReply(received));
      return () => controller.abort();
    },
    after(milliseconds, action) {
      const timer = setTimeout(action, milliseconds);
      return () => clearTimeout(timer);
    },
  };
}
