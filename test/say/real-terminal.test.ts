import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { makeProject } from "../support/project.js";
import { KEYS, startPty } from "../support/pty.js";
import { runShell } from "../support/shell.js";

const HEAD = `import { ask, say } from "textio";
import { execSync, spawn } from "node:child_process";
const untilGo = () => execSync("until [ -e go ]; do sleep 0.05; done");
`;

function start(body: string) {
  const folder = makeProject({ "app.js": HEAD + body });
  const pty = startPty(folder, "node app.js", { env: { TEXTIO_THEME: "modern" } });
  /** Waits until the spinner before a label has shown three of its frames. */
  const turns = (label: string) => {
    const seen = new Set<string>();
    return pty.until(() => {
      const frame = new RegExp(`([⠀-⣿]) ${label}`).exec(pty.text())?.[1];
      if (frame) seen.add(frame);
      expect(seen.size).toBeGreaterThan(2);
    });
  };
  return { ...pty, turns, go: () => writeFileSync(join(folder, "go"), "") };
}

test("spinners turn during execSync, also after a question, and the process then ends by itself", async () => {
  const pty = start(`say.task("Outer", ({ log }) => {
    log("logged");
    console.log("Hello " + ask.string("Name"));
    say.task("Inner", untilGo);
  });`);
  await pty.waitFor("Name");
  pty.type("Ann\r");
  await pty.turns("Outer\n  logged");
  await pty.turns("Inner");
  pty.go();
  expect(await pty.exited).toBe(0);
  expect(pty.text()).toMatch(/^✔ Name:? +Ann\nHello Ann\n✔ Inner\n✔ Outer$/);
  expect(pty.raw()).not.toContain("\x1b[?25l");
});

test("the spinner's thread never writes into the program's output", async () => {
  const pty = start(`say.task("Printing", () => {
    for (const end = Date.now() + 700; Date.now() < end; ) console.log("a line");
  });`);
  expect(await pty.exited).toBe(0);
  expect(new Set(pty.text().split("\n"))).toEqual(new Set(["a line", "✔ Printing"]));
});

test("a child that inherits the terminal prints undisturbed, blocking or async", async () => {
  const pty = start(`const command = "printf one; sleep 0.3; printf ' two'";
  await say.task("Running", async ({ log }) => {
    log("logged");
    execSync(command, { stdio: "inherit" });
    await new Promise((done) => spawn("sh", ["-c", command], { stdio: "inherit" }).on("exit", done));
    untilGo();
  });`);
  await pty.turns("Running");
  pty.go();
  await pty.exited;
  expect(pty.text()).toBe("→ Running\none two\none two\n✔ Running");
});

const RAISES_AGAIN = `process.once("SIGINT", () => { process.kill(process.pid, "SIGINT"); for (;;); })`;

test.each([
  ["execSync", "untilGo()", /^. Working\^C/],
  ["an endless loop after an await", "await null; for (;;);", /^. Working\^C/],
  ["a wait", "await new Promise((done) => setTimeout(done, 60000))", /^. Working\^C/],
  [
    "a listener that exits",
    `process.on("SIGINT", () => process.exit(130)); await new Promise(() => setInterval(Date, 99))`,
    /^■ Working$/,
  ],
  [
    "a listener that raises the signal again",
    `${RAISES_AGAIN}; await new Promise(() => setInterval(Date, 99))`,
    /^. Working\^C/,
  ],
])("Ctrl+C leaves the task's label and status 130, with %s", async (_, work, left) => {
  const pty = start(`await say.task("Working", async ({ log }) => { log("logged"); ${work} });`);
  await pty.turns("Working");
  pty.type(KEYS.ctrl("c"));
  expect(await pty.exited).toBe(130);
  expect(pty.text()).toMatch(left);
});

test("a listener for SIGINT that was added during a task still works after it", async () => {
  const pty = start(`say.task("Working", () => {
    untilGo();
    process.on("SIGINT", () => process.exit(7));
  });
  setInterval(Date, 99);`);
  await pty.turns("Working");
  pty.go();
  await pty.waitFor("✔ Working");
  pty.type(KEYS.ctrl("c"));
  expect(await pty.exited).toBe(7);
});

test("process.exit ends the tasks as failed, with their logged lines", async () => {
  const pty = start(`say.task("Outer", () => say.task("Inner", ({ log }) => { log("why"); process.exit(3); }));`);
  expect(await pty.exited).toBe(3);
  expect(pty.text()).toBe("✖ Inner\n  why\n✖ Outer");
});

test("in a pipe, a task is plain lines with no escape code", async () => {
  const body = `say.task("\\x1b[1mInstalling", ({ log }) => log("\\x1b[32madded 1"));
  say.task("Testing...", () => process.exit(1));`;
  const { stdout } = await runShell(makeProject({ "app.js": HEAD + body }), "node app.js");
  expect(stdout).toBe("Installing...\n  added 1\nInstalling  done\nTesting...\nTesting...  failed\n");
});
