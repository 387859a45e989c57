import type { IncomingMessage, Server, ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { Switchboard } from "../adapters/switchboard.js";
import { MAX_INIT_SIZE, MAX_INPUT_SIZE } from "../limits.js";
import { type Paths, REFUSAL_HEADER, type Wording } from "../protocol.js";
import { Refusal } from "../server/refusal.js";
import type { SessionSource } from "../server/session-source.js";
import { assetAt, type PageSettings } from "./default-page.js";
import { checkHostAndOrigin } from "./guards.js";
import { readBody, send, TEXT } from "./http.js";
import { type Fail, HttpCall, nodeTimers } from "./http-call.js";
import { findStaticFile, sendStaticFile } from "./static-files.js";

/** Serves a request, or leaves it to `next`. It fits `http.createServer` and Express's `app.use`. */
export type RequestHandler = (request: IncomingMessage, response: ServerResponse, next?: () => void) => void;

/** Read at each request. */
export interface SiteSettings extends PageSettings {
  allowedHosts: readonly string[];
  staticFolder?: string;
  onError(error: unknown): void;
}

const ROUTES = ["init", "data", "input"] as const;
const RETRY = { "retry-after": "2" };

/** Where to send a request for a mount point without its final slash, under which relative addresses would break. */
function withFinalSlash(request: IncomingMessage & { originalUrl?: string }): string | undefined {
  const [, name, query = ""] = /^[^?]*\/([^/?]*)(\?.*)?$/.exec(request.originalUrl ?? "") ?? [];
  return name ? `./${name}/${query}` : undefined;
}

export function refuse(response: ServerResponse, refusal: Refusal, wording: Wording): void {
  const headers = { [REFUSAL_HEADER]: refusal.kind, ...(refusal.status === 503 && RETRY) };
  if (response.headersSent) response.destroy();
  else send(response, refusal.status, TEXT, refusal.sentenceIn(wording), headers);
}

export function createSite(source: SessionSource<IncomingMessage>, settings: SiteSettings): RequestHandler {
  const switchboard = new Switchboard(source, nodeTimers);

  const fail: Fail = (response, error, session) => {
    const refusal = error instanceof Refusal ? error : new Refusal("web.serverFailed");
    refuse(response, refusal, session?.log.state("page")?.page ?? settings.wording());
    if (refusal !== error) settings.onError(error);
  };

  function serveRoute(route: keyof Paths, request: IncomingMessage, response: ServerResponse): void {
    checkHostAndOrigin(request, settings.allowedHosts);
    const method = route === "data" ? "GET" : "POST";
    if (request.method !== method) {
      response.setHeader("allow", method);
      throw new Refusal("web.badMethod");
    }
    const take = (body: string | Refusal): void => {
      if (typeof body === "string") switchboard.take(new HttpCall(route, request, body, response, fail));
      else fail(response, body);
    };
    if (route === "data") take("");
    else readBody(request, route === "init" ? MAX_INIT_SIZE : MAX_INPUT_SIZE, take);
  }

  async function serveFile(path: string, request: IncomingMessage, response: ServerResponse): Promise<boolean> {
    if (request.method !== "GET" && request.method !== "HEAD") return false;
    const { staticFolder } = settings;
    const found = (staticFolder && (await findStaticFile(staticFolder, path))) || assetAt(path, settings);
    if (!found) return false;
    checkHostAndOrigin(request, settings.allowedHosts);
    const location = path === "/" ? withFinalSlash(request) : undefined;
    if (location) send(response, 302, TEXT, "", { location });
    else if ("file" in found) sendStaticFile(response, found);
    else send(response, 200, found.type, found.body, found.headers);
    return true;
  }

  return (request, response, next) => {
    const url = request.url ?? "";
    const path = url.includes("?") ? url.slice(0, url.indexOf("?")) : url;
    const route = ROUTES.find((name) => settings.paths[name] === path);
    if (!route) {
      serveFile(path, request, response).then(
        (isServed) => isServed || (next ? next() : fail(response, new Refusal("web.notFound"))),
        (error) => fail(response, error),
      );
      return;
    }
    try {
      serveRoute(route, request, response);
    } catch (error) {
      fail(response, error);
    }
  };
}

/** Gives the port. */
export function listen(server: Server, port: number, host: string): Promise<number> {
  // A page that comes back after a pause should find its connection still open.
  server.keepAliveTimeout = 65_000;
  return new Promise((resolve, reject) => {
    server.once("error", reject).listen({ port, host, backlog: 4096 }, () => {
      server.off("error", reject);
      resolve((server.address() as AddressInfo).port);
    });
  });
}

/** Lets the replies under way go out, but waits for no slow client. */
export function shutDown(server: Server): Promise<void> {
  return new Promise((resolve) => {
    const idle = setInterval(() => server.closeIdleConnections(), 10);
    const all = setTimeout(() => server.closeAllConnections(), 1000);
    server.close(() => {
      clearInterval(idle);
      clearTimeout(all);
      resolve();
    });
  });
}
