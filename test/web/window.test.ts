import { execFile, spawn, spawnSync } from "node:child_process";
import { chmodSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join as joinPath } from "node:path";
import { promisify } from "node:util";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { OneRun } from "../../packages/web/one-run/one-run.js";
import { createWires } from "../../packages/web/program/thread-link.js";
import { makeProject, program, shown } from "../support/project.js";
import { startShell } from "../support/shell.js";
import { eventually, visit } from "./support/browser.js";
import { join } from "./support/http.js";
import { lacks } from "./support/tools.js";

const NAME = `show(textIO.newStringInputReader().read("Name"));`;
const ICON = '<svg xmlns="http://www.w3.org/2000/svg"/>';

/** Runs a script on a screen of its own, and waits for its window. */
async function openWindow(body: string, properties = "") {
  const screen = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1280x900x24", "-noreset", "-nolisten", "tcp"]);
  onTestFinished(() => void screen.kill());
  const DISPLAY = `:${String(await new Promise((resolve) => screen.stdout.once("data", resolve))).trim()}`;
  const folder = makeProject({
    "app.js": program(body),
    "textio.properties": `swing.pane.title = Own title\n${properties}`,
  });
  const TMPDIR = joinPath(folder, "tmp");
  mkdirSync(TMPDIR);
  const env = { DISPLAY, TMPDIR, TEXTIO_TERMINAL: "window", TEXTIO_WINDOW_BROWSER: process.env.TEXTIO_WINDOW_BROWSER };
  const shell = startShell(folder, "exec node app.js", env);
  const xdotool = async (...args: string[]) =>
    (await promisify(execFile)("xdotool", args, { env: { ...process.env, DISPLAY } })).stdout;
  const find = () =>
    xdotool("search", "--onlyvisible", "--name", "^Own title$").then(
      (id) => id.trim(),
      () => "",
    );
  await eventually(async () => expect(await find()).not.toBe(""));
  const id = await find();
  // There is no window manager to give it the focus.
  await xdotool("windowfocus", "--sync", id);
  const size = async () => /\d+x\d+/.exec(await xdotool("getwindowgeometry", id))?.[0];
  const profiles = () => readdirSync(TMPDIR).filter((name) => name.startsWith("textio-"));
  async function answer(text: string) {
    await xdotool("type", "--delay", "0", `${text}\n`);
    await shell.waitFor(text);
  }
  return { ...shell, answer, xdotool, find, size, profiles };
}

describe.skipIf(lacks("chromium", "xvfb", "xdotool", "procps"))("on a desktop", () => {
  test("the window has its title and size, takes answers, and closes with the program", async () => {
    const { answer, size, find, finished, profiles } = await openWindow(
      `${NAME} terminal.getProperties().setPaneDimension(800, 600); ${NAME}`,
      "swing.pane.width = 700\nwindow.pane.height = 420",
    );
    expect(await size()).toBe("700x420");
    await answer("Ada");
    await eventually(async () => expect(await size()).toBe("800x600"));
    await answer("Bob");
    expect(await finished).toEqual({ status: 0, stdout: '=> "Ada"\n=> "Bob"\n', stderr: "" });
    expect([await find(), profiles()]).toEqual(["", []]);
  });

  test("closing the window interrupts the program", async () => {
    const { answer, xdotool, finished } = await openWindow(
      `terminal.registerUserInterruptHandler(() => show("handler")); ${NAME} ${NAME}`,
    );
    await answer("Ada");
    await xdotool("key", "ctrl+w");
    const { status, stdout, stderr } = await finished;
    expect([status, shown(stdout), stderr]).toEqual([130, ["Ada", "handler"], ""]);
  });

  test("the window closes when its program is killed", async () => {
    const { child, find } = await openWindow(NAME);
    child.kill("SIGKILL");
    await eventually(async () => expect(await find()).toBe(""));
    // The browser is in the script's process group.
    await eventually(() => expect(spawnSync("pgrep", ["-g", String(child.pid), "-r", "DRS"]).status).toBe(1));
  });
});

test.each([
  ["reloaded keeps its program", true],
  ["closed ends it", false],
])("a tab that is %s", (_, comesBack) => {
  vi.useFakeTimers();
  const { program, server } = createWires();
  onTestFinished(() => {
    vi.useRealTimers();
    program.port.close();
  });
  const { session } = new OneRun({ wire: server, window: { browser: undefined } } as never, () => "");
  session.submit({ type: "leave", turn: 0 }, "page");
  vi.advanceTimersByTime(1000);
  if (comesBack) session.seen();
  vi.runAllTimers();
  expect(session.ended).toBe(!comesBack);
});

/** Runs a script whose browser is missing, with an opener that only notes the address. */
function withoutBrowser(opener: string, files = {}) {
  const folder = makeProject({ "app.js": program(NAME), "bin/xdg-open": `#!/bin/sh\n${opener}`, ...files });
  chmodSync(joinPath(folder, "bin/xdg-open"), 0o755);
  const PATH = `${folder}/bin:${dirname(process.execPath)}:/bin`;
  const shell = startShell(folder, "exec node app.js", {
    PATH,
    TMPDIR: folder,
    TEXTIO_TERMINAL: "swing",
    TEXTIO_WINDOW_BROWSER: "missing",
  });
  const opened = () => eventually(() => /^http.*\/$/m.exec(readFileSync(joinPath(folder, "opened"), "utf8"))[0]);
  return { ...shell, opened };
}

describe.skipIf(process.platform !== "linux")("without Chrome, Chromium or Edge", () => {
  const NOTE = 'echo "$1" > opened';

  test.skipIf(lacks("chromium"))(
    "the default browser gets the page with its icon, and closing that tab interrupts",
    async () => {
      const { opened, finished, child } = withoutBrowser(NOTE, {
        "icon.svg": ICON,
        "textio.properties": "swing.pane.icon.resource = icon.svg",
      });
      const { page, isAsked } = await visit(await opened());
      await isAsked("Name");
      expect(await page.locator("link[rel=icon]").getAttribute("href")).toBe(`data:image/svg+xml;base64,${btoa(ICON)}`);
      await page.reload();
      await isAsked("Name");
      expect(child.exitCode).toBe(null);
      await page.goto("about:blank");
      expect((await finished).status).toBe(130);
    },
  );

  test("with no browser at all, the address is printed", async () => {
    const { output, waitFor, finished } = withoutBrowser("exit 3");
    await waitFor("/\n", "stderr");
    await (await join(output.stderr.trim().replace("Open ", ""))).answer("Ada");
    expect(shown((await finished).stdout)).toEqual(["Ada"]);
  });

  test.each([
    ["not an image", "it is not a PNG"],
    [ICON.padEnd(1024 * 1024 + 1), "it is larger than the limit of 1 MiB"],
  ])("a file that is no icon stays off the page (%#)", async (content, warning) => {
    const { opened, waitFor } = withoutBrowser(NOTE, {
      icon: content,
      "textio.properties": "window.pane.icon.file = icon",
    });
    expect((await (await join(await opened())).until("page")).page.window).toEqual({ width: 640, height: 480 });
    await waitFor(warning, "stderr");
  });
});
