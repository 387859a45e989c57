import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { findBrowser } from "../../../packages/web/one-run/find-browser.js";

const onPath = (command: string) =>
  [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin"].map((folder) => join(folder, command)).find(existsSync);

/** The programs that some tests need, by the Debian package that holds each. */
export const TOOLS = {
  chromium: () => process.env.TEXTIO_WINDOW_BROWSER || findBrowser(),
  "firefox-esr": () => process.env.TEXTIO_TEST_FIREFOX || onPath("firefox-esr") || onPath("firefox"),
  xvfb: () => onPath("Xvfb"),
  xdotool: () => onPath("xdotool"),
  procps: () => onPath("pgrep"),
  nginx: () => onPath("nginx"),
  python3: () => onPath("python3"),
};
type Tool = keyof typeof TOOLS;

const NEEDED_FOR: Record<Tool, string> = {
  chromium: "the page and the window",
  "firefox-esr": "the page in Firefox",
  xvfb: "the window",
  xdotool: "the window",
  procps: "the window",
  nginx: "balancing",
  python3: "the caller in Python",
};

/** Whether to skip a test for want of a program. With TEXTIO_TEST_ALL set, it fails instead. */
export const lacks = (...tools: Tool[]) => !process.env.TEXTIO_TEST_ALL && tools.some((tool) => !TOOLS[tool]());

/** What this run leaves out, if anything. */
export function noticeOfSkips() {
  const missing = (Object.keys(TOOLS) as Tool[]).filter((tool) => lacks(tool));
  if (missing.length === 0) return undefined;
  const rule = "!".repeat(100);
  return [
    rule,
    ...missing.map((tool) => `SKIPPED: the tests of ${NEEDED_FOR[tool]}, because ${tool} is missing.`),
    `On Debian: sudo apt-get install ${missing.join(" ")}`,
    "Any Chrome, Chromium or Edge will do as the browser: put it on PATH, or name it in TEXTIO_WINDOW_BROWSER.",
    rule,
  ].join("\n");
}
