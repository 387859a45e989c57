import type { IncomingMessage, ServerResponse } from "node:http";
import { Refusal } from "../server/refusal.js";
import { newSecret } from "../server/secret.js";
import { headerOf } from "./http.js";

const HOST = /^(\[[\da-f:.]+\]|[\w.-]+)(?::(\d{0,5}))?$/;
const ORIGIN = /^(https?):\/\/(.*)$/;
// No stranger can point one of these at this server, as DNS rebinding does with a name.
const UNFORGEABLE = /^(\[.*\]|\d+\.\d+\.\d+\.\d+|(.+\.)?localhost)$/;
const COOKIE = /\btextio-[\w-]{8}=[\w-]{32}(?=;|$)/g;

/** A host's name and port. A port that is left out is the scheme's own (RFC 9110, 4.2.3). */
function endpointOf(host: string, scheme: string | undefined): string | undefined {
  const [, name, port] = HOST.exec(host) ?? [];
  return name && `${name}:${Number(port || (scheme === "https" ? 443 : 80))}`;
}

/** Refuses a request that is meant for another name, or that another site's page has sent. */
export function checkHostAndOrigin(request: IncomingMessage, allowedHosts: readonly string[]): void {
  const host = (headerOf(request, ":authority") ?? request.headers.host ?? "").toLowerCase();
  const name = HOST.exec(host)?.[1];
  if (name === undefined || !(UNFORGEABLE.test(name) || allowedHosts.includes(name))) {
    throw new Refusal("web.badHost");
  }
  const origin = request.headers.origin?.toLowerCase();
  if (origin === undefined) return;
  // A proxy may have ended TLS without saying so, so the scheme is the origin's.
  const [, scheme, originHost = ""] = ORIGIN.exec(origin) ?? [];
  if (endpointOf(originHost, scheme) !== endpointOf(host, scheme)) throw new Refusal("web.badOrigin");
}

/** Whether the browser has used HTTPS. Each proxy appends to a forwarded header, so the first entry is the browser's. */
function isSecure(request: IncomingMessage): boolean {
  return (
    (request.socket as { encrypted?: boolean }).encrypted === true ||
    /^https\s*(,|$)/i.test(headerOf(request, "x-forwarded-proto") ?? "") ||
    /^([^,]*;)?\s*proto="?https\b/i.test(headerOf(request, "forwarded") ?? "")
  );
}

/** The secrets by which this browser is known. */
export function browserSecrets(request: IncomingMessage): string[] {
  return request.headers.cookie?.match(COOKIE)?.map((cookie) => cookie.slice(-32)) ?? [];
}

/** Tabs that open together each get a cookie, so the names differ, or the last would replace the others. */
export function giveSecret(request: IncomingMessage, response: ServerResponse, secret: string): void {
  const cookie = `textio-${newSecret().slice(0, 8)}=${secret}; Path=/; HttpOnly; SameSite=Lax`;
  response.appendHeader("set-cookie", isSecure(request) ? `${cookie}; Secure` : cookie);
}
