import { randomUUID } from "node:crypto";
import { type IncomingHttpHeaders, request } from "node:http";
import { onTestFinished } from "vitest";
import { createTextIoApp, type Runner, type TextIoApp } from "../../../entries/web.js";

/** Starts an app on loopback. It is closed after the test, and `errors` gets what its runners throw. */
export async function startApp(runner: Runner | string | URL, configure: (app: TextIoApp) => unknown = () => {}) {
  const errors: unknown[] = [];
  const app = createTextIoApp(runner).withOnError((error) => errors.push(error));
  configure(app);
  await app.start();
  onTestFinished(() => app.close());
  return { app, errors, url: `http://127.0.0.1:${app.getPort()}/` };
}

export interface Sent {
  method?: string;
  headers?: Record<string, string>;
  body?: string | Uint8Array;
}

/** Sends a path exactly as it is written, which `fetch` does not. */
export function http(
  base: string,
  path: string,
  { body, method = body === undefined ? "GET" : "POST", headers }: Sent = {},
) {
  return new Promise<{ status: number; text: string; headers: IncomingHttpHeaders }>((resolve, reject) => {
    const sent = request(base, { path: new URL(base).pathname + path, method, headers }, async (response) => {
      const text = Buffer.concat(await response.toArray()).toString();
      resolve({ status: response.statusCode as number, text, headers: response.headers });
    });
    sent.on("error", reject).end(body);
  });
}

/** One page's uuid and cookie. */
export function pageOf(base: string, own: Record<string, string> = {}) {
  const headers: Record<string, string> = { uuid: randomUUID(), ...own };
  async function send(path: string, sent: Sent = {}) {
    const response = await http(base, path, { ...sent, headers: { ...headers, ...sent.headers } });
    const cookie = response.headers["set-cookie"]?.[0]?.split(";")[0];
    if (cookie) headers.cookie = cookie;
    return response;
  }
  return { headers, send };
}

/** Speaks textio's own protocol, as its page does. */
export function clientOf(base: string, own: Record<string, string> = {}) {
  const page = pageOf(base, { "textio-page": "1", ...own });
  // biome-ignore lint/suspicious/noExplicitAny: tests look into events of every type.
  const events: any[] = [];
  const after = () => events.at(-1)?.seq ?? 0;
  async function exchange(
    path: string,
    body?: string,
    headers = { "textio-after": String(after()) } as Sent["headers"],
  ) {
    const response = await page.send(path, { body, headers });
    if (response.status === 200) events.push(...JSON.parse(response.text).events.filter(({ seq }) => seq > after()));
    return response;
  }
  let answered = 0;
  const client = {
    ...page,
    events,
    init: (data = "") => exchange("textTerminalInit", data, {}),
    poll: () => exchange("textTerminalData"),
    input: (input: object) => exchange("textTerminalInput", JSON.stringify(input)),
    text: () => events.map((event) => (event.type === "text" ? event.text : "")).join(""),
    /** Polls until there is an event of a type. */
    async until(type: string, since = 0) {
      for (;;) {
        const found = events.findLast((event) => event.type === type && event.seq > since);
        if (found) return found;
        const { status, text } = await client.poll();
        if (status !== 200 || (type !== "end" && events.at(-1)?.type === "end")) throw new Error(`No ${type}: ${text}`);
      }
    },
    async answer(reply: unknown) {
      const { turn, seq } = await client.until("turn", answered);
      answered = seq;
      return client.input({ type: "reply", turn, reply });
    },
  };
  return client;
}

/** A client whose run has started. */
export async function join(base: string, data = "", own: Record<string, string> = {}) {
  const client = clientOf(base, own);
  const { status, text } = await client.init(data);
  if (status !== 200) throw new Error(`${status}: ${text}`);
  return client;
}
