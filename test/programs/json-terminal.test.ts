import { join } from "node:path";
import { PassThrough } from "node:stream";
import { describe, expect, test } from "vitest";
import { JsonTextTerminal, TextIO } from "../../entries/index.js";
import { FAULTS } from "../../packages/textio/json/reply.js";
import { MODES, makeProject, program, ROOT, shown } from "../support/project.js";
import { runShell } from "../support/shell.js";
import { converse, SCHEMA, validator } from "./support.js";

const CLI = join(ROOT, "dist/cli.js");
const answers = (...values: unknown[]) => values.map((answer) => ({ answer }));

describe.each(MODES)("%s", (mode) => {
  const prelude = `const ask = textio.${mode === "async" ? "askAsync" : "ask"}, { say } = textio;\n`;
  const start = (body: string) => converse(makeProject({ "app.js": program(prelude + body, mode) }), ["app.js"]);
  async function run(body: string, replies: (object | string)[]) {
    const talk = start(body);
    for (const reply of replies) talk.send(reply);
    const result = await talk.finish();
    return { ...result, shown: shown(result.output) };
  }

  test("a question is its spec, and a choice is never given by its number", async () => {
    const { lines } = await run(`terminal.println("Deploying"); show(await ask.choice("Team", ["dev"]));`, [
      { answer: 1 },
      { id: 2, answer: "dev" },
    ]);
    const team = `"key":"Team","variable":"TEXTIO_ANSWER_TEAM","prompt":"Team","type":"choice","choices":[{"value":"dev","label":"dev"}]`;
    expect(lines).toEqual([
      '{"textio":1,"event":"print","text":"Deploying\\n"}',
      `{"textio":1,"event":"question","id":1,${team}}`,
      `{"textio":1,"event":"question","id":2,${team},"errors":["Expected one of: 'dev'."]}`,
      '=> "dev"',
    ]);
  });

  test("every reader takes its answer as data", async () => {
    const cases: [read: string, reply: object | string, type: string, result: unknown][] = [
      ['ask.bigint("Q")', '{"answer":12345678901234567891}', "bigint", "12345678901234567891n"],
      ['ask.decimal("Q")', '{"answer":0.10000000000000000001}', "decimal", "0.10000000000000000001"],
      ['ask.int("Q", { default: 7 })', { answer: "" }, "int", 7],
      ['ask.int("Q", { optional: true, default: 7 })', { answer: null }, "int", undefined],
      ['ask.int("Q", { radix: 16, default: 255 })', { answer: "ff" }, "int", 255],
      ['ask.number("Q", { list: true, min: 0 })', { answer: [1.5, 2] }, "number", [1.5, 2]],
      ['ask.confirm("Q")', { answer: false }, "confirm", false],
      ['ask.text("Q")', { answer: "a\n.\nb" }, "text", "a\n.\nb"],
      ['ask.text("Q", { editor: { extension: "md" } })', { answer: "a\nb" }, "text", "a\nb"],
      ['ask.key("Q")', { answer: "up" }, "key", "up"],
      ['ask.words("Q")', { answer: ["a b", "c"] }, "words", ["a b", "c"]],
      ['ask.path("Q", { kind: "directory", baseDirectory: "/" })', { answer: "." }, "path", "/"],
      [
        'ask.choices("Q", [2, 1, { value: "a,b", hint: "h", group: "g" }])',
        { answer: [1, "a,b"] },
        "choice",
        [1, "a,b"],
      ],
      [
        'ask.search("Q", (term) => ["ant", "bee"].filter((it) => it.includes(term)))',
        { answer: "bee" },
        "search",
        "bee",
      ],
      ['textIO.newCharInputReader().read("Q")', { answer: "é" }, "char", "é"],
      ['textIO.newGenericInputReader((text) => ({ value: [text] })).read("Q")', { answer: "<" }, "custom", ["<"]],
      ["terminal.read(false)", { answer: 12 }, "string", "12"],
    ];
    const body = cases.map(([read]) => `show(await ${read});`).join("\n");
    const result = await run(
      body,
      cases.map(([, reply]) => reply),
    );
    expect(result.shown).toEqual(cases.map((each) => each[3]));
    expect(result.of("question").map(({ type }) => type)).toEqual(cases.map((each) => each[2]));
    expect(result.of("question")[4].default).toBe("ff");
    expect(result.of("print")).toEqual([]);
  });

  test("no event holds a secret's default or answer", async () => {
    const body = `terminal.getProperties().put("system.echo", true);
const check = (text) => (text.endsWith("1") ? "Not " + text : undefined);
const results = [
  await textIO.newForm().field("token", { type: "password", default: "hunter0", check }).field("n", { type: "int" }).withReview().read(),
  await textIO.newIntInputReader().withInputMasking().withDefaultValue(424242).readList("Pins"),
  await terminal.read(true),
];
console.error(JSON.stringify(results));`;
    const { output, other } = await run(body, [
      "hunter9",
      '{"hunter8":1,"hunter8":2}',
      ...answers("hunter1", "hunter2"),
      { back: true },
      ...answers("", 1, "accept", [424243, "hunter3"], [424244], "hunter4"),
    ]);
    expect(JSON.parse(other)).toEqual([{ token: "hunter2", n: 1 }, [424244], "hunter4"]);
    expect(output).not.toMatch(/hunter|42424/);
  });

  test("a form goes back, refuses across fields and is reviewed", async () => {
    const body = `show(await textIO.newForm().field("low", { type: "int" }).field("high", { type: "int" })
  .withCheck(({ low, high }) => (low < high ? undefined : { field: "high", message: "Too low." })).withReview().read());`;
    const result = await run(body, [
      { back: true },
      { answer: 1 },
      { back: true },
      ...answers(5, 2, 9, "low: 5", 6, "accept"),
    ]);
    expect(result.shown).toEqual([{ low: 6, high: 9 }]);
    expect(result.of("error").map(({ code }) => code)).toEqual(["no-back"]);
    expect(result.of("question").slice(1, 6)).toMatchObject([
      { key: "high", back: true },
      { key: "low", default: 1 },
      { key: "high" },
      { key: "high", errors: ["Too low."] },
      {
        default: "accept",
        review: [
          { name: "low", value: "5" },
          { name: "high", value: "9" },
        ],
      },
    ]);
  });

  test("a line that is no reply gets an error and answers nothing", async () => {
    const bad = {
      "": "not-json",
      "7 8": "not-json",
      "7": "not-a-reply",
      '{"answer":1,"cancel":true}': "not-a-reply",
      '{"ID":9,"answer":1}': "not-a-reply",
      '{"back":false}': "not-a-reply",
      '{"id":2,"answer":1}': "wrong-id",
      '{"id":null,"answer":1}': "wrong-id",
      '{"cancel":true}': "no-cancel",
      [`{"answer":"${"1".repeat(2 ** 24 + 2 ** 20)}"}`]: "too-long",
      ["[".repeat(100_000)]: "not-json",
    };
    const result = await run('show(await textIO.newIntInputReader().read("N"));', [...Object.keys(bad), { answer: 3 }]);
    expect(result.of("error").map(({ id, code }) => [id, code])).toEqual(Object.values(bad).map((code) => [1, code]));
    expect([result.shown, result.of("question").length]).toEqual([[3], 1]);
  });

  test("endless bad lines end, and so does the input", async () => {
    const folder = makeProject({ "app.js": program(`${prelude}await ask.int("N");`, mode) });
    const env = { TEXTIO_TERMINAL: "json" };
    expect((await runShell(folder, "yes | node app.js", { env })).stderr).toContain("No valid answer in 100 attempts");
    expect(await runShell(folder, "node app.js", { env })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^The input ended/),
    });
  });

  test("a cancel ends with status 130", async () => {
    expect(await run('await ask.int("N");', [{ cancel: true }])).toMatchObject({
      status: 130,
      other: 'Cancelled. Prompt: "N".\n',
    });
  });

  test.each([
    [{ answer: true }, "id-needed"],
    [{ id: 1, answer: true }, "wrong-id"],
  ])("the late reply %j does not answer the next question", async (late, code) => {
    const talk = start(
      'show(await ask.confirm("Keep?", { default: false, timeout: 20 })); show(await ask.confirm("Erase?"));',
    );
    expect(await talk.next("closed")).toMatchObject({ id: 1, reason: "timeout" });
    talk.send(late);
    talk.send({ answer: false });
    const { output, of } = await talk.finish();
    expect([shown(output), of("error")]).toMatchObject([[false, false], [{ id: 2, code }]]);
  });

  test("messages and progress are events", async () => {
    const body = `say.note("\\x1b[1mA\\u2028B\\x1b[0m", "Title");
await say.task("Work", async ({ log }) => { log("step"); await ask.int("Inside"); });
const bar = textIO.newProgress({ label: "Bar", total: 2 }); bar.advance(2); bar.finish();`;
    const { of, output, status } = await run(body, answers(1));
    expect([status, of("say")]).toMatchObject([0, [{ kind: "note", title: "Title", text: "A\u2028B" }]]);
    expect(output).not.toContain("\u2028");
    expect(of("progress").flatMap(({ log = [] }) => log)).toEqual(["step"]);
    expect(of("progress").filter(({ state }) => state !== "running")).toMatchObject([
      { kind: "task", label: "Work", state: "succeeded" },
      { kind: "progress", value: 2, total: 2 },
    ]);
  });

  test("an event is a whole line after output that left one unfinished", async () => {
    const script = `import { execFileSync } from "node:child_process";
import { ask${mode === "async" ? "Async" : ""} as ask } from "textio";
process.stdout.write("before");
await ask.int("A");
process.stdout.write(Buffer.from("between"));
await ask.int("B");
execFileSync(process.execPath, ["-e", "process.stdout.write('child')"], { stdio: ["ignore", "inherit", "inherit"] });
await ask.int("C");
process.stderr.write("stderr");
await ask.int("D");`;
    const { stdout } = await runShell(makeProject({ "app.js": script }), "node app.js 2>&1", {
      input: '{"answer":1}\n'.repeat(4),
      env: { TEXTIO_TERMINAL: "json" },
    });
    const lines = stdout.trimEnd().split("\n");
    expect(lines.map((line) => (line.startsWith("{") ? JSON.parse(line).key : line)).join()).toBe(
      "before,A,between,B,child,C,stderr,D",
    );
  });
});

test("it works on streams, and closes a question whose signal is aborted", async () => {
  const [input, events, stop] = [new PassThrough(), [], new AbortController()];
  const write = (line: string) => events.push(JSON.parse(line)) === 1 && setImmediate(() => stop.abort());
  const textIO = new TextIO(new JsonTextTerminal({ input, output: { write } }));
  await expect(textIO.newIntInputReader().withSignal(stop.signal).readAsync("A")).rejects.toThrow("aborted");
  input.write('{"id":2,"answer":5}\n{"answer":6}\n');
  expect([await textIO.askAsync.int("B"), await textIO.askAsync.int("C")]).toEqual([5, 6]);
  expect(events[1]).toEqual({ textio: 1, event: "closed", id: 1, reason: "aborted" });
});

test("textio ask writes its events to stderr, and leaves stdout to the answer", async () => {
  const talk = converse(makeProject(), [CLI, "ask", "int", "--min", "13", "Age"], "stderr");
  expect(await talk.next("question")).toMatchObject({ type: "int", min: 13 });
  talk.send({ answer: 30 });
  expect(await talk.finish()).toMatchObject({ status: 0, other: "30\n" });
});

test("textio menu run offers a frame's items as choices, whatever their shortcuts", async () => {
  const yaml = `menuSystem:
  - name: start
    properties: [home]
    text: Which?
    items:
      - { name: a, text: Add, gotoMenu: start }
      - { name: d, text: Divide, inputAlternatives: [d], gotoMenu: end }
  - { name: end, text: Bye., properties: [exit, noInput] }`;
  const talk = converse(makeProject({ "menu.yml": yaml }), [CLI, "menu", "run", "menu.yml"]);
  expect(await talk.next("question")).toMatchObject({ key: "start", choices: [{ value: "Add" }, { value: "Divide" }] });
  talk.send({ answer: "Divide" });
  const { status, of } = await talk.finish();
  expect([status, of("print")]).toMatchObject([0, [{ text: "Bye.\n" }]]);
});

test("the schema knows every error code, and refuses what is neither event nor reply", () => {
  expect(SCHEMA.definitions.error.properties.code.enum).toEqual(Object.keys(FAULTS));
  const question = { textio: 1, event: "question", id: 1, prompt: "Q", type: "int" };
  const lines = [question, { ...question, type: "x" }, { ...question, extra: 1 }, { back: true, answer: 1 }, {}];
  expect(lines.map((line) => validator.safeParse(line).success)).toEqual([true, false, false, false, false]);
});
