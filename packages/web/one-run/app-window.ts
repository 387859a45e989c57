import { type ChildProcess, spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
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
  #browser: { child: ChildProcess; ended: Promise<boolean>; profile: string } | undefined;
  #closing = false;

  constructor(url: string, frame: WindowFrame, options: WindowOptions, events: WindowEvents) {
    this.#open(url, frame, options, events);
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
      "--password-store=basic",
      "--use-mock-keychain",
      // Chromium does not start as root with its sandbox. The second flag hides the bar that warns of the first.
      ...(process.getuid?.() === 0 ? ["--no-sandbox", "--test-type"] : []),
    ];
    const child = spawn(command, flags, { stdio: "ignore" });
    this.#browser = { child, ended: endOf(child), profile };
    return this.#browser.ended;
  }

  async close(): Promise<void> {
    this.#closing = true;
    if (!this.#browser) return;
    const { child, ended, profile } = this.#browser;
    child.kill();
    if ((await Promise.race([ended, delay(QUIT_MILLISECONDS, "stuck")])) === "stuck") child.kill("SIGKILL");
    try {
      rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
    } catch {
      // It is in the temporary folder, and no reason to fail the program.
    }
  }
}
