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
