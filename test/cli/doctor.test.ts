import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { projectWithCommand, run } from "./support.js";

test("names the terminal and the reason, and goes by the user's package and not by textio's", async () => {
  const { run, folder } = projectWithCommand();
  const { status, stdout } = await run("textio doctor", "", { TEXTIO_ANSWER_PIN: "hunter2", TEXTIO_THEME: undefined });
  expect(status).toBe(0);
  expect(stdout.replaceAll(folder, "/app")).toMatchInlineSnapshot(`
    "  Terminal    system, because stdin is not a terminal
      Streams     stdin is a pipe, stdout is a pipe, stderr is a pipe
      Variables   TERM=xterm-256color, TEXTIO_ANSWER_PIN (hidden)
      Package     /app/package.json
      Providers   none listed. One that the program registers in code is not seen here
      Properties  no textio.properties in /app

    Found no problems.
    "
  `);
});

test.each([
  [{}, "ansi, because stdin is a terminal"],
  [{ TERM: "dumb" }, "console, because TERM is dumb"],
])("at a keyboard with %j, says %s", async (env, text) => {
  await projectWithCommand().inTerminal("textio doctor", env).waitFor(text);
});

test.each([
  ["TEXTIO_TERMINAL=web textio doctor", 0, /web, because TEXTIO_TERMINAL names it/],
  ["textio doctor -Dtextio.terminal=org.beryx.textio.swing.SwingTextTerminal", 0, /swing, because -Dtextio.terminal/],
  ["TEXTIO_TERMINAL=ansi textio doctor", 1, /system, because.*error: .*"ansi".* has no terminal/s],
  ["TEXTIO_TERMINAL=ansy textio doctor", 1, /system, because.*error: .*"ansy".*Built in: ansi/s],
  ["TEXTIO_PROPERTIES_LOCATION=none textio doctor", 1, /error: .*none cannot be read, because it does not exist/],
])("%s exits with %i and opens nothing", async (script, status, report) => {
  expect(await run(script)).toEqual({ status, stdout: expect.stringMatching(report), stderr: "" });
});

test("finds providers and a terminal's module, without running them", async () => {
  const { run, folder } = projectWithCommand({
    "package.json": '{"name":"app","textio":{"providers":["./own.cjs","./gone.js"]}}',
    "own.cjs": 'require("node:fs").writeFileSync("ran", "");',
  });
  const { status, stdout } = await run("TEXTIO_TERMINAL=./own.cjs textio doctor");
  expect(status).toBe(1);
  expect(stdout).toContain("the module ./own.cjs, because TEXTIO_TERMINAL names it. It was found, but not loaded");
  expect(stdout).toContain('"./own.cjs", "./gone.js": listed, but not loaded');
  expect(stdout).toMatch(/the provider "\.\/gone\.js" cannot be found\.\nFound 1 error, 0 warnings\./);
  expect(existsSync(join(folder, "ran"))).toBe(false);
});

test("says what is wrong or unknown in the properties file, from any folder of the package", async () => {
  const properties = String.raw`textio.prompt.color = red
textio.warn.prompt.bold = true
system.echo = true
textio.message.invalid.value = No.
textio.input.color =
textio.input.bgcolor = redd
web.pane.width = \u001b[2J
web.pane.title = C:\users
textio.prompt.colour = red
prompt.bold = true
error.prompt.color = red
texio.input.bold = true
textio.message.invalid.valeu = No.
textio.terminal = web
textio.my.own = 1
`;
  const { run, folder } = projectWithCommand({ "textio.properties": properties, "sub/empty": "" });
  const { status, stdout } = await run("cd sub; textio doctor");
  expect(status).toBe(1);
  expect(stdout.slice(stdout.indexOf("Properties")).replaceAll(folder, "/app")).toMatchInlineSnapshot(`
    "Properties  /app/textio.properties (15 keys)

    error: /app/textio.properties: line 8 (web.pane.title) has \\u without four hex digits. Write a backslash as \\\\.
    error: textio.input.bgcolor is "redd", but expected a colour such as cyan, #2bf3c5 or rgb(40, 240, 200).
    error: web.pane.width is "^[[2J", but expected a whole number above 0.
    warning: textio.prompt.colour is no property that textio knows. Did you mean textio.prompt.color?
    warning: prompt.bold starts with no prefix of a built-in terminal. Did you mean textio.prompt.bold?
    warning: error.prompt.color starts with no prefix of a built-in terminal. Did you mean textio.error.prompt.color?
    warning: texio.input.bold starts with no prefix of a built-in terminal. Did you mean textio.input.bold?
    warning: textio.message.invalid.valeu names no message that textio knows.
    warning: textio.terminal has no effect in a file. Set the variable TEXTIO_TERMINAL.
    warning: textio.my.own is no property that textio knows.
    Found 3 errors, 7 warnings.
    "
  `);
});

test("an unknown key fails only with --strict", async () => {
  const { run } = projectWithCommand({ "textio.properties": "textio.my.own = 1" });
  expect((await run("textio doctor")).status).toBe(0);
  expect((await run("textio doctor --strict")).status).toBe(1);
});
