import { expect, test } from "vitest";
import { makeProject, program, shown } from "../support/project.js";
import { startPty } from "../support/pty.js";
import { runShell } from "../support/shell.js";

const terminalClass = (answer: string) =>
  `class Mine { read() { return "${answer}"; } rawPrint(text) { process.stdout.write("<" + text + ">"); } println() { console.log(); } }`;
const provider = (name: string, priority: number, gives = `new (${terminalClass(name)})()`) =>
  `{ name: "${name}", priority: ${priority}, getTextTerminal: () => ${gives} }`;
const ASK = program(`terminal.printf("a%nb%n"); show(textIO.newStringInputReader().read("Q"));`);
const WHICH = program("console.error('=> ' + JSON.stringify(terminal.constructor.name));");
const manifest = (...providers: string[]) => JSON.stringify({ name: "app", type: "module", textio: { providers } });

test.each([
  ["a default export", "mine.js", `export default ${terminalClass("ok")}`],
  ["a named export", "mine.js", `export const other = () => {}; export ${terminalClass("ok")}`],
  ["a CommonJS module", "mine.cjs", `module.exports = ${terminalClass("ok")}`],
])("TEXTIO_TERMINAL names a three-method class in %s", async (_, file, source) => {
  const { stdout } = await runShell(
    makeProject({ "app.js": ASK, [file]: source }),
    `TEXTIO_TERMINAL=./${file} node app.js`,
  );
  expect(stdout).toBe('<a>\n<b>\n<Q: >=> "ok"\n');
});

test("a terminal module may itself import textio", async () => {
  const source = `import { MockTextTerminal } from "textio"; export class Mine extends MockTextTerminal { constructor() { super(["ok"]); } }`;
  const { stdout } = await runShell(
    makeProject({ "app.js": ASK, "mine.js": source }),
    "TEXTIO_TERMINAL=./mine.js node app.js",
  );
  expect(shown(stdout)).toEqual(["ok"]);
});

test("providers are asked by priority, then in order, until one gives a terminal", async () => {
  const register = [provider("low", 1), provider("declines", 9, "null"), provider("first", 5)]
    .map((text) => `textio.TextIoFactory.registerProvider(${text});`)
    .join("");
  const folder = makeProject({
    "app.js": ASK.replace("const textIO", `${register} const textIO`),
    "package.json": manifest("./listed.js"),
    "listed.js": `export default ${provider("listed", 5)}`,
    "plain.js": ASK,
  });
  const { stdout } = await runShell(folder, "node app.js; node plain.js; TEXTIO_TERMINAL=LOW node app.js");
  expect(shown(stdout)).toEqual(["first", "listed", "low"]);
});

test.each([
  [
    "an unknown name",
    "TEXTIO_TERMINAL=fancy node app.js",
    /"fancy".*Cannot find module.*Known terminals: .*ansi.*system/,
  ],
  ["a module that throws", "TEXTIO_TERMINAL=./bad.js node app.js", /cannot be used: broken/],
  ["a module in an argument", "node app.js -Dtextio.terminal=./bad.js", /an argument cannot name a module/],
  ["a console where there is none", "TEXTIO_TERMINAL=console setsid -w node app.js", /has no terminal/],
])("%s gives one warning, and the default terminal", async (_, command, warning) => {
  const folder = makeProject({ "app.js": ASK, "bad.js": 'throw new Error("broken");' });
  const { stdout, stderr } = await runShell(folder, command, { input: "piped\n" });
  expect([shown(stdout), stderr.trim().split("\n")]).toEqual([["piped"], [expect.stringMatching(warning)]]);
});

test("code wins over an argument, and an argument over the environment", async () => {
  const body = `const get = () => show(textio.SystemProperties.get("textio.locale"));
    get(); textio.SystemProperties.set("textio.locale", "code"); get();
    show(textio.SystemProperties.get("textio.record"));`;
  const command = "TEXTIO_LOCALE=de node app.js -Dtextio.locale=en -Dtextio.record=x -- -Dtextio.locale=fr";
  const { stdout, stderr } = await runShell(makeProject({ "app.js": program(body) }), command);
  expect(shown(stdout)).toEqual(["en", "code", undefined]);
  expect(stderr).toContain("-Dtextio.record is ignored");
});

test.each([
  ["node app.js", "AnsiTextTerminal"],
  ["node app.js > /dev/null", "AnsiTextTerminal"],
  ["node app.js 2>&1 | cat", "SystemTextTerminal"],
  ["node app.js < /dev/null", "SystemTextTerminal"],
  ["TERM=dumb node app.js", "ConsoleTextTerminal"],
  ["node app.js -Dorg.beryx.textio.TextTerminal=org.beryx.textio.mock.MockTextTerminal", "MockTextTerminal"],
  ["TERM=dumb TEXTIO_TERMINAL=jline node app.js", "AnsiTextTerminal"],
])("on a terminal, `%s` gets %s", async (command, expected) => {
  const pty = startPty(makeProject({ "app.js": WHICH }), command);
  await pty.exited;
  expect(shown(pty.text())).toEqual([expected]);
});

test.each(["true", "1"])("with TEXTIO_NO_INPUT=%s, a program without streams opens no window", async (flag) => {
  const body = 'process.getBuiltinModule("node:fs").writeFileSync("chosen", terminal.constructor.name);';
  const command = "node app.js < /dev/null > /dev/null 2>&1; cat chosen";
  const env = { CI: "", DISPLAY: ":none", TEXTIO_NO_INPUT: flag };
  expect((await runShell(makeProject({ "app.js": program(body) }), command, { env })).stdout).toBe(
    "SystemTextTerminal",
  );
});
