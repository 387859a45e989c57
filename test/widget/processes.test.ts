import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { MODES, makeProject, program, ROOT } from "../support/project.js";
import { KEYS, startPty } from "../support/pty.js";
import { runShell } from "../support/shell.js";

const env = { TEXTIO_THEME: "modern", ROOT };
const script = (view: string, mode: (typeof MODES)[number]) =>
  makeProject({
    "app.js": program(
      `const widget = { init: () => 1, update: (n, key) => (key.name === "up" ? n + 1 : undefined), value: (n) => n, view: ${view} };
      try { show(await textIO.newIntInputReader().withWidget(widget).read("Count")); } catch (error) { show(error.message); }`,
      mode,
    ),
  });

test.each([
  ["rating", "★★★☆☆", [KEYS.right, KEYS.enter], "You gave 4 of 5."],
  ["rating", "★★★☆☆", ["2"], "You gave 2 of 5."],
  ["ranking", "4. Comfort", [" ", KEYS.down, KEYS.down, " ", KEYS.enter], "Safety, Price, Speed, Comfort."],
])("the %s demo runs in a terminal, and its recording replays", async (demo, first, keys, result) => {
  const folder = makeProject();
  const command = `node "$ROOT/demo/${demo}.js"`;
  const session = startPty(folder, command, { env: { ...env, TEXTIO_RECORD: "answers.json" } });
  await session.waitFor(first);
  session.type(...keys);
  await session.waitFor(result);
  expect(await session.exited).toBe(0);
  const { stdout, stderr } = await runShell(folder, command, { env: { ROOT, TEXTIO_ANSWERS: "answers.json" } });
  expect(stdout + stderr).toContain(result);
  expect(readFileSync(join(ROOT, `demo/${demo}.js`), "utf8").split("\n").length).toBeLessThan(40);
});

test("behind a pipe, the question is asked as usual", async () => {
  const { stdout } = await runShell(ROOT, "node demo/rating.js", { input: "5\n" });
  expect(stdout).toMatch(/^Rating: .*You gave 5 of 5/s);
});

test.each(MODES)("%s: a view's exception leaves the terminal's mode as it was", async (mode) => {
  const folder = script('(n) => { if (n > 1) throw new Error("Broken"); return "open"; }', mode);
  const session = startPty(folder, 'a=$(stty -g); node app.js; test "$a" = "$(stty -g)"', { env });
  await session.waitFor("open");
  session.type(KEYS.up);
  expect(await session.exited).toBe(0);
  expect(session.text()).toMatch(/Count.*\n=> "Broken"$/);
});

test("a view that fails at a resize ends the read without a key", async () => {
  const folder = script('(_, { columns }) => { if (columns < 50) throw new Error("Narrow"); return "open"; }', "async");
  const session = startPty(folder, "node app.js", { env });
  await session.waitFor("open");
  session.resize(40, 24);
  await session.waitFor('=> "Narrow"');
  expect(await session.exited).toBe(0);
});

test.each(MODES)("%s: what a view logs stays above the question", async (mode) => {
  const session = startPty(script('(n) => (console.log("log", n), "is " + n + "\\nmore")', mode), "node app.js", {
    env,
  });
  await session.waitFor("is 1");
  session.type(KEYS.up);
  await session.waitFor("is 2");
  session.type(KEYS.enter);
  await session.exited;
  expect(session.text()).toMatch(/^log 1\nlog 2\n. Count {2}2\n=> 2$/);
});
