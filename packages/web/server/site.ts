import type { IncomingMessage, Server, ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import type { Paths } from "../protocol.js";
import { assetAt } from "./default-page.js";
import { checkHostAndOrigin } from "./guards.js";
import { Refusal, send, TEXT } from "./http.js";
import { SessionRoutes, type SessionSource } from "./session-routes.js";
import { findStaticFile, sendStaticFile } from "./static-files.js";

/** Serves a request, or leaves it to `next`. It fits `http.createServer` and Express's `app.use`. */
export type RequestHandler = (request: IncomingMessage, response: ServerResponse, next?: () => void) => void;

/** Read at each request. */
export interface SiteSettings {
  paths: Paths;
  allowedHosts: readonly string[];
  staticFolder?: string;
  /** Whether the page may load its icon from another server. */
  remoteIcon?: boolean;
  onError(error: unknown): void;
}

const ROUTES = ["init", "data", "input"] as const;

/** Where to send a request for a mount point without its final slash, under which relative addresses would break. */
function withFinalSlash(request: IncomingMessage & { originalUrl?: string }): string | undefined {
  const [, name, query = ""] = /^[^?]*\/([^/?]*)(\?.*)?$/.exec(request.originalUrl ?? "") ?? [];
  return name ? `./${name}/${query}` : undefined;
}

export function createSite(source: SessionSource, settings: SiteSettings): RequestHandler {
  const routes = new SessionRoutes(source);

  async function serveFile(path: string, request: IncomingMessage, response: ServerResponse): Promise<boolean> {
    if (request.method !== "GET" && request.method !== "HEAD") return false;
    const { staticFolder, paths, remoteIcon = false } = settings;
    const found = (staticFolder && (await findStaticFile(staticFolder, path))) || assetAt(path, paths, remoteIcon);
    if (!found) return false;
    checkHostAndOrigin(request, settings.allowedHosts);
    const location = path === "/" ? withFinalSlash(request) : undefined;
    if (location) send(response, 302, TEXT, "", { location });
    else if ("file" in found) sendStaticFile(response, found);
    else send(response, 200, found.type, found.body, found.headers);
    return true;
  }

  return async (request, response, next) => {
    try {
      const path = request.url?.split("?", 1)[0] ?? "";
      const route = ROUTES.find((name) => settings.paths[name] === path);
      if (route) {
        checkHostAndOrigin(request, settings.allowedHosts);
        return await routes.serve(route, request, response);
      }
      if (await serveFile(path, request, response)) return;
      if (!next) throw new Refusal(404, "Nothing is here.");
    } catch (error) {
      if (!(error instanceof Refusal)) settings.onError(error);
      const { status, message, headers } =
        error instanceof Refusal ? error : new Refusal(500, "The server has failed.");
      if (response.headersSent) response.destroy();
      else send(response, status, TEXT, message, headers);
      return;
    }
    next();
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
