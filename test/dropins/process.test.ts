import { expect, test } from "vitest";
import { makeProject } from "../support/project.js";
import { startPty } from "../support/pty.js";
import { runShell } from "../support/shell.js";

const PERMISSION = process.allowedNodeEnvironmentFlags.has("--permission")
  ? "--permission"
  : "--experimental-permission";
const RESTRICTED = `node --no-warnings ${PERMISSION} --allow-fs-read='*'`;

test("Inquirer's editor neither adds nor cuts a line end", async () => {
  const project = makeProject({
    "editor.sh": 'printf "|line\\r\\n" >> "$1"',
    "app.js": `import { editor } from "textio/inquirer";
console.log(JSON.stringify(await editor({ message: "Text", default: "a\\n", waitForUserInput: false })));`,
  });
  const terminal = startPty(project, "node app.js", { env: { VISUAL: "sh editor.sh" } });
  expect(await terminal.exited).toBe(0);
  expect(terminal.text()).toContain(JSON.stringify("a\n|line\r\n"));
});

test("an uncaught ExitPromptError ends the process with its message alone", async () => {
  const project = makeProject({
    "app.js": 'import { input } from "textio/inquirer"; await input({ message: "Name" });',
  });
  const terminal = startPty(project, "node app.js");
  await terminal.waitFor("Name");
  terminal.type("\x03");
  expect(await terminal.exited).toBe(130);
  expect(terminal.text()).toContain("User force closed");
  expect(terminal.text()).not.toContain("ExitPromptError");
});

test.each([{ "node_modules/@inquirer/input/index.js": "" }, {}])(
  "a redirected package's path can be required, with %j",
  async (installed) => {
    const project = makeProject({
      ...installed,
      "app.cjs":
        'console.log(require(require.resolve("@inquirer/input")).default === require("textio/inquirer").input);',
    });
    expect((await runShell(project, "node --import textio/register app.cjs")).stdout).toBe("true\n");
  },
);

test("under the permission model, textio/register runs the program and names what it lacks", async () => {
  const project = makeProject({ "app.cjs": 'console.log(typeof require("inquirer").prompt);' });
  const { stdout, stderr } = await runShell(project, `${RESTRICTED} --import textio/register app.cjs`);
  expect(stdout).toBe("function\n");
  // Later Nodes need no worker.
  expect(stderr.includes("--allow-worker")).toBe(!("registerHooks" in process.getBuiltinModule("node:module")));
});

test("a terminal that the permission model denies is not called missing", async () => {
  const project = makeProject({
    "app.js": `import { ConsoleTextTerminal, TextIO } from "textio";
new TextIO(new ConsoleTextTerminal()).newStringInputReader().read("Name");`,
  });
  expect((await runShell(project, `${RESTRICTED} app.js`)).stderr).toContain("Add --allow-fs-read=/dev/tty");
});
