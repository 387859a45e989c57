import { expect, test } from "vitest";
import { KEYS } from "../support/pty.js";
import { ADAPTERS, MENU, projectWithCommand } from "./support.js";

const project = (files = {}) =>
  projectWithCommand({
    "menu.yml": MENU,
    "adapters.js": ADAPTERS,
    "broken.yml": MENU.replace("gotoMenu: number", "gotoMenu: numbr"),
    "odd.yml": `${MENU}    colour: red\n`,
    ...files,
  });

test.each([
  ["an ES module, with an async adapter", "adapters.js", {}],
  [
    "a CommonJS module",
    "a.cjs",
    { "a.cjs": ADAPTERS.replace(/export const adapters = (.*);/, "module.exports = { adapters: $1 };") },
  ],
])("run takes adapters from %s", async (_, module, files) => {
  const { status, stdout, stderr } = await project(files).run(
    `textio menu run menu.yml --adapters ${module}`,
    "square\n12\nquit\n",
  );
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout).toMatch(/It is 144.*Goodbye\./s);
});

test("run lets an adapter make a blocking read", async () => {
  const asking = ADAPTERS.replace(
    /async execute.*/,
    'execute(textIO) { return "Got " + textIO.newIntInputReader().read("More"); }',
  );
  const { stdout } = await project({ "adapters.js": asking }).run(
    "textio menu run menu.yml --adapters adapters.js",
    "square\n1\n5\nquit\n",
  );
  expect(stdout).toMatch(/Got 5.*Goodbye/s);
});

test("run shows a live list, and Ctrl+C exits with 130", async () => {
  const pty = project().inTerminal("textio menu run menu.yml --adapters adapters.js");
  await pty.waitFor("Quit");
  pty.type(KEYS.enter);
  await pty.waitFor("Which number?");
  pty.type(KEYS.ctrl("C"));
  expect(await pty.exited).toBe(130);
});

test.each([
  ["run broken.yml --adapters adapters.js", 'broken.yml:6:49: error: No frame is named "numbr".'],
  ["run menu.yml --adapters adapters.js", "The input ended before an answer was given."],
  ["run none.yml", "none.yml cannot be read, because it does not exist."],
  ["graph none.yml", "none.yml cannot be read, because it does not exist."],
  ["run menu.yml --adapters none.js", "none.js cannot be read, because it does not exist."],
  ["check menu.yml --adapters empty.js", "empty.js exports none of adapters, inputProcessors, validators."],
])("menu %s fails without a stack trace", async (args, message) => {
  const { status, stderr } = await project({ "empty.js": "" }).run(`textio menu ${args}`);
  expect(status).toBe(1);
  expect(stderr).toContain(message);
  expect(stderr).not.toContain("    at ");
});

test("a fault in an adapter keeps its stack trace", async () => {
  const { run } = project({ "adapters.js": ADAPTERS.replace("this.value ** 2", "missing") });
  const { status, stderr } = await run("textio menu run menu.yml --adapters adapters.js", "square\n1\n");
  expect(status).toBe(1);
  expect(stderr).toMatch(/missing is not defined\n +at .*adapters\.js:3/);
});

test("check goes through every file, and fails if any has an error", async () => {
  const { status, stdout, stderr } = await project().run("textio menu check broken.yml none.yml menu.yml");
  expect(status).toBe(1);
  expect(stdout).toMatch(/^broken.yml:6:49: error: .*\nbroken.yml: 1 error, 1 warning\.\nmenu.yml: no problems\.\n$/s);
  expect(stderr).toContain("none.yml cannot be read");
});

test("check fails for warnings only with --strict, and for unknown names only with --adapters", async () => {
  const { run } = project({ "other.js": "export const adapters = [];" });
  const script = `for args in odd.yml "odd.yml --strict" menu.yml "menu.yml --adapters other.js"; do
    textio menu check $args >/dev/null; echo $?; done`;
  expect((await run(script)).stdout).toBe("0\n1\n0\n1\n");
});

test("graph prints Mermaid", async () => {
  const { status, stdout } = await project().run("textio menu graph menu.yml");
  expect(status).toBe(0);
  expect(stdout).toMatch(/^flowchart TD\n.* {2}n0 -->\|"Square"\| n1\n/s);
});
