import { expect, test } from "vitest";
import * as clack from "../../entries/clack.js";
import * as inquirer from "../../entries/inquirer.js";
import { makeProject } from "../support/project.js";
import { runShell } from "../support/shell.js";

test("every export of the originals is there", async () => {
  expect(Object.keys(clack)).toEqual(expect.arrayContaining(Object.keys(await import("@clack/prompts"))));
  expect(Object.keys(inquirer)).toEqual(expect.arrayContaining(Object.keys(await import("@inquirer/prompts"))));
});

const FILES = {
  "app.js": `import * as clack from "@clack/prompts";
import inquirer from "inquirer";
import { number } from "@inquirer/prompts";
import select, { Separator } from "@inquirer/select";
import { EndOfInputError } from "textio";
import required from "./required.cjs";
const answers = [await clack.text({ message: "A" }), await inquirer.prompt({ name: "b" }), await number({ message: "C" })];
answers.push(await select({ message: "D", choices: ["x", new Separator(), "y"] }), ...(await required(clack)));
answers.push(await clack.text({ message: "G" }).catch((error) => error instanceof EndOfInputError));
console.log("\\n" + JSON.stringify(answers));`,
  "required.cjs": `module.exports = async (clack) => [
  await require("inquirer").prompt({ name: "e" }),
  await require("@inquirer/confirm").default({ message: "F" }),
  require("@clack/prompts").text === clack.text,
];`,
};

test.each(["--import", "--require"])(
  "%s textio/register redirects packages that are not installed, to one copy",
  async (flag) => {
    const command = `printf 'a\\nb\\n3\\ny\\ne\\nn\\n' | node ${flag} textio/register app.js`;
    const { stdout, stderr } = await runShell(makeProject(FILES), command);
    expect(stderr).toBe("");
    expect(JSON.parse(stdout.trim().split("\n").at(-1) as string)).toEqual([
      "a",
      { b: "b" },
      3,
      "y",
      { e: "e" },
      false,
      true,
      true,
    ]);
  },
);

const toolkit = (name: string, source: string) => ({
  [`node_modules/${name}/package.json`]: '{ "type": "module", "exports": "./index.js" }',
  [`node_modules/${name}/index.js`]: `export const own = 1; ${source}`,
});

test("the toolkits of the originals keep their exports, and know a drop-in's cancel", async () => {
  const project = makeProject({
    ...toolkit("@clack/core", "export const isCancel = () => false;"),
    ...toolkit("@inquirer/core", "export class ExitPromptError extends Error {}"),
    "app.js": `import { createRequire } from "node:module";
import { text } from "@clack/prompts";
import { input } from "@inquirer/prompts";
const cancelled = await text({ message: "A", signal: AbortSignal.abort() });
const error = await input({ message: "B" }).catch((error) => error);
const theirs = Object.assign(new Error(), { name: "ExitPromptError" });
for (const load of [(name) => import(name), createRequire(import.meta.url)]) {
  const [clack, { own, ExitPromptError }] = [await load("@clack/core"), await load("@inquirer/core")];
  const known = [error, theirs, new Error()].map((each) => each instanceof ExitPromptError);
  console.log(\`=\${[clack.own, own, clack.isCancel(cancelled), known]}\`);
}`,
  });
  const { stdout } = await runShell(project, "node --import textio/register app.js < /dev/null");
  expect(stdout.match(/=.*/g)).toEqual(Array(2).fill("=1,1,true,true,true,false"));
});
