import { type ChildProcess, spawn } from "node:child_process";
import { mkdtempSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import type { WindowFrame } from "../protocol.js";
import { defaultOpener, findBrowser } from "./find-browser.js";

const QUIT_MILLISECONDS = 3000;

export interface WindowOptions {
  readonly browser: string | undefined;
}

interface WindowEvents {
  hasPage(): boolean;
  closed(): void;
  cannotOpen(): void;
}

/** Settles, with whether it succeeded, when a process has ended or could not start. */
function endOf(child: ChildProcess): Promise<boolean> {
  return new Promise((resolve) =>
    child.on("error", () => resolve(false)).on("exit", (status) => resolve(status === 0)),
  );
}

/** The page as a window of its own, or failing that in the default browser. */
export class AppWindow {
  #browser: { child: ChildProcess; gone: Promise<void> } | undefined;
  #closing = false;

  constructor(url: string, frame: WindowFrame, options: WindowOptions, events: WindowEvents) {
    this.#open(url, frame, options, events);
  }

  get pid(): number | undefined {
    return this.#browser?.child.pid;
  }

  async #open(url: string, frame: WindowFrame, options: WindowOptions, events: WindowEvents): Promise<void> {
    const command = options.browser ?? findBrowser();
    const succeeded = command !== undefined && (await this.#runBrowser(command, url, frame).catch(() => false));
    if (this.#closing) return;
    if (events.hasPage()) return events.closed();
    // A launcher that hands the address to another process ends at once, and well.
    if (succeeded) return;
    const [opener, args] = defaultOpener(url);
    if (!(await endOf(spawn(opener, args, { stdio: "ignore", detached: true })))) events.cannotOpen();
  }

  async #runBrowser(command: string, url: string, { width, height }: WindowFrame): Promise<boolean> {
    // With a profile of its own the browser is a new process, whose end is the window's.
    const profile = mkdtempSync(join(tmpdir(), "textio-window-"));
    const flags = [
      `--app=${url}`,
      `--user-data-dir=${profile}`,
      `--window-size=${width},${height}`,
      "--no-first-run",
      "--no-default-browser-check",
      "--disable-background-networking",
      "--disable-features=Translate",
      // Without this, Chromium drops the keys that are typed before it has painted the page.
      "--allow-pre-commit-input",
      "--password-store=basic",
      "--use-mock-keychain",
      // Chromium does not start as root with its sandbox. The second flag hides the bar that warns of the first.
      ...(process.getuid?.() === 0 ? ["--no-sandbox", "--test-type"] : []),
    ];
    const child = spawn(command, flags, { stdio: ["ignore", "ignore", "pipe"] });
    // Its helper processes write to the profile after it has ended. They share the pipe, which closes with the last.
    const quiet = new Promise((resolve) => child.stderr.resume().on("close", resolve));
    // A profile that cannot be removed is in the temporary folder, and no reason to fail the program.
    const gone = quiet.then(() => rm(profile, { recursive: true, force: true, maxRetries: 5 })).catch(() => {});
    this.#browser = { child, gone };
    return endOf(child);
  }

  async close(): Promise<void> {
    this.#closing = true;
    if (!this.#browser) return;
    const { child, gone } = this.#browser;
    for (const signal of ["SIGTERM", "SIGKILL"] as const) {
      child.kill(signal);
      await Promise.race([gone, delay(QUIT_MILLISECONDS)]);
    }
  }
}
