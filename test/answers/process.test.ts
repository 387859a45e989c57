import { lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { MODES, makeProject, program, ROOT, shown } from "../support/project.js";
import { startPty } from "../support/pty.js";
import { runShell, startShell } from "../support/shell.js";

const SIGN_UP = `
show(await textIO.newStringInputReader().withDefaultValue("admin").read("User name"));
show((await textIO.newStringInputReader().withInputMasking().read("Password")).length);
show(await textIO.newIntInputReader().withMinVal(13).read("Age"));`;
const signUp = (files = {}, mode?) => makeProject({ "app.js": program(SIGN_UP, mode), ...files });
const recorded = (folder: string, name = "out.json") => JSON.parse(readFileSync(join(folder, name), "utf8"));

describe.each(MODES)("%s", (mode) => {
  test("a variable wins over the file, the rest is asked, and unused keys give one warning", async () => {
    const folder = signUp({ "a.yaml": "userName: bob\nage: 40\nagee: 1\nother: 2\n" }, mode);
    const env = { TEXTIO_ANSWERS: "a.yaml", TEXTIO_ANSWER_USER_NAME: "ann" };
    const { stdout, stderr, status } = await runShell(folder, "node app.js", { input: "pw\n", env });
    expect([shown(stdout), status]).toEqual([["ann", 2, 40], 0]);
    expect(stderr).toBe(`textio: ${folder}/a.yaml: no question used the keys "agee", "other".\n`);
  });

  test("TEXTIO_NO_INPUT never waits, though stdin stays open", async () => {
    const { stdout, stderr, status } = await startShell(signUp({}, mode), "node app.js", { TEXTIO_NO_INPUT: "true" })
      .finished;
    expect([shown(stdout), status]).toEqual([["admin"], 1]);
    expect(stderr).toMatch(/^No answer to .* Set TEXTIO_ANSWER_PASSWORD\./);
  });

  test("a recording survives Ctrl+C, is private, and holds no secret", async () => {
    const folder = signUp({ "out.json": "older" }, mode);
    const app = startPty(folder, "umask 0; node app.js", { env: { TEXTIO_RECORD: "out.json" } });
    for (const [prompt, keys] of [
      ["User name", "ann\r"],
      ["Password", "hunter2\r"],
      ["Age", "\x03"],
    ]) {
      await app.waitFor(prompt);
      app.type(keys);
    }
    expect(await app.exited).toBe(130);
    expect(recorded(folder)).toEqual({ $version: 1, "User name": "ann" });
    expect(statSync(join(folder, "out.json")).mode & 0o777).toBe(0o600);
    expect(readdirSync(folder).filter((name) => name.startsWith("."))).toEqual([]);
  });
});

test("an invalid answer names the variable or the file", async () => {
  const folder = signUp({ "a.json": '{"user name": "ann", "password": "pw", "age": 5}' });
  const run = (env) => runShell(folder, "node app.js", { env: { TEXTIO_ANSWERS: "a.json", ...env } });
  expect((await run({})).stderr).toContain(`"Age" from ${folder}/a.json is refused. Invalid value. Expected`);
  expect((await run({ TEXTIO_ANSWER_AGE: "x" })).stderr).toContain('"Age" from TEXTIO_ANSWER_AGE is refused.');
});

test.each([
  [{ TEXTIO_ANSWERS: "none.json" }, "none.json cannot be read, because it does not exist."],
  [{ TEXTIO_RECORD: "none/out.json" }, "because its folder does not exist."],
  [{ TEXTIO_RECORD: "pipe" }, "because it is not a regular file."],
  [{ TEXTIO_NO_INPUT: "perhaps" }, "TEXTIO_NO_INPUT must be true or false."],
])("%j stops the program before it asks", async (env, message) => {
  const { stdout, stderr, status } = await runShell(signUp(), "mkfifo pipe; node app.js", { input: "a\nb\n30\n", env });
  expect([stdout, status]).toEqual(["", 1]);
  expect(stderr).toContain(message);
});

test("arguments supply no answer, and only the factory reads the environment", async () => {
  const folder = makeProject({
    "a.json": '{"a": "file"}',
    "app.js": program(`show(textIO.newStringInputReader().read("A"));
      show(new textio.TextIO(terminal).newStringInputReader().read("B"));`),
  });
  const command =
    "node app.js -Dtextio.answers=a.json -Dtextio.answer.a=x -Dtextio.record=out.json -Dtextio.no.input=true";
  const { stdout } = await runShell(folder, command, { input: "one\ntwo\n", env: { TEXTIO_ANSWER_B: "variable" } });
  expect(shown(stdout)).toEqual(["one", "two"]);
  expect(readdirSync(folder)).not.toContain("out.json");
});

test("answers and the recording carry on after dispose, and a link is written through", async () => {
  const ask = 'show(textio.TextIoFactory.getTextIO().newIntInputReader().read("N"));';
  const folder = makeProject({ "app.js": program(`${ask} textIO.dispose(); ${ask}`), "out.json": "" });
  symlinkSync("out.json", join(folder, "link"));
  await runShell(folder, "node app.js", { input: "2\n", env: { TEXTIO_ANSWER_N: "1", TEXTIO_RECORD: "link" } });
  expect(recorded(folder).N).toEqual(["1", "2"]);
  expect(lstatSync(join(folder, "link")).isSymbolicLink()).toBe(true);
});

test("recording into the answers file resumes a run, and loses no answer that is still to come", async () => {
  const folder = signUp({ "out.json": '{"age": 30}' });
  const env = { TEXTIO_ANSWERS: "out.json", TEXTIO_RECORD: "out.json" };
  await runShell(folder, "node app.js", { input: "ann\n", env });
  expect(recorded(folder)).toEqual({ $version: 1, age: "30", "User name": "ann" });
  expect(shown((await runShell(folder, "node app.js", { input: "pw\n", env })).stdout)).toEqual(["ann", 2, 30]);
});

test("a flood of answers is recorded whole", async () => {
  const folder = makeProject({
    "app.js": program('for (let n = 0; n < 20000; n++) textIO.newIntInputReader().read("N");'),
  });
  await runShell(folder, "seq 20000 | node app.js > log", { env: { TEXTIO_RECORD: "out.json" } });
  expect(recorded(folder).N).toEqual(Array.from({ length: 20000 }, (_, index) => String(index + 1)));
});

const EVERY_SHAPE = `
show(textIO.newStringInputReader().read("Name"));
show(textIO.newDecimalInputReader().read("Price"));
show(textIO.newEnumInputReader(["red", "green"]).readList("Colours"));
show(textIO.newIntInputReader().optional().read("Floor") ?? "none");
show(textIO.newTextInputReader().read("Notes"));
do show(textIO.newWordsInputReader().read("Command")); while (textIO.newBooleanInputReader().read("More?"));`;

test.each(["json", "yaml", "properties"])(
  "version 1 in %s is still what is written, and still replays",
  async (type) => {
    const fixture = join(ROOT, `test/fixtures/answers/version-1.${type}`);
    const folder = makeProject({ "app.js": program(EVERY_SHAPE) });
    const expected = ["Zoë", "1.10", ["green", "red"], "none", "one\ntwo", ["say", "a b"], []];
    const input = 'Zoë\n1.10\n2,1\n\none\ntwo\n.\nsay "a b"\ny\n\nn\n';
    await runShell(folder, "node app.js", { input, env: { TEXTIO_RECORD: `out.${type}` } });
    expect(readFileSync(join(folder, `out.${type}`), "utf8")).toBe(readFileSync(fixture, "utf8"));
    const { stdout, stderr } = await runShell(folder, "node app.js", { env: { TEXTIO_ANSWERS: fixture } });
    expect([shown(stdout), stderr]).toEqual([expected, ""]);
  },
);

test("an ordinary run needs none of the files for forms, further readers and answers", async () => {
  const folder = signUp();
  const strip = `rm node_modules/textio; mkdir node_modules/textio; cp -r "$ROOT/dist" "$ROOT/package.json" node_modules/textio
    rm node_modules/textio/dist/lazy-{core-{answers,forms,readers},textio}-*; node app.js`;
  const { stdout } = await runShell(folder, strip, { input: "ann\npw\n30\n", env: { ROOT } });
  expect(shown(stdout)).toEqual(["ann", 2, 30]);
  expect((await runShell(folder, "node app.js", { env: { TEXTIO_ANSWER_AGE: "1" } })).stderr).toContain(
    "Cannot find module",
  );
});

test("an unused variable is named only if it is a slip for a question that had no answer", async () => {
  const body = `for (const key of ["Port", "Disk 1", "Name"]) show(textio.ask.string(key, { default: "x" }));`;
  const names = ["PROT", "HOST", "DISK_2", "NAME", "NAMES"];
  const env = { TEXTIO_NO_INPUT: "true", ...Object.fromEntries(names.map((name) => [`TEXTIO_ANSWER_${name}`, "9"])) };
  const { stdout, stderr } = await runShell(makeProject({ "app.js": program(body) }), "node app.js", { env });
  expect(shown(stdout)).toEqual(["x", "x", "9"]);
  expect(stderr).toBe("textio: no question used TEXTIO_ANSWER_PROT. Did you mean TEXTIO_ANSWER_PORT?\n");
});
