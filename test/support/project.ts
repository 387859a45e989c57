import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** An environment in which nothing of the developer's changes what textio does. */
export function cleanEnv(extra: Record<string, string | undefined> = {}) {
  const { PATH, HOME, SystemRoot } = process.env;
  const env = { PATH, HOME, SystemRoot, LANG: "C.UTF-8", TERM: "xterm-256color", TEXTIO_THEME: "classic", ...extra };
  return Object.fromEntries(Object.entries(env).filter(([, value]) => value !== undefined)) as Record<string, string>;
}

/** A user's project in a temporary folder, with the built package installed. It is removed after the test. */
export function makeProject(files: Record<string, string | Uint8Array> = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "textio-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(ROOT, join(folder, "node_modules/textio"), "junction");
  for (const [name, content] of Object.entries({ "package.json": '{"name":"app","type":"module"}', ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export const MODES = ["blocking", "async"] as const;
export type Mode = (typeof MODES)[number];

/**
 * A script with `textio`, `textIO` and `terminal` in scope, and `show(value)`, which prints `=> ` and JSON on a line.
 * Write its reads as `await reader.read(…)`: in the async mode they become `readAsync`.
 */
export function program(body: string, mode: Mode = "blocking") {
  const reads =
    mode === "async" ? body.replace(/\.(read|readList)\(/g, ".$1Async(") : body.replace(/await (?=[^;]*\.read)/g, "");
  return `import * as textio from "textio";
const textIO = textio.TextIoFactory.getTextIO();
const terminal = textIO.getTextTerminal();
const show = (value) => console.log("=> " + JSON.stringify(value, (_, v) => (typeof v === "bigint" ? v + "n" : v)));
${reads}
`;
}

/** The values that a script passed to `show`. */
export function shown(output: string) {
  return [...output.matchAll(/=> (.*)/g)].map(([, json]) => (json === "undefined" ? undefined : JSON.parse(json)));
}
