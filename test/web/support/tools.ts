import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { findBrowser } from "../../../packages/web/one-run/find-browser.js";

const onPath = (command: string) =>
  [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin"].map((folder) => join(folder, command)).find(existsSync);

/** The programs that the web tests need, by the Debian package that holds each. */
export const TOOLS = {
  chromium: () => process.env.TEXTIO_WINDOW_BROWSER || findBrowser(),
  "firefox-esr": () => process.env.TEXTIO_TEST_FIREFOX || onPath("firefox-esr") || onPath("firefox"),
  xvfb: () => onPath("Xvfb"),
  xdotool: () => onPath("xdotool"),
  nginx: () => onPath("nginx"),
};
type Tool = keyof typeof TOOLS;

/** Whether to skip a test for want of a program. With TEXTIO_TEST_ALL set, it fails instead. */
export const lacks = (...tools: Tool[]) => !process.env.TEXTIO_TEST_ALL && tools.some((tool) => !TOOLS[tool]());

function canInstall() {
  const release = existsSync("/etc/os-release") ? readFileSync("/etc/os-release", "utf8") : "";
  return process.getuid?.() === 0 && /^ID(_LIKE)?=.*(debian|ubuntu)/m.test(release);
}

/** Vitest's global setup: installs Chromium where it may, and says what will be skipped. */
export function setup() {
  if (!TOOLS.chromium() && canInstall()) {
    console.error("No browser was found, so Chromium is being installed...");
    const options = { stdio: ["ignore", 2, 2], env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } } as const;
    spawnSync("apt-get", ["update", "-qq"], options);
    spawnSync("apt-get", ["install", "-y", "-qq", "--no-install-recommends", "chromium"], options);
  }
  const missing = (Object.keys(TOOLS) as Tool[]).filter((tool) => lacks(tool));
  if (missing.length === 0) return undefined;
  const skipped = {
    chromium: "the page and the window",
    "firefox-esr": "the page in Firefox",
    xvfb: "the window",
    xdotool: "the window",
    nginx: "balancing",
  };
  const rule = "!".repeat(100);
  const notice = [
    rule,
    ...missing.map((tool) => `SKIPPED: the tests of ${skipped[tool]}, because ${tool} is missing.`),
    `On Debian: sudo apt-get install ${missing.join(" ")}`,
    "Any Chrome, Chromium or Edge will do as the browser: put it on PATH, or name it in TEXTIO_WINDOW_BROWSER.",
    rule,
  ].join("\n");
  console.error(notice);
  return () => console.error(notice);
}
