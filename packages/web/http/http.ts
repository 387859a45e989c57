import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from "node:http";
import { Refusal } from "../server/refusal.js";

const JSON_TYPE = "application/json; charset=utf-8";
export const TEXT = "text/plain; charset=utf-8";

export function headersFor(type: string, length: number): OutgoingHttpHeaders {
  return {
    "content-type": type,
    "content-length": length,
    "cache-control": "no-store",
    "x-content-type-options": "nosniff",
  };
}

export function send(
  response: ServerResponse,
  status: number,
  type: string,
  body: string | Buffer,
  headers?: OutgoingHttpHeaders,
): void {
  response.writeHead(status, Object.assign(headersFor(type, Buffer.byteLength(body)), headers)).end(body);
}

/** The reply to a post is neither stored nor loaded as a script, so it does without the headers that forbid that. */
export function sendJson(response: ServerResponse, value: unknown): void {
  const body = JSON.stringify(value);
  const length = Buffer.byteLength(body);
  const isPost = response.req.method === "POST";
  response.writeHead(
    200,
    isPost ? { "content-type": JSON_TYPE, "content-length": length } : headersFor(JSON_TYPE, length),
  );
  response.end(body);
}

export function headerOf(request: IncomingMessage, name: string): string | undefined {
  return request.headers[name]?.toString();
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** What a body parser earlier in the chain, such as Express's, has made of the body. */
function parsedBody({ body = "", headers }: IncomingMessage & { body?: unknown }): string {
  if (headers["content-length"] === "0") return "";
  if (Buffer.isBuffer(body)) return body.toString();
  // A string is the text itself, unless a lenient JSON parser has taken its quotes off.
  const isText = typeof body === "string" && (!headers["content-type"]?.includes("json") || isJson(body));
  return isText ? body : JSON.stringify(body);
}

/** Calls back once, with the body or the reason to refuse it. */
export function readBody(request: IncomingMessage, limit: number, done: (body: string | Refusal) => void): void {
  let chunks: Buffer[] | undefined = [];
  let size = 0;
  const finish = (body: string | Refusal): void => {
    if (!chunks) return;
    chunks = undefined;
    done(body);
  };
  const refuse = (): void => finish(new Refusal("web.tooLarge", limit));
  // Node discards the rest. Closing the connection would lose the refusal for a client that is still sending.
  if (Number(request.headers["content-length"]) > limit) refuse();
  else if (request.readableEnded) {
    const body = parsedBody(request);
    if (Buffer.byteLength(body) > limit) refuse();
    else finish(body);
  } else {
    request.on("data", (chunk: Buffer) => {
      size += chunk.length;
      if (size <= limit) chunks?.push(chunk);
      else if (chunks) refuse();
    });
    request.on("end", () => chunks && finish(String(chunks.length === 1 ? chunks[0] : Buffer.concat(chunks))));
    // Under node:http2, a body that was cut short still ends.
    request.on("aborted", () => finish(new Refusal("web.badBody")));
    request.on("error", () => finish(new Refusal("web.badBody")));
  }
}
