import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { makeProject, ROOT } from "../support/project.js";
import { startPty } from "../support/pty.js";
import { runShell } from "../support/shell.js";

const RECIPES = readFileSync(join(ROOT, "docs/recipes.md"), "utf8");
const FILES = Object.fromEntries(
  [...RECIPES.matchAll(/^```js\n\/\/ (\S+)\n(.*?)^```/gms)].map(([, name, code]) => [name, code]),
);
const scriptWith = (text: string) =>
  [...RECIPES.matchAll(/^```sh\n(.*?)^```/gms)].map(([, script]) => script).find((script) => script.includes(text));

test("the recipe for flags prints what it shows", async () => {
  const folder = makeProject(FILES);
  const shown = [...RECIPES.matchAll(/^\$ (node flags.*)\n(.*\n)/gm)];
  const runs = await Promise.all(shown.map(([, command]) => runShell(folder, `${command} 2>&1`)));
  expect(runs.map(({ stdout }) => stdout)).toEqual(shown.map(([, , output]) => output));
  expect(runs.map(({ status }) => status)).toEqual([0, 1, 2]);
});

test("the recipe for a bundle asks for the missing flag, with no node_modules", async () => {
  const bundle = scriptWith("esbuild").replace("npx ", join(ROOT, "node_modules/.bin/"));
  const script = `${bundle}rm node_modules/textio && echo shop | node dist/tool.mjs --port 3000`;
  const { stdout, status } = await runShell(makeProject(FILES), script);
  expect([stdout, status]).toEqual(["Service name: { name: 'shop', port: 3000 }\n", 0]);
});

test.each([
  ["y\r", 0],
  ["\r", 1],
])("the recipe for a hook reads refs on stdin, and %j from the keyboard", async (keys, status) => {
  const folder = makeProject({ ...FILES, "pre-push": scriptWith("#!/bin/sh") });
  const person = startPty(folder, "echo refs/heads/topic 1 refs/heads/main 2 | sh pre-push");
  await person.waitFor("Push to main?");
  person.type(keys);
  expect(await person.exited).toBe(status);
});
