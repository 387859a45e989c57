import { setTimeout as delay } from "node:timers/promises";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ReadAbortedError, TextIO } from "../../entries/index.js";
import { TestTerminal } from "../../entries/testing.js";
import { mockTextIO } from "../support/mock.js";
import { MODES, type Mode, shown } from "../support/project.js";
import { KEYS } from "../support/pty.js";
import { expectRestored, startApp, TERMINALS, typeAt } from "../support/sharing.js";

// The pauses here are what is tested. `work` lasts until the test has typed, and then for longer than the rule's pause.
const head = (mode: Mode) => `const ask = textio.${mode === "async" ? "askAsync" : "ask"}, { say } = textio;
  const work = (name) => { terminal.println("Busy " + name); blockUntil(name); sleep(300); };
  const attempt = async (read) => { try { show(await read()); } catch (error) { show(error.name); } };`;
const DELETE = `show(await ask.confirm("Delete?", { default: true }));`;

async function typeInWork(pty: ReturnType<typeof startApp>, name: string, keys: string) {
  await typeAt(pty, { [`Busy ${name}`]: keys });
  pty.signal(name);
}

describe.each(MODES)("in %s reads", (mode) => {
  const start = (body: string, options = {}) => startApp(head(mode) + body, { mode, ...options });

  describe.each(TERMINALS)("on the %s terminal", (terminal) => {
    test("an Enter in a pause answers nothing, whatever the program did", async () => {
      const body = `work("first"); await say.task("Task", async () => { show(await S().read("Name")); work("task"); ${DELETE} });
        const bar = textIO.newProgress(); work("bar"); bar.finish(); ${DELETE.replace("Delete", "Again")}`;
      const pty = start(body, { terminal });
      await typeInWork(pty, "first", "\r");
      await typeAt(pty, { Name: "ann\r" });
      await typeInWork(pty, "task", "\r \r");
      await typeAt(pty, { Delete: "n\r" });
      await typeInWork(pty, "bar", "\r");
      await typeAt(pty, { Again: "n\r" });
      await expectRestored(pty);
      expect([shown(pty.text()), pty.text().includes("Invalid")]).toEqual([["ann", false, false], false]);
    });

    test("a script's Enters count: in one burst with an answer, and after one that was typed ahead", async () => {
      const body = `await S().read("Name"); sleep(300); ${DELETE} await S().read("Town"); work("w"); show(await S().read("City")); sleep(300); ${DELETE}`;
      const pty = start(body, { terminal });
      await typeAt(pty, { Name: "ann\r\r", Town: "x\r" });
      await typeInWork(pty, "w", "Rome\r\r");
      await expectRestored(pty);
      expect(shown(pty.text())).toEqual([true, "Rome", true]);
    });
  });

  test("each key starts a default's timeout again", async () => {
    const pty = start(`show(await ask.string("Name", { default: "nobody", timeout: 900 }));`);
    await pty.waitFor("Name");
    for (const key of "Alexa\r") await delay(250, pty.type(key));
    await expectRestored(pty);
    expect(shown(pty.text())).toEqual(["Alexa"]);
  });

  test.each([
    ["the next question", "string", `show(await ask.string("Next"));`, "node app.js"],
    ["the shell", "password", "", `node app.js; echo Next; read line; echo "=> \\"$line\\""`],
  ])("what is typed across a timeout does not reach %s", async (_, type, then, command) => {
    const pty = start(`await attempt(() => ask.${type}("City", { timeout: 600 })); ${then}`, { command });
    await pty.waitFor("City");
    for (const key of "Alexandqzq\r") await delay(110, pty.type(key));
    await typeAt(pty, { Next: "ok\r" });
    await expectRestored(pty);
    expect([shown(pty.text()), pty.raw().includes("z")]).toEqual([["ReadTimeoutError", "ok"], false]);
  });

  test("over ssh, an arrow key that stalls after its first byte is no Escape", async () => {
    const pty = start(`await attempt(() => ask.choice("Pick", ["a", "b"]));`, { env: { SSH_TTY: "/dev/pts/0" } });
    await typeAt(pty, { Pick: "\x1b" });
    await delay(250);
    pty.type("[B\r");
    await expectRestored(pty);
    expect(shown(pty.text())).toEqual(["b"]);
  });

  test.each(["SIGHUP", "SIGQUIT", "SIGUSR2"])("after %s in a prompt, the terminal is as it was", async (signal) => {
    const command = `ulimit -c 0; node app.js; until [ "$before" = "$(stty -g)" ]; do sleep 0.02; done`;
    const pty = start(`show(process.pid); await ask.password("Token");`, { command });
    await typeAt(pty, { Token: "a", "*": "" });
    process.kill(shown(pty.text())[0], signal);
    await expectRestored(pty);
  });
});

describe("while an async check or source is pending", () => {
  const NEVER = `() => { terminal.println("Checking"); return new Promise(() => setTimeout(Date, 60000)); }`;

  test.each([
    ["Escape", `ask.string("Name", { check: ${NEVER} })`, "\x1b"],
    ["Ctrl+C", `ask.string("Name", { check: ${NEVER} })`, KEYS.ctrl("c")],
    ["Escape, in a search,", `ask.search("Name", ${NEVER})`, "\x1b"],
    [
      "Escape, in a form's check,",
      `textIO.newForm().withCancel().field("a", S(), "Name").withCheck(${NEVER}).readAsync()`,
      "\x1b",
    ],
  ])("%s cancels, and the next question works", async (_, read, key) => {
    const pty = startApp(`${head("async")} await attempt(() => ${read}); show(await ask.int("Age")); process.exit();`);
    await typeAt(pty, { Name: "ann\r", Checking: "" });
    await delay(100);
    await typeAt(pty, { Checking: key, Age: "7\r" });
    await expectRestored(pty);
    expect(shown(pty.text())).toEqual(["CancelledError", 7]);
  });

  test("a child of the check still gets its lines", async () => {
    const body = `import { spawn } from "node:child_process"; ${head("async")}
      const check = async () => { await new Promise((go) => setTimeout(go, 100));
        await new Promise((go) => spawn("sh", ["-c", "echo Child; read a < /dev/tty; echo got $a"], { stdio: "inherit" }).on("exit", go)); };
      show(await ask.string("Name", { check }));`;
    const pty = startApp(body);
    await typeAt(pty, { Name: "ann\r", Child: "mine\r", "got mine": "" });
    await expectRestored(pty);
  });

  test("the signal ends the read", async () => {
    const { textIO } = mockTextIO("ann", "7");
    const stop = new AbortController();
    const check = () => new Promise<undefined>(() => setImmediate(() => stop.abort()));
    await expect(textIO.askAsync.string("Name", { check, signal: stop.signal })).rejects.toThrow(ReadAbortedError);
    expect(textIO.ask.int("Age")).toBe(7);
  });
});

test("each question of ask has its own history, and the fluent readers share one", () => {
  const terminal = new TestTerminal().type("users\nann\n").press("up", "up", "enter").type("x\n").press("up", "enter");
  const textIO = new TextIO(terminal);
  const drop = () => textIO.ask.string('Type "users" to drop it');
  const fluent = (prompt: string) => textIO.newStringInputReader().read(prompt);
  expect([drop(), textIO.ask.string("Name"), drop(), fluent("A"), fluent("B")]).toEqual([
    "users",
    "ann",
    "users",
    "x",
    "x",
  ]);
  terminal.press("up").type("new\n");
  expect(textIO.ask.string("Other")).toBe("new");
});

test("direction marks are ignored in numbers, dates and choices, and kept in text", () => {
  const { ask } = mockTextIO(
    "\u200e8443",
    "٢٥\u200f/١٢\u200f/٢٠٢٦",
    "\u200f 2",
    "\u202bblue\u202c",
    "\u200eann",
  ).textIO;
  expect(ask.int("Port")).toBe(8443);
  expect(String(ask.date("Day", { dateOrder: "DMY" }))).toMatch(/2026-12-25|Dec 25 2026/);
  expect([ask.choice("A", ["red", "blue"]), ask.choice("B", ["red", "blue"])]).toEqual(["blue", "blue"]);
  expect(ask.string("Name")).toBe("\u200eann");
});

test("a bad line that waits in a pipe is put to the program's provider once", async () => {
  const body = `let calls = 0; const read = () => textIO.newIntInputReader().withParseErrorMessagesProvider(() => "No " + ++calls).read("N");
    read(); read(); show(calls);`;
  const pty = startApp(body, { command: "printf '1\\nx\\n2\\n' | node app.js" });
  await pty.exited;
  expect(shown(pty.text())).toEqual([1]);
});

const STEP = fc.record({
  before: fc.constantFrom("nothing", "work", "task", "bar"),
  early: fc.constantFrom("\r", "\r\r", " \r", `${KEYS.down}\r`),
  type: fc.constantFrom("string", "password"),
  answer: fc.constantFrom("typed", "typed", "default", "typed across a timeout"),
});

test.each(
  fc.sample(
    fc.tuple(fc.constantFrom(...MODES), fc.constantFrom(...TERMINALS), fc.array(STEP, { minLength: 3, maxLength: 4 })),
    { seed: 20, numRuns: 6 },
  ),
)(
  "no answer holds a key that was typed for another question, and no secret shows (%s, %s, %#)",
  async (mode, terminal, steps) => {
    const wrap = {
      nothing: () => "",
      work: (work) => work,
      task: (work) => `say.task("T", () => { ${work} });`,
      bar: (work) => `{ const bar = textIO.newProgress(); ${work} bar.stop(); }`,
    };
    const body = steps.map(({ before, type, answer }, at) => {
      const options = answer === "typed across a timeout" ? "timeout: 500" : `default: "d"`;
      return `${wrap[before](`work("w${at}");`)} await attempt(async () => (await ask.${type}("Q${at}", { ${options} })).replace(/z/g, "-"));`;
    });
    const pty = startApp(head(mode) + body.join("\n"), { terminal });
    const expected: string[] = [];
    for (const [at, { before, early, type, answer }] of steps.entries()) {
      const text = (type === "password" ? "zzzzzzzz" : "abcdefgh") + at;
      if (before !== "nothing") await typeInWork(pty, `w${at}`, early);
      await pty.waitFor(`Q${at}`);
      if (answer === "typed across a timeout") for (const key of text) await delay(100, pty.type(key));
      pty.type(answer === "typed" ? `${text}\r` : "\r");
      expected.push({ typed: text.replace(/z/g, "-"), default: "d" }[answer] ?? "ReadTimeoutError");
    }
    await expectRestored(pty);
    expect([shown(pty.text()), pty.raw().includes("z")]).toEqual([expected, false]);
  },
);

test.each([
  ["a signal's timeout", "signal: AbortSignal.timeout(600)", 110],
  ["a timeout, with a long pause before it,", "timeout: 1400", 1600],
])("a secret that is typed across %s shows nowhere, also if a task comes next", async (_, option, pause) => {
  const pty = startApp(`${head("async")} await ask.password("Token", { ${option} }).catch(() => {});
    say.task("Working", () => sleep(400)); show(await ask.string("Next"));`);
  await typeAt(pty, { Token: "z" });
  await delay(pause);
  for (const key of "zzzzzzz\r") await delay(110, pty.type(key));
  await typeAt(pty, { Next: "ok\r" });
  await expectRestored(pty);
  expect([shown(pty.text()), pty.raw().includes("z")]).toEqual([["ok"], false]);
});
