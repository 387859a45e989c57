import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { makeProject, ROOT } from "../support/project.js";
import { KEYS, startPty } from "../support/pty.js";
import { runShell } from "../support/shell.js";
import { openCommand, serveCommand, visit } from "../web/support/browser.js";
import { lacks } from "../web/support/tools.js";

const TUTORIAL = readFileSync(join(ROOT, "docs/tutorial.md"), "utf8");
const FILES = Object.fromEntries(
  [...TUTORIAL.matchAll(/^```js\n\/\/ (\S+)\n(.*?)^```/gms)].map(([, name, code]) => [name, code]),
);
const SCREENS = [...TUTORIAL.matchAll(/^```text\n(.*?)\n```/gms)].map(([, screen]) => screen);
const env = { TEXTIO_THEME: undefined };

/** What the tutorial shows under a command. */
const outputOf = (command: string) => TUTORIAL.split(`$ ${command}\n`)[1].split("```")[0];

test("the tutorial's keys give its screens and its recording", async () => {
  const folder = makeProject(FILES);
  const person = startPty(folder, "node first.js && TEXTIO_RECORD=answers.yaml node index.js", { env, rows: 40 });
  const [refused, answered, list, review, end] = SCREENS;
  for (const [awaited, keys] of [
    ["? Port", "80\r"],
    [refused, "3000\r"],
    [answered, ""],
    ["? Service name", "shpo\r"],
    ["? Port", KEYS.shiftTab],
    ["? Service name", "shop\r"],
    ["? Port", "\r"],
    ["? Database", KEYS.down + KEYS.down],
    [list, "\r"],
    ["? Database password", "hunter2hunter2\r"],
    [review, "\r"],
    [end, ""],
  ]) {
    await person.waitFor(awaited);
    person.type(keys);
  }
  expect(await person.exited).toBe(0);
  expect(readFileSync(join(folder, "answers.yaml"), "utf8")).toBe(outputOf("cat answers.yaml"));
  expect(readFileSync(join(folder, "shop/db-password"), "utf8")).toBe("hunter2hunter2");
});

function projectWithZod() {
  const folder = makeProject(FILES);
  symlinkSync(join(ROOT, "node_modules/zod"), join(folder, "node_modules/zod"));
  return folder;
}

test("the tutorial's flags print what it shows", async () => {
  const [, command] = /^\$ (node schema.js .*)/m.exec(TUTORIAL) ?? [];
  expect(await runShell(projectWithZod(), command, { env })).toMatchObject({ stdout: outputOf(command), status: 0 });
});

test("the tutorial's schema is asked as it shows", async () => {
  const person = startPty(projectWithZod(), "node schema.js", { env, rows: 40 });
  for (const [awaited, line] of [
    ["? Owner / Email", "ann@example.com"],
    ["? Database / Kind", ""],
    ["? Add Route 1?", "y"],
    ["? Route 1 / Path", "/cart"],
    ["? Route 1 / Login", "y"],
    ["? Add Route 2?", ""],
    ["A login needs a database.", "postgres"],
    ["? Database / Password", "hunter2"],
    [SCREENS.at(-1), ""],
  ]) {
    await person.waitFor(awaited);
    person.type(`${line}\r`);
  }
  expect(await person.exited).toBe(0);
});

test("the tutorial's tests pass", async () => {
  const { stdout, status } = await runShell(projectWithZod(), "node --test *.test.js", { env });
  expect([stdout, status]).toEqual([expect.stringContaining("pass 4"), 0]);
});

test("the tutorial's unattended runs print what it shows", async () => {
  const folder = makeProject({ ...FILES, "answers.yaml": outputOf("cat answers.yaml") });
  const commands = [...TUTORIAL.matchAll(/^\$ (TEXTIO_NO_INPUT.*)/gm)].map(([, command]) => command);
  const runs = await Promise.all(commands.map((command) => runShell(folder, `${command} 2>&1`, { env })));
  expect(runs.map(({ stdout }) => stdout)).toEqual(commands.map(outputOf));
  expect(runs.map(({ status }) => status)).toEqual([1, 0]);
});

test.skipIf(lacks("chromium")).each(["index.js", "server.js"])("the tutorial's %s asks in a browser", async (file) => {
  const folder = makeProject(FILES);
  const person =
    file === "index.js"
      ? await openCommand(folder, "node index.js")
      : await visit((await serveCommand(folder, "env PORT=0 node server.js >&2")).url);
  await person.answer("Service name", "cart");
  await person.answer("Port", "");
  await person.answer("Database", "sqlite");
  await person.answer("Accept", "");
  await person.sees("cart will listen on 8080.");
});
