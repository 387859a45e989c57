import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { ConfigurationError, form, InvalidAnswerError, MockTextTerminal, TextIO } from "../../entries/index.js";
import { TestTerminal } from "../../entries/testing.js";
import { SessionTerminal } from "../../packages/web/app/runner.js";
import { answersFile, newRun } from "../answers/support.js";
import { catchWarnings } from "../forms/support.js";
import { argumentsOf, commandIn, failureOf, typing } from "./support.js";

const Service = z.object({
  name: z.string(),
  port: z.int().min(-9).default(80),
  db: z.discriminatedUnion("kind", [
    z.object({ kind: z.literal("none").default("none") }),
    z.object({ kind: z.literal("pg"), pool: z.int().default(10) }),
  ]),
  tags: z.array(z.string()).default(["x"]),
  git: z.boolean().default(true),
  routes: z.array(z.object({ path: z.string() })),
});
const OPTIONS = { name: "tool", version: "1.2.3", positional: ["name", "tags"], short: { port: "p" } };
const service = (line: string, io = typing()) => io.newForm(Service).withFlags({ ...OPTIONS, argv: line.split(" ") });
const TEXT = { type: "string" } as const;

// Keeps the runs from adding listeners to this process.
beforeEach(() => void answersFile());

test.each([
  ["a", { name: "a", port: 80, db: { kind: "none" }, tags: ["x"], git: true, routes: [] }],
  ["a --port=-5", { port: -5 }],
  ["a --port -5", { port: -5 }],
  ["a -p -5", { port: -5 }],
  ["a -yp5", { port: 5 }],
  ["a -p=5", { port: 5 }],
  ["a --port 1 --port 2", { port: 2 }],
  ["-- --port -p", { name: "--port", tags: ["-p"] }],
  ["--name=--x -Dtextio.locale=en", { name: "--x" }],
  ["a --git --no-git", { git: false }],
  ["--git=false a", { name: "a", git: false }],
  ["a --git -- no b", { git: true, tags: ["no", "b"] }],
  ["a b,c [1] --tags d,e", { tags: ["d", "e", "b,c", "[1]"] }],
  ["a --tags b,c --tags d", { tags: ["b", "c", "d"] }],
  ['a --tags ["b,c"]', { tags: ["b,c"] }],
  ["a --tags=", { tags: [] }],
  ["a --db-kind pg --db-pool 3", { db: { kind: "pg", pool: 3 } }],
  ['a --routes [{"path":"1"}] --routes {"path":"2"}', { routes: [{ path: "1" }, { path: "2" }] }],
])("--yes %s gives %j", (line, result) => {
  expect(service(`--yes ${line}`).read()).toMatchObject(result);
});

test("the person is asked only for the rest", async () => {
  expect(await service("a b --no-git --db-kind none", typing("7", "n")).readAsync()).toMatchObject({
    port: 7,
    git: false,
  });
});

test("a flag wins over withAnswers, that over a variable, and that over each file", () => {
  const content = (value: string) => JSON.stringify(Object.fromEntries([..."abcd"].map((key) => [key, value])));
  const io = newRun({ variables: { A: "var", B: "var", C: "var" }, answers: answersFile("a.json", content("file")) });
  const argv = ["--a=flag", "--answers", answersFile("b.json", content("named"))];
  const fields = [..."abcd"].reduce((all, key) => all.field(key, TEXT), io.newForm());
  const result = fields.withAnswers({ a: "code", b: "code" }).withFlags({ argv }).read();
  expect(result).toEqual({ a: "flag", b: "code", c: "var", d: "named" });
});

test("a key of --answers that nothing uses gives a warning", () => {
  const warnings = catchWarnings();
  service(`a -y --answers ${answersFile("a.json", '{"db":{"knd":"pg"}}')}`).read();
  expect(warnings).toEqual([expect.stringContaining('"db.knd"')]);
});

test("a later --answers is laid over an earlier one", () => {
  const files = ['{"name":"a","port":1}', '{"port":2}'].map((text) => `--answers ${answersFile("a.json", text)}`);
  expect(service(`-y ${files.join(" ")}`).read()).toMatchObject({ name: "a", port: 2 });
});

test("a failed run names a misspelt key, an optional group's flags and a repeat's shape", () => {
  const warnings = catchWarnings();
  const argv = ["-y", "--answers", answersFile("a.json", '{"nme":"a"}')];
  const fields = typing().newForm(Service.extend({ tls: z.object({ cert: z.string() }).optional() }));
  const { message } = failureOf(() => fields.withFlags({ argv }).read());
  expect(warnings).toEqual([expect.stringContaining('"nme". Did you mean "name"?')]);
  expect(message).toContain("--tls-cert");
  expect(message).toMatch(/Pass --routes '.*'\.$/m);
});

test("the printed command names the variables that it needs, and no others", () => {
  const person = new MockTextTerminal(["", "a"]);
  const fields = newRun({}, person).newForm().field("pin", { type: "password", optional: true }).field("$", TEXT);
  fields.withFlags({ argv: [], name: "tool", printCommand: true }).read();
  expect(person.getRawOutput()).toContain("same answers. Set TEXTIO_ANSWER_ANSWER.\ntool --yes\n");
});

test.each([{}, { group: null, items: [] }, { items: null }, { group: { a: "x" }, items: [{ a: "y" }] }])(
  "the printed command gives %j again, also within a repeat",
  (given) => {
    const item = z.object({ a: z.string() });
    const parts = { group: item.nullish(), items: z.array(item).nullish() };
    const schema = z.object({ ...parts, rest: z.array(z.object({ b: z.string(), ...parts })), name: z.string() });
    const declare = (io, argv: string[]) => io.newForm(schema).withFlags({ argv, name: "tool", printCommand: true });
    const answers = { ...given, rest: [{ b: "z", ...given }] };
    const absent = { group: false, items: false };
    const supplied = { ...absent, ...given, rest: [{ b: "z", ...absent, ...given }] };
    const [person, again] = [new MockTextTerminal(["ann"]), new MockTextTerminal([])];
    expect(declare(newRun({}, person), []).withAnswers(supplied).read()).toStrictEqual({ ...answers, name: "ann" });
    const argv = argumentsOf(commandIn(person.getRawOutput()), "sh");
    expect(declare(newRun({}, again), argv).read()).toStrictEqual({ ...answers, name: "ann" });
  },
);

describe("faults", () => {
  test.each(["--git false", "a --git no b"])("a yes or no after a switch is not guessed at: %s", (line) => {
    expect(() => service(`--yes ${line}`).read()).toThrow(/Unexpected argument "(\w+)"\. Did you mean --git=\1\?/);
  });

  test("all are named in one run, before the first question", () => {
    const terminal = new TestTerminal();
    const error = failureOf(() =>
      service("--prot 1 --port x --db-kind none --db-pool 1 --no-git=1 --tags", new TextIO(terminal)).read(),
    );
    expect(error).toBeInstanceOf(InvalidAnswerError);
    expect(error.message.split("\n")).toEqual([
      'Unknown option "--prot". Did you mean --port?',
      "--no-git takes no value.",
      expect.stringMatching(/^--tags needs a value/),
      expect.stringMatching(/^The answer to "port" from --port is refused.* Pass --port\./),
      "--db-pool does not apply, given the other answers.",
    ]);
    expect(terminal.screen()).toBe("");
  });

  test("a value that its field could never take is refused before it is known whether that applies", () => {
    const io = typing("a");
    expect(() => service("--db-pool x", io).read()).toThrow(/"db.pool" from --db-pool is refused/);
    expect(io.getTextTerminal().getReadCalls()).toBe(0);
  });

  test("a flag applies or not as the person answers", () => {
    const read = (...lines: string[]) => service("a b -p1 --git --routes= --db-pool 3", typing(...lines)).read();
    expect(read("2").db).toEqual({ kind: "pg", pool: 3 });
    expect(() => read("1")).toThrow("--db-pool does not apply");
  });

  test.each([
    ["-y a --port=", /from --port is refused/],
    ["-y a --no-git --git=", /from --git is refused/],
    ["-y a --name b", /Unexpected argument "a"/],
    ["-y a --answers nowhere.json", /nowhere.json cannot be read/],
    ["-y a --routes [1]", /from --routes is refused. Expected an array/],
    ["-y a --routes {}", /"routes.0.path" was supplied. Pass --routes '\[\{"path": <string>\}\]'/],
  ])("%s fails with %s", (line, message) => {
    expect(() => service(line).read()).toThrow(message);
  });

  test.each([
    [["--token", "s3cret"], "TEXTIO_ANSWER_TOKEN"],
    [["--tokn", "s3cret"], "--tokn"],
    [["--tokn", "-s3cret", "--tokn", "--s3cret", "--token", "--s3cret"], "--tokn"],
    [["--late=s3cret"], "TEXTIO_ANSWER_LATE"],
    [["--users", '[{"pin":"s3cret"}]'], "TEXTIO_ANSWER_USERS_0_PIN"],
  ])("%j gives no secret, and the error names %s", (argv, named) => {
    const secret = { type: "password", optional: true } as const;
    const fields = newRun({})
      .newForm()
      .field("token", secret)
      .field("late", () => secret)
      .field("users", form().field("pin", secret), "User", { list: true });
    const { message, name } = failureOf(() => fields.withFlags({ argv: ["-y", ...argv] }).read());
    expect([name, message]).toEqual(["InvalidAnswerError", expect.stringContaining(named)]);
    expect(message).not.toContain("s3cret");
  });

  test("a computed field takes a bare flag only if it is a yes or no", () => {
    const read = (type, ...argv: string[]) =>
      typing()
        .newForm()
        .field("x", () => ({ type }))
        .withFlags({ argv })
        .read().x;
    expect([read("confirm", "--x"), read("confirm", "--no-x"), read("int", "--x", "-3")]).toEqual([true, false, -3]);
    expect(() => read("string", "--x")).toThrow("--x needs a value");
  });

  test.each([
    [
      (fields) => fields.field("dbHost", TEXT).field("db", form().field("host", TEXT)).withFlags(),
      /"dbHost" and "db.host".*--db-host/,
    ],
    [(fields) => fields.field("git", { type: "confirm" }).field("noGit", TEXT).withFlags(), /--no-git/],
    [(fields) => fields.withFlags({ positional: ["x"] }), /names "x"/],
    [(fields) => fields.field("x", TEXT).withFlags({ short: { x: "xy" } }), /a letter/],
    [(fields) => fields.withFlags({ args: [] }), /no option "args"/],
  ])("a mistake of the program's is a ConfigurationError: %#", (declare, message) => {
    const error = failureOf(() => declare(typing().newForm()).read());
    expect([error instanceof ConfigurationError, error.message]).toEqual([true, expect.stringMatching(message)]);
  });
});

describe("the help", () => {
  test("lists every field as the form groups them, asks nothing and runs none of the program's functions", () => {
    const never = vi.fn();
    const fields = typing()
      .newForm()
      .field(
        "port",
        { type: "int", min: 1, default: 80, help: "Where the service listens for its visitors", check: never },
        "Port",
      )
      .field("git", { type: "confirm", default: true }, "Use git?")
      .field("late", never, "Later")
      .field("db", form().field("host", TEXT, "Host"), "Database", { when: never })
      .field("token", { type: "password", default: "s3cret" }, "Token")
      .withDefaults({ port: 81 })
      .withFlags({
        argv: ["--nonsense", "--help"],
        name: "tool",
        description: "Does it.",
        positional: ["port"],
        short: { port: "p" },
      });
    expect(failureOf(() => fields.read()).message).toMatchInlineSnapshot(`
      "Usage: tool [options] [port]

      Does it.

      Options:
        -p, --port <int>     Port. Where the service listens for its visitors (an
                             integer; at least 1; default 81)
        --git, --no-git      Use git? (default --git)
        --late <value>       [depending on other answers] Later
        -y, --yes            Take the defaults, and ask nothing
        --answers <file>     Read answers from a file
        --schema             Print the JSON Schema of that file
        -h, --help           Show this help

      Database:
        --db-host <string>   [depending on other answers] Host (a string)

      Secrets, in environment variables:
        TEXTIO_ANSWER_TOKEN  Token (a string; secret)"
    `);
    expect(never).not.toHaveBeenCalled();
  });

  test("names the variable of a secret in a repeat", () => {
    const fields = typing()
      .newForm()
      .field("users", form().field("pin", { type: "password" }), "User", { list: true });
    expect(failureOf(() => fields.withFlags({ argv: ["-h"] }).read()).message).toContain("TEXTIO_ANSWER_USERS_0_PIN");
  });

  test("is in the form's language", () => {
    const io = typing();
    io.getTextTerminal().getProperties().put("locale", "de");
    expect(failureOf(() => service("-h", io).read()).message).toMatch(/^Aufruf: tool.*Diese Hilfe/s);
  });

  test("--schema and --version print theirs, and a field's own flag wins", () => {
    expect(JSON.parse(failureOf(() => service("--schema").read()).message)).toEqual(service("").toJsonSchema());
    expect(failureOf(() => service("--version").read()).message).toBe("1.2.3");
    const fields = typing().newForm().field("schema", TEXT).field("yes", { type: "confirm" });
    expect(fields.withFlags({ argv: ["--schema", "a", "--yes"] }).read()).toEqual({ schema: "a", yes: true });
  });
});

test("a web session ignores the process's arguments", async () => {
  onTestFinished(() => void process.argv.splice(-2));
  process.argv.push("--port", "3000");
  const io = new TextIO(new SessionTerminal({ send() {}, listen() {} }), { noInput: true });
  const read = (textIO) => textIO.newForm().field("port", { type: "int", default: 1 }).withFlags().readAsync();
  expect([await read(io), await read(typing())]).toEqual([{ port: 1 }, { port: 3000 }]);
});

describe.each(["sh", "bash"])("the printed command, in %s,", (shell) => {
  const AWKWARD = [
    "a b",
    `'"`,
    "$(echo x) `id` $HOME *",
    "-x",
    "--",
    "a\nb",
    "end\n\n",
    "\x1b[31m\t%s\\n!'\"",
    "~",
    "=x",
    "\\",
  ];

  test("gives the same answers, and names a secret's variable", () => {
    const declare = (io, argv: string[], defaults: object) =>
      AWKWARD.reduce((all, _, at) => all.field(`f${at}`, { type: "string", noTrim: true }), io.newForm())
        .field("none", { type: "string", optional: true, default: "x" })
        .field("empty", { type: "string", minLength: 0 })
        .field("list", { type: "string", list: true, noTrim: true })
        .field("items", form().field("text", TEXT), "Item", { list: true })
        .field("token", { type: "password" })
        .withAnswers(defaults)
        .withFlags({ argv, name: "tool", printCommand: true });
    const person = new MockTextTerminal(["s3cret"]);
    const texts = Object.fromEntries(AWKWARD.map((text, at) => [`f${at}`, text]));
    const given = { ...texts, none: null, empty: "", list: ["a,b", ...AWKWARD], items: [{ text: "it's\n$x" }] };
    const result = declare(newRun({}, person), [], given).read();
    expect(result).toEqual({ ...given, none: undefined, token: "s3cret" });
    const printed = person.getRawOutput().slice(person.getRawOutput().indexOf("This command"));
    expect(printed).toContain("TEXTIO_ANSWER_TOKEN");
    expect(printed).not.toMatch(/s3cret|\x1b|\t/);
    const again = new MockTextTerminal([]);
    const argv = argumentsOf(commandIn(printed), shell);
    expect(declare(newRun({ variables: { TOKEN: "s3cret" } }, again), argv, {}).read()).toEqual(result);
    expect(again.getOutput()).toBe("");
  });
});

test("a TextIO in the place of a form's options is refused, and so is an unknown option of the flags", () => {
  expect(() => typing().newForm({ type: "object", properties: {} }, typing())).toThrow("Call textIO.newForm(schema)");
  const form = typing().newForm().field("port", { type: "int" });
  expect(() => form.withFlags({ args: [] }).read()).toThrow(/no option "args"\. Its options are .*argv/);
});
