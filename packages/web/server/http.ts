import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from "node:http";

/** Ends a request with a status and a sentence that says why. */
export class Refusal extends Error {
  readonly status: number;
  readonly headers: OutgoingHttpHeaders;

  constructor(status: number, message: string, headers: OutgoingHttpHeaders = {}) {
    super(message);
    this.status = status;
    this.headers = headers;
  }
}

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

export function sendJson(response: ServerResponse, value: unknown): void {
  send(response, 200, "application/json; charset=utf-8", JSON.stringify(value));
}

export function headerOf(request: IncomingMessage, name: string): string | undefined {
  return request.headers[name]?.toString();
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new Refusal(400, "The body is not JSON.");
  }
}

/** What a body parser earlier in the chain, such as Express's, has made of the body. */
function parsedBody(request: IncomingMessage & { body?: unknown }): string {
  const { body = "" } = request;
  if (request.headers["content-length"] === "0") return "";
  return typeof body === "string" || Buffer.isBuffer(body) ? body.toString() : JSON.stringify(body);
}

export function readBody(request: IncomingMessage, limit: number): Promise<string> {
  return new Promise((resolve, reject) => {
    const refuse = (): void => reject(new Refusal(413, `The body is larger than the limit of ${limit} bytes.`));
    // Node discards the rest. Closing the connection would lose the refusal for a client that is still sending.
    if (Number(request.headers["content-length"]) > limit) return refuse();
    if (request.readableEnded) {
      const body = parsedBody(request);
      return Buffer.byteLength(body) > limit ? refuse() : resolve(body);
    }
    const chunks: Buffer[] = [];
    let size = 0;
    request.on("data", (chunk: Buffer) => {
      if (size > limit) return;
      size += chunk.length;
      if (size <= limit) chunks.push(chunk);
      else refuse();
    });
    request.on("end", () => resolve(Buffer.concat(chunks).toString()));
    request.on("error", () => reject(new Refusal(400, "The body is incomplete.")));
  });
}
