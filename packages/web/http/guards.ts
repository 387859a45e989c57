import type { IncomingMessage, ServerResponse } from "node:http";
import { Refusal } from "../server/refusal.js";
import { newSecret } from "../server/secret.js";
import { headerOf } from "./http.js";

const HOST = /^(\[[\da-f:.]+\]|[\w.-]+)(:\d{1,5})?$/;
// No stranger can point one of these at this server, as DNS rebinding does with a name.
const UNFORGEABLE = /^(\[.*\]|\d+\.\d+\.\d+\.\d+|(.+\.)?localhost)$/;
const COOKIE = /\btextio-[\w-]{8}=[\w-]{32}(?=;|$)/g;

/** Refuses a request that is meant for another name, or that another site's page has sent. */
export function checkHostAndOrigin(request: IncomingMessage, allowedHosts: readonly string[]): void {
  const host = request.headers.host?.toLowerCase() ?? "";
  const name = HOST.exec(host)?.[1];
  if (name === undefined || !(UNFORGEABLE.test(name) || allowedHosts.includes(name))) {
    throw new Refusal("web.badHost");
  }
  const origin = request.headers.origin?.toLowerCase();
  if (origin !== undefined && origin !== `http://${host}` && origin !== `https://${host}`) {
    throw new Refusal("web.badOrigin");
  }
}

/** The secrets by which this browser is known. */
export function browserSecrets(request: IncomingMessage): string[] {
  return request.headers.cookie?.match(COOKIE)?.map((cookie) => cookie.slice(-32)) ?? [];
}

/** Tabs that open together each get a cookie, so the names differ, or the last would replace the others. */
export function giveSecret(request: IncomingMessage, response: ServerResponse, secret: string): void {
  const secure = "encrypted" in request.socket || headerOf(request, "x-forwarded-proto") === "https";
  const cookie = `textio-${newSecret().slice(0, 8)}=${secret}; Path=/; HttpOnly; SameSite=Lax`;
  response.appendHeader("set-cookie", secure ? `${cookie}; Secure` : cookie);
}
