import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { OutgoingHttpHeaders } from "node:http";
import { builtFile } from "../package-files.js";
import type { Paths, Wording } from "../protocol.js";

export interface Asset {
  readonly type: string;
  readonly body: string | Buffer;
  readonly headers?: OutgoingHttpHeaders;
}

export interface PageSettings {
  paths: Paths;
  /** Whether the page may load its icon from another server. */
  remoteIcon?: boolean;
  /** The language for a visitor who has no run. */
  wording(): Wording;
}

// Keeps the keys that are typed while the scripts load. It is inline because it must not wait for a request itself.
const EARLY_KEYS = "var textTermKeys = []; onkeydown = (event) => void textTermKeys.push(event);";

// Its addresses are relative, so that it works under any path. The script fills in the wording.
const HTML = `<!doctype html>
<html lang="en" class="textterm-page">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1, interactive-widget=resizes-content">
<title>textio</title>
<script>${EARLY_KEYS}</script>
<link rel="icon" href="textterm-icon.svg">
<link rel="stylesheet" href="textterm.css">
<script src="textterm.js" defer></script>
<script src="textterm-start.js" defer></script>
</head>
<body><main id="textterm" data-textterm-page></main></body>
</html>
`;

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="7" fill="#3558d6"/>
<path d="M9 10l6 6-6 6M18 22h6" fill="none" stroke="#fff" stroke-width="3" stroke-linecap="round" stroke-linejoin="round"/></svg>
`;

const SCRIPT = "text/javascript; charset=utf-8";

function startScript({ init, data, input }: Paths, wording: Wording): string {
  const paths = {
    textTerminalInitPath: `.${init}`,
    textTerminalDataPath: `.${data}`,
    textTerminalInputPath: `.${input}`,
  };
  return `onkeydown = null;
var textTerm = createTextTerm(document.getElementById("textterm"), { keys: window.textTermKeys, wording: ${JSON.stringify(wording)} });
Object.assign(textTerm, ${JSON.stringify(paths)}).execute();
`;
}

function policy(remoteIcon: boolean): string {
  return [
    "default-src 'none'",
    "script-src 'self'",
    `script-src-elem 'self' 'sha256-${createHash("sha256").update(EARLY_KEYS).digest("base64")}'`,
    "style-src 'self'",
    "connect-src 'self'",
    `img-src 'self' data:${remoteIcon ? " http: https:" : ""}`,
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'self'",
    "require-trusted-types-for 'script'",
  ].join("; ");
}

const read = new Map<string, Buffer>();

function built(name: string, type: string): Asset {
  if (!read.has(name)) read.set(name, readFileSync(builtFile(name)));
  return { type, body: read.get(name) as Buffer };
}

/** The default page, or one of its files. */
export function assetAt(path: string, { paths, remoteIcon = false, wording }: PageSettings): Asset | undefined {
  // Text-IO serves the library from a folder.
  switch (path.replace(/^\/textterm(?=\/textterm\.)/, "")) {
    case "/": {
      const headers = { "content-security-policy": policy(remoteIcon), "referrer-policy": "same-origin" };
      return { type: "text/html; charset=utf-8", body: HTML, headers };
    }
    case "/textterm.js":
      return built("textterm.js", SCRIPT);
    case "/textterm.css":
      return built("textterm.css", "text/css; charset=utf-8");
    case "/textterm-start.js":
      return { type: SCRIPT, body: startScript(paths, wording()) };
    case "/textterm-icon.svg":
      return { type: "image/svg+xml", body: ICON };
    default:
      return undefined;
  }
}
