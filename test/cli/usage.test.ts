import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/project.js";
import { run } from "./support.js";

test("--version prints the package's version", async () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  expect(await run("textio --version")).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
});

test.each([
  ["--help", "COMMAND"],
  ["ask int -h", "ask"],
  ["menu run --help", "menu"],
  ["help serve", "serve"],
  ["doctor --help", "doctor"],
])("textio %s prints help, whose options are all in the manual", async (args, subject) => {
  const { status, stdout, stderr } = await run(`textio ${args}`);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout).toMatch(new RegExp(`^Usage: textio ${subject}`));
  const manual = readFileSync(join(ROOT, "docs/command.md"), "utf8");
  for (const [option] of stdout.matchAll(/(?<=^ {2}(-\w, )?)--[\w-]+/gm)) expect(manual).toContain(option);
});

test.each([
  ["", "A command is missing."],
  ["constructor", 'Unknown command "constructor".'],
  ["ask", "The type is missing."],
  ["ask Age", 'Unknown type "Age".'],
  ["ask int", "The prompt is missing."],
  ["ask string Your name", 'but "name" follows it. Quote a prompt'],
  ["ask string --minLength 3 Q", 'Unknown option "--minLength". Did you mean --min-length?'],
  ["ask string --min 3 Q", "--min does not apply to the type string. Did you mean --min-length?"],
  ["ask string --default --mask Q", "--default needs a value."],
  ["ask string Q --default", "--default needs a value."],
  ["ask string --mask=no Q", "--mask takes no value."],
  ["ask string --pattern '(' Q", "--pattern: Invalid regular expression"],
  ["ask string --separator : Q", "--separator needs --list."],
  ["ask string --timeout soon Q", "--timeout needs seconds"],
  ["ask int --min 1.5 Q", "--min is refused."],
  ["ask int --min '' Q", "--min is refused."],
  ["ask int --min 5 --max 1 Q", "The minimum, 5, is above the maximum, 1.\n"],
  ["ask int --min 5 --default 1 Q", "--default is refused."],
  ["ask int --radix 99 Q", "--radix needs a whole number from 2 to 36"],
  ["ask choice --default z Q a b", "Expected one of: 'a', 'b'."],
  ["ask words --list Q", "--list does not apply to the type words."],
  ["ask confirm --json Q", "--json does not apply to the type confirm."],
  ["menu", "Expected run, check or graph."],
  ["menu check", "The menu file is missing."],
  ["menu run a b", 'Expected one menu file, but "b" follows it.'],
  ["menu graph a --strict", "--strict does not apply to menu graph."],
  ["serve", "The module is missing."],
  ["serve package.json --port 70000", "--port needs a whole number from 0 to 65535"],
  ["serve package.json --port -1", "--port needs a whole number"],
  ["doctor now", 'Unexpected argument "now".'],
])("textio %s exits with 2 and says: %s", async (args, message) => {
  const { status, stdout, stderr } = await run(`textio ${args}`);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toMatch(/^textio: .*--help\n$/s);
  expect(stderr).toContain(message);
});
