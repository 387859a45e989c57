import { createReadStream } from "node:fs";
import { realpath, stat } from "node:fs/promises";
import type { ServerResponse } from "node:http";
import { extname, join, sep } from "node:path";
import { pipeline } from "node:stream";
import { headersFor } from "./http.js";

const TYPES = new Map(
  Object.entries({
    "text/html; charset=utf-8": ".html .htm",
    "text/css; charset=utf-8": ".css",
    "text/javascript; charset=utf-8": ".js .mjs",
    "text/plain; charset=utf-8": ".txt .md",
    "application/json": ".json .map",
    "application/pdf": ".pdf",
    "application/wasm": ".wasm",
    "image/svg+xml": ".svg",
    "image/png": ".png",
    "image/jpeg": ".jpg .jpeg",
    "image/gif": ".gif",
    "image/webp": ".webp",
    "image/avif": ".avif",
    "image/x-icon": ".ico",
    "font/woff": ".woff",
    "font/woff2": ".woff2",
  }).flatMap(([type, extensions]) => extensions.split(" ").map((extension) => [extension, type])),
);

// Pages written for Text-IO have inline scripts, so a stricter policy is left to each page.
const POLICY = "object-src 'none'; base-uri 'self'; frame-ancestors 'self'";

export interface StaticFile {
  readonly file: string;
  readonly size: number;
}

/** The regular file that a path names inside a folder. Hidden files and links that lead outside count as missing. */
export async function findStaticFile(folder: string, path: string): Promise<StaticFile | undefined> {
  try {
    const names = decodeURIComponent(path.replace(/\/$/, "/index.html")).split("/");
    if (names.some((name) => /^\.|[\\:\0]/.test(name))) return undefined;
    const root = await realpath(folder);
    const file = await realpath(join(root, ...names));
    const found = file.startsWith(root.endsWith(sep) ? root : root + sep) ? await stat(file) : undefined;
    return found?.isFile() ? { file, size: found.size } : undefined;
  } catch {
    return undefined;
  }
}

export function sendStaticFile(response: ServerResponse, { file, size }: StaticFile): void {
  const type = TYPES.get(extname(file).toLowerCase()) ?? "application/octet-stream";
  response.writeHead(200, { ...headersFor(type, size), "content-security-policy": POLICY });
  // A failure destroys the response, which is all that can be done once the status is out.
  pipeline(createReadStream(file), response, () => {});
}
