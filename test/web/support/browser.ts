import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { expect, onTestFinished, vi } from "vitest";
import { makeProject, program, shown } from "../../support/project.js";
import { startShell } from "../../support/shell.js";
import { TOOLS } from "./tools.js";

const UNUSED_FEATURES = [
  // Each would start a process for every window.
  "SpareRendererForSitePerProcess",
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  "PreloadTopChromeWebUI",
  "InitialWebUI",
  "WebUIReloadButton",
  // This list replaces Playwright's own, of which these matter here.
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsUpgrades",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PaintHolding",
  "PreconnectToSearch",
];
const FLAGS = ["--disable-gpu", "--disable-software-rasterizer", `--disable-features=${UNUSED_FEATURES}`];

// One for all the files of a worker. It ends when its pipe to the worker closes.
let launched: Promise<Browser> | undefined;

/** Waits until an assertion holds. */
export const eventually = <T>(check: () => T | Promise<T>) => vi.waitFor(check, { timeout: 30_000, interval: 20 });

/** Makes the present test one about the classic theme, in this process and in those that it starts. */
export function inClassic(): void {
  vi.stubEnv("TEXTIO_THEME", "classic");
  onTestFinished(() => void vi.unstubAllEnvs());
}

/** A browser with cookies of its own. It is closed after the test. */
export async function newBrowser(options: BrowserContextOptions = {}) {
  launched ??= chromium.launch({ executablePath: TOOLS.chromium(), args: FLAGS });
  const context = await (await launched).newContext(options);
  onTestFinished(() => context.close());
  return context;
}

/** A person at a page. */
export function personAt(page: Page) {
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(error.message));
  const question = page.locator(".textterm-pair:not([data-kind=none]) .textterm-ask");
  const person = {
    page,
    errors,
    field: page.locator(".textterm-pair > .textterm-input:not([hidden])"),
    /** All that has been printed and answered. */
    transcript: async () => (await page.locator(".textterm-log, .textterm-tail").allTextContents()).join(""),
    sees: (text: string) => eventually(async () => expect(await person.transcript()).toContain(text)),
    isAsked: (prompt: string) => question.filter({ hasText: prompt }).waitFor({ state: "attached" }),
    hasTurn: () => page.locator(".textterm-pair[data-open]").waitFor({ state: "attached" }),
    hasStatus: (text: string) => page.locator(".textterm-status").filter({ hasText: text }).waitFor(),
    /** Waits for a question, types, and presses Enter. */
    async answer(prompt: string, text: string) {
      await person.isAsked(prompt);
      await page.keyboard.type(text);
      await page.keyboard.press("Enter");
    },
    async press(...keys: string[]) {
      for (const key of keys) await page.keyboard.press(key);
    },
  };
  return person;
}

export async function visit(url: string, options: BrowserContextOptions = {}) {
  const person = personAt(await (await newBrowser(options)).newPage());
  await person.page.goto(url);
  return person;
}

/** Starts a command with the web terminal, and gives the address that it prints. */
export async function serveCommand(folder: string, command: string, env: Record<string, string> = {}) {
  const shell = startShell(folder, `exec ${command}`, {
    TEXTIO_TERMINAL: "web",
    TEXTIO_THEME: process.env.TEXTIO_THEME,
    ...env,
  });
  await shell.waitFor("/\n", "stderr");
  return { ...shell, url: /http:\S+/.exec(shell.output.stderr)?.[0] as string };
}

/**
 * Runs a command with the web terminal and opens its page.
 *
 * @example
 * const { answer, sees, finished } = await openCommand(ROOT, "node demo/user-data.js");
 */
export async function openCommand(
  folder: string,
  command: string,
  { env, ...options }: BrowserContextOptions & { env?: Record<string, string> } = {},
) {
  const served = await serveCommand(folder, command, env);
  return { ...served, ...(await visit(served.url, options)) };
}

/** The same for the body of a `program`. `results` waits for its end, and gives what it passed to `show`. */
export async function openScript(
  body: string,
  {
    mode,
    files,
    ...options
  }: BrowserContextOptions & {
    mode?: "blocking" | "async";
    files?: Record<string, string>;
    env?: Record<string, string>;
  } = {},
) {
  const opened = await openCommand(makeProject({ "app.js": program(body, mode), ...files }), "node app.js", options);
  async function results() {
    const { stdout, stderr, status } = await opened.finished;
    expect({ status, stderr, errors: opened.errors }).toEqual({
      status: 0,
      stderr: `Open ${opened.url}\n`,
      errors: [],
    });
    return shown(stdout);
  }
  return { ...opened, results };
}
