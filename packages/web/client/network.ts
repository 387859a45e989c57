import type { Paths } from "../protocol.js";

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
}

export type Cancel = () => void;

/** All that a connection needs of the world. */
export interface Network {
  /** Calls back at most once, and not after it was cancelled. */
  send(sent: Sent, onReply: (received: Received) => void): Cancel;
  after(milliseconds: number, action: () => void): Cancel;
}

export const LOST: Received = { status: 0, text: "" };

async function receive(response: Response): Promise<Received> {
  const text = await response.text();
  const type = response.headers.get("content-type") ?? "";
  // A proxy's own error page, or a captive portal's, is neither an update nor a reason to show.
  if (response.ok) return type.includes("json") ? { status: 200, text } : LOST;
  return { status: response.status, text: type.startsWith("text/plain") ? text : "" };
}

/** The browser's. The page may change its address at any time. */
export function browserNetwork(address: () => Paths & { readonly uuid: string }): Network {
  return {
    send({ route, headers, body, isLast }, onReply) {
      const controller = new AbortController();
      fetch(address()[route], {
        method: body === undefined ? "GET" : "POST",
        headers: { uuid: address().uuid, ...headers },
        body,
        // Without this, a browser holds a request back while another tab waits on the same address.
        cache: "no-store",
        keepalive: isLast,
        signal: controller.signal,
      })
        .then(receive)
        .catch(() => LOST)
        .then((received) => controller.signal.aborted || onReply(received));
      return () => controller.abort();
    },
    after(milliseconds, action) {
      const timer = setTimeout(action, milliseconds);
      return () => clearTimeout(timer);
    },
  };
}
