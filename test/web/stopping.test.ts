import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { shown } from "../support/project.js";
import { eventually, openScript } from "./support/browser.js";
import { open } from "./support/themed.js";
import { lacks } from "./support/tools.js";

const env = { TEXTIO_THEME: undefined };
const stop = (page) => page.getByRole("button", { name: "Stop" }).click();

describe.skipIf(lacks("chromium") || process.platform !== "linux")("Stop", () => {
  function isRunning(pid: string) {
    try {
      return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
    } catch {
      return false;
    }
  }
  const CHILD = `"sh -c 'echo child $$; exec sleep 100'; echo next", { stdio: "inherit", shell: true }`;

  test.each([
    ["blocks", `() => { spawnSync(${CHILD}); show("went on"); }`],
    ["awaits", `() => new Promise((resolve) => spawn(${CHILD}).on("exit", resolve))`],
  ])("ends the child of a task that %s, and the task keeps a line", async (_, work) => {
    const { page, waitFor, output, hasStatus, transcript, finished } = await openScript(
      `import { spawn, spawnSync } from "node:child_process"; await textio.say.task("Deploying", ${work});`,
      { env },
    );
    await waitFor("\n");
    await page.getByText("Deploying").waitFor();
    await stop(page);
    await hasStatus("The program was stopped.");
    expect(await transcript()).toMatch(/^■Deploying \w+$/);
    await eventually(() => expect(isRunning(/\d+/.exec(output.stdout)[0])).toBe(false));
    expect((await finished).stdout).toMatch(/^child \d+\n$/);
  });

  test("lets a SIGINT listener roll back, and says that the program was stopped only then", async () => {
    const { page, sees, child, hasStatus, finished } = await openScript(
      `process.on("SIGINT", () => {
         terminal.println("rolling back");
         process.stdin.on("end", () => { show("rolled back"); process.exit(130); }).resume();
       });
       terminal.println("working");
       setInterval(() => {}, 1000);`,
      { env },
    );
    await sees("working");
    await stop(page);
    await sees("rolling back");
    await hasStatus("was asked to stop");
    child.stdin.end();
    await hasStatus("The program was stopped.");
    expect(shown((await finished).stdout)).toEqual(["rolled back"]);
  });

  test("in an app, which cannot end a runner's work, claims only to have asked", async () => {
    const { page, hasStatus, shows } = await open((_, { say }) => say.task("Deploying", () => new Promise(() => {})));
    await page.getByText("Deploying").waitFor();
    await stop(page);
    await hasStatus("Work that it has begun may still finish.");
    await shows(".textterm-message > :is(.textterm-symbol, .textterm-prompt)", ["■", "Deploying"]);
  });

  test("after Ctrl+C in the script's own terminal, the page says that the program has ended", async () => {
    const { page, isAsked, child, hasStatus } = await openScript('textio.ask.string("Name");', { env });
    await isAsked("Name");
    child.kill("SIGINT");
    await hasStatus("The program has ended.");
    expect(await page.getByRole("button").count()).toBe(0);
  });
});
