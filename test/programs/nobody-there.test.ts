// No supplied value is dropped, cut or replaced in silence, and an error names only a way that would work.
import { join } from "node:path";
import { beforeEach, describe, expect, test } from "vitest";
import { MissingAnswerError, MockTextTerminal, TextIO } from "../../entries/index.js";
import { answersFile, newRun } from "../answers/support.js";
import { failureOf } from "../flags/support.js";
import { unattended } from "../forms/support.js";
import { MODES, makeProject, program, shown } from "../support/project.js";
import { startPty } from "../support/pty.js";
import { runShell, startShell } from "../support/shell.js";
import { converse } from "./support.js";

const project = (body: string, files = {}) =>
  makeProject({ "app.js": program(`const { ask } = textio;\n${body}`), ...files });
const run = (body: string, env = {}, files = {}, input = "") =>
  runShell(project(body, files), "node app.js", { env, input });

// Keeps the runs from adding listeners to this process.
beforeEach(() => void answersFile());

test("an error names no variable that would be ignored", () => {
  expect(failureOf(() => unattended().ask.password("Db password")).message).not.toContain("TEXTIO_");
  const fields = newRun({}).newForm().field("port", { type: "int" }).withAnswers({ port: "x" });
  expect(failureOf(() => fields.read()).message).not.toContain("TEXTIO_");
  expect(failureOf(() => new TextIO(new MockTextTerminal()).ask.int("Age")).message).not.toContain("TEXTIO_");
});

test("nested answers in code answer as a file's do, unless the object was itself an answer", () => {
  expect(unattended({ db: { host: "prod" } }).ask.string("Host", { name: "dbHost", default: "dev" })).toBe("prod");
  const fields = unattended().newForm().field("dbHost", { type: "string", default: "dev" });
  expect(fields.withAnswers({ db: { host: "prod" } }).read()).toEqual({ dbHost: "prod" });
  const user = { name: "Ann", self: {} };
  user.self = user;
  const io = unattended({ user });
  expect(io.newChoiceInputReader([user]).read("User")).toBe(user);
  expect(() => io.ask.string("User name")).toThrow(MissingAnswerError);
});

test("a form refuses an array for one value, and does not take its first", () => {
  const fields = unattended().newForm().field("name", { type: "string" });
  expect(() => fields.withAnswers({ name: ["a", "b"] }).read()).toThrow("Expected one value");
});

test("answers for turns that never come give a warning, and so does a nested key with a typo", async () => {
  const files = { "a.json": '{"Service":["api","web"],"db":{"knd":"pg"}}' };
  const env = { TEXTIO_ANSWERS: "a.json", TEXTIO_ANSWER_AGE: "1", TEXTIO_ANSWER_AGE__2: "2", TEXTIO_NO_INPUT: "1" };
  const { stderr } = await run(
    'ask.string("Service"); ask.int("Age"); ask.string("db.kind", { default: "none" });',
    env,
    files,
  );
  expect(stderr).toMatch(/"Service" has more answers.*\n.*the key "db.knd"\.\n.*no question used TEXTIO_ANSWER_AGE__2/);
});

test.each([
  ['["cat","owl"]', ["cat", "owl"]],
  [' [ "a,b" , 12345678901234567890, "\\"" ]', ["a,b", "12345678901234567890", '"']],
  ["[]", []],
  ["[::1],[::2]", ["[::1]", "[::2]"]],
])("a list given as %s is %j", (PETS, pets) => {
  expect(newRun({ variables: { PETS } }).ask.string("Pets", { list: true })).toEqual(pets);
});

test.each(["['cat','owl']", "[cat,owl]", '["cat","owl"', '[{"a":1}]'])("the broken array %s is refused", (PETS) => {
  expect(() => newRun({ variables: { PETS } }).ask.string("Pets", { list: true })).toThrow("a JSON array");
});

test("a value that two entries have is no doubt", () => {
  const entries = [{ value: 22, label: "LTS", disabled: true }, { value: 22, label: "Node 22" }, 24];
  expect(newRun({ variables: { NODE: "22" } }).ask.choice("Node", entries)).toBe(22);
});

test.each(['"pa\\"ss"', "'it''s'", '"a" b', '"pa\\" #ss"', "pa#ss", "#fff"])(
  "K=%s in .env is refused by its line",
  (value) => {
    const { message } = failureOf(() => newRun({ answers: answersFile(".env", `A=1\nK=${value}\n`) }));
    expect(message).toMatch(/only a part of the value at line 2/);
  },
);

test("a file of variables answers as they would", () => {
  const text = 'TEXTIO_ANSWER_K=a # first\nTEXTIO_ANSWER_K__2="C:\\" # second\n';
  const { ask } = newRun({ answers: answersFile(".env", text), noInput: true });
  expect([ask.string("K"), ask.string("K")]).toEqual(["a", "C:\\"]);
});

test("a loop on an optional question ends at the limit", () => {
  const reader = unattended().newStringInputReader().optional();
  const spin = () => {
    for (let turn = 0; turn <= 100_000; turn++) reader.read("Name");
  };
  expect(spin).toThrow(/100000 questions in a row/);
});

test("a reply with a key answers no other question", async () => {
  const talk = converse(project('show(ask.password("Password")); show(ask.string("Team"));'), ["app.js"]);
  for (const reply of [
    { key: "Team", answer: "dev" },
    { key: "Password", answer: "pw" },
    { key: "Team", answer: "ops" },
  ])
    talk.send(reply);
  const { output, of } = await talk.finish();
  expect([shown(output), of("error").map(({ code }) => code)]).toEqual([["pw", "ops"], ["wrong-id"]]);
});

test.each([
  [
    'ask.password("Password", { maxAttempts: 3, check: () => "Wrong" })',
    {},
    /^No valid answer in 3 attempts.* Wrong\. Prompt.*\n$/,
  ],
  ['ask.int("Age")', { TEXTIO_ANSWERS: "a.json" }, /^The answers file .*a.json cannot be read.*\n$/],
  ['ask.int("Age")', { TEXTIO_NO_INPUT: "maybe" }, /^TEXTIO_NO_INPUT must be.*\n$/],
  [
    'ask.string("Mail", { check: () => "Invalid address" })',
    { TEXTIO_ANSWER_MAIL: "x" },
    /Invalid address\. Set TEXTIO_ANSWER_MAIL\./,
  ],
])("%s with %j ends in whole sentences, and no trace", async (body, env, message) => {
  const result = await run(body, env, { "a.json": '{"a":1,,}' }, "a\nb\nc\n");
  expect(result).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
});

describe("the end of input", () => {
  test("names the variable of the turn that is due", async () => {
    const { stderr } = await run('for (;;) ask.int("Age");', {}, {}, "1\n2\n");
    expect(stderr).toBe(
      'The input ended before an answer was given. Set TEXTIO_ANSWER_AGE__3. It accepts: an integer. Prompt: "Age".\n',
    );
  });

  test("does so in a drop-in", async () => {
    const { stderr } = await run('await (await import("textio/inquirer")).input({ message: "Team" });');
    expect(stderr).toContain("Set TEXTIO_ANSWER_TEAM.");
  });

  test("is still an EndOfInputError in a form, which tells all that it knows", () => {
    const fields = newRun({ variables: { AGE: "x" } })
      .newForm()
      .field("port", { type: "int", default: 80 })
      .field("name", { type: "string" })
      .field("age", { type: "int" });
    expect(failureOf(() => fields.read())).toMatchObject({
      name: "EndOfInputError",
      message: expect.stringMatching(
        /^The input ended.*\n.*_NAME.*\n.*_AGE is refused.*\n.*_PORT.*default 80\.\nWith TEXTIO_NO_INPUT=true/,
      ),
    });
  });

  test("tells how to ask on the terminal where no stream leads there, as in an npm postinstall", async () => {
    const folder = project('ask.int("Age");');
    const person = startPty(folder, `: | node ${join(folder, "app.js")} 2>&1 | cat`);
    await person.exited;
    expect(person.text().replace(/\s/g, "")).toContain("TEXTIO_TERMINAL=ansi");
  });
});

test("a silent pipe gets one hint in CI or under an agent, and the wait goes on", async () => {
  const runs = MODES.map(async (mode, at) => {
    const body = 'show(await textIO.newStringInputReader().withInputMasking().read("Token"));';
    const shell = startShell(
      makeProject({ "app.js": program(body, mode) }),
      "node app.js",
      [{ CI: "true" }, { AI_AGENT: "x" }][at],
    );
    shell.child.stdin.write("s3");
    await shell.waitFor("Set TEXTIO_ANSWER_TOKEN.", "stderr");
    shell.child.stdin.end("cret\n");
    const { stdout, stderr } = await shell.finished;
    expect([shown(stdout), stderr]).toEqual([
      ["s3cret"],
      expect.stringMatching(/^textio: Waiting on stdin.*"Token".*\n$/),
    ]);
  });
  await Promise.all(runs);
});
