import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { makeProject } from "../support/project.js";
import { KEYS, startPty } from "../support/pty.js";
import { runShell, startShell } from "../support/shell.js";

const HEAD = `import { ask, askAsync, say } from "textio";
import { ChildProcess, execSync, spawn, spawnSync } from "node:child_process";
import { createReadStream, existsSync } from "node:fs";
const until = async (name) => { while (!existsSync(name)) await new Promise((go) => setTimeout(go, 10)); };
const blockUntil = (name) => { while (!existsSync(name)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10); };
const sh = (script, stdio = "inherit") => new Promise((go) => spawn("sh", ["-c", script], { stdio }).on("exit", go));
`;
const waitForFile = (name: string) => `until [ -e ${name} ]; do sleep 0.02; done`;
const SPINNER = /[⠀-⣿]/;

function start(body: string, { command = "node app.js", env = {}, files = {} } = {}) {
  const folder = makeProject({ "app.js": HEAD + body, ...files });
  const pty = startPty(folder, command, { env: { TEXTIO_THEME: "modern", ...env } });
  /** The lines as they would be copied: rows that the terminal wrapped are joined. */
  const lines = () => {
    const buffer = pty.emulator.buffer.active;
    const rows = Array.from({ length: buffer.length }, (_, row) => buffer.getLine(row));
    const text = rows.map((row) => (row?.isWrapped ? "" : "\n") + row?.translateToString(true)).join("");
    return text.trim().split(/ *\n/);
  };
  return { ...pty, folder, lines, go: (name = "go") => writeFileSync(join(folder, name), "") };
}

describe.each(["", "async"])("in a task whose work is %j", (kind) => {
  const task = (work: string) => `await say.task("Working", ${kind} () => { ${kind && "await null;"} ${work} });`;

  test("Ctrl+C ends the process before its next statement", async () => {
    const pty = start(
      task(`spawnSync("sh", ["-c", "sleep 0.3; echo Waiting > /dev/tty; sleep 9"]); spawnSync("touch", ["ran"]);`),
    );
    await pty.waitFor("Waiting");
    pty.type(KEYS.ctrl("c"));
    expect([await pty.exited, existsSync(join(pty.folder, "ran"))]).toEqual([130, false]);
  });

  test("many small writes appear once, and the spinner comes back while the thread blocks", async () => {
    const pty = start(
      task(`for (let i = 0; i < 10000; i++) process.stdout.write("."); console.log(); blockUntil("go");`),
    );
    await pty.waitFor(/\.\n[⠀-⣿] Working$/);
    pty.go();
    await pty.exited;
    expect(pty.lines()).toEqual([".".repeat(10_000), "✔ Working"]);
    expect(pty.raw().length).toBeLessThan(20_000);
  });

  test("in CI there is a first line and a last", async () => {
    const pty = start(task(`execSync("sleep 0.3");`), { env: { CI: "true" } });
    await pty.exited;
    expect([pty.text(), SPINNER.test(pty.raw())]).toEqual(["→ Working\n✔ Working", false]);
  });

  test("a background job draws nothing until it ends", async () => {
    const pty = start(task(`console.log("Started"); blockUntil("go");`), { command: "PS1='$ ' bash --norc -i" });
    pty.type("node app.js\r");
    await pty.waitFor(/Started\n[⠀-⣿] Working/);
    pty.type(KEYS.ctrl("z"));
    await pty.waitFor("Stopped");
    const before = pty.raw().length;
    pty.type("bg; sleep 0.3; echo mi''dway\r");
    await pty.waitFor("midway\n$");
    pty.type("typing");
    await pty.waitFor("$ typing");
    pty.go();
    await pty.waitFor("$ typing✔ Working");
    expect(pty.raw().slice(before)).not.toMatch(SPINNER);
  });

  test("a narrower window loses no earlier line", async () => {
    const pty = start(
      `console.log("one\\ntwo\\nthree"); ${task(`blockUntil("go");`).replace("Working", "W".repeat(70))}`,
    );
    await pty.waitFor("WWW");
    pty.resize(30, 24);
    pty.go();
    await pty.exited;
    expect(pty.lines()).toEqual(["one", "two", "three", `✔ ${"W".repeat(70)}`]);
  });
});

test.each(["classic", "modern"])("a narrower window loses no line above a long answer in %s", async (theme) => {
  const pty = start(`console.log("one\\ntwo\\nthree"); ask.string("Name");`, { env: { TEXTIO_THEME: theme } });
  await pty.waitFor("Name");
  pty.type("a".repeat(65));
  await pty.waitFor("a".repeat(65));
  pty.resize(30, 24);
  pty.type("b\r");
  await pty.exited;
  expect(pty.text()).toMatch(/^one\ntwo\nthree\n/);
});

test.each([
  ["a task", `say.task("Working", () => copied)`],
  ["a question", `askAsync.confirm("Go on?", { signal: done.signal }).catch(() => {})`],
])("characters that span two chunks arrive whole during %s", async (_, around) => {
  const text = "日本語のテキスト。\n".repeat(30);
  const body = `const done = new AbortController(); const file = createReadStream("text", { highWaterMark: 7 });
    const copied = new Promise((go) => file.on("end", go)).then(() => done.abort()); file.pipe(process.stdout); await ${around};`;
  const pty = start(body, { files: { text } });
  await pty.exited;
  expect(pty.lines().slice(0, -1).join("\n")).toBe(text.trim());
});

test("a child's prompt on /dev/tty stays when a sibling task ends", async () => {
  const pty =
    start(`await Promise.all([say.task("Cloning", () => sh("sleep 0.1; printf 'Username: ' > /dev/tty; read a < /dev/tty", "ignore")),
    say.task("Other", () => until("go"))]);`);
  await pty.waitFor("Username:");
  pty.go();
  await pty.waitFor(/Username:[\s\S]*✔ Other/);
  pty.type("ann\r");
  expect(await pty.exited).toBe(0);
});

test.each(["ask", "askAsync"])("what a child prints while a list of %s is open stays", async (ask) => {
  const script = `${waitForFile("go")}; echo first; echo second; ${waitForFile("end")}`;
  const pty = start(
    `const child = sh("${script}"); console.log("got", await ${ask}.choice("Pick", ["apple", "pear"])); await child;`,
  );
  await pty.waitFor("pear");
  pty.go();
  await pty.waitFor("second");
  pty.type(`${KEYS.down}\r`);
  await pty.waitFor("got pear");
  pty.go("end");
  expect(pty.text()).toMatch(/\nfirst\nsecond\n[\s\S]*✔ Pick {2}pear\ngot pear$/);
});

test("a task that starts while an earlier task's child can print shows its label", async () => {
  const pty = start(
    `const first = say.task("First", () => sh("${waitForFile("go")}")); await say.task("Second", () => first);`,
  );
  await pty.waitFor("→ First\n→ Second");
  pty.go();
  expect(await pty.exited).toBe(0);
});

test("a word that is wider than the window can be copied whole", async () => {
  const url = `https://example.com/${"a".repeat(100)}`;
  const pty = start(`say.info("See ${url} now"); say.note("${url}"); ask.confirm("Open ${url} now?");`);
  await pty.waitFor("now?");
  expect(pty.lines().filter((line) => line.includes(url))).toHaveLength(3);
});

test("say prints 16 MiB within a heap of 256 MB", async () => {
  const body = `const text = "wörd ".repeat(2 ** 24 / 6); say.info(text); process.stderr.write("done");`;
  const run = (terminal: string) => `TEXTIO_TERMINAL=${terminal} node --max-old-space-size=256 app.js`;
  const folder = makeProject({ "app.js": HEAD + body });
  expect((await runShell(folder, `${run("system")} | wc -c`)).stdout.trim()).toBe(
    String(6 * Math.floor(2 ** 24 / 6) + 1),
  );
  const drain = `import pty, sys; out = []; pty.spawn(["sh", "-c", sys.argv[1]], lambda fd: out.append(__import__("os").read(fd, 65536)) or (out[-1] and b"\\0")); print(len(b"".join(out)), out[-1][-4:])`;
  const { stdout } = await runShell(folder, `python3 -c '${drain}' '${run("ansi")}' | tr -d '\\0'`);
  expect(Number.parseInt(stdout, 10)).toBeGreaterThan(2 ** 24 - 6);
  expect(stdout).toContain("done");
});

test("with patching off, nothing of Node's is replaced, and all is plain lines", async () => {
  const body = `const methods = () => [process.stdout.write, process.stdin.setRawMode, process.stdin.emit, ChildProcess.prototype.spawn];
    const before = methods(); const same = () => methods().every((method, at) => method === before[at]);
    const answer = askAsync.password("Token", { check: () => void console.log("check", same()) });
    await null; console.log("read", same()); await answer; say.task("Working", () => console.log("task", same()));`;
  const pty = start(body, { env: { TEXTIO_PATCHING: "false" } });
  await pty.waitFor("read true");
  pty.type("hunter2\r");
  await pty.exited;
  expect(pty.text()).toContain("check true\nWorking...\ntask true\nWorking  done");
  expect(pty.raw()).not.toMatch(/hunter|\x1b\[\d*[AJK]/);
});

test("short answers after a long one are recorded before a signal ends the process", async () => {
  const folder = makeProject({
    "app.js": `${HEAD} for (const key of "abc") ask.string(key); console.log("Asked"); blockUntil("go");`,
  });
  const shell = startShell(folder, "exec node app.js", { TEXTIO_RECORD: "saved.json" });
  shell.child.stdin.write(`${"x".repeat(17_000)}\none\ntwo\n`);
  await shell.waitFor("Asked");
  shell.child.kill("SIGTERM");
  await shell.finished;
  expect(JSON.parse(readFileSync(join(folder, "saved.json"), "utf8"))).toMatchObject({ b: "one", c: "two" });
});

const WRITE = fc.record({
  from: fc.constantFrom("stdout", "stderr", "bytes", "child", "blocking child"),
  lines: fc.array(fc.string({ unit: fc.constantFrom("a", "b", "é", "日", "."), maxLength: 60 }), {
    minLength: 1,
    maxLength: 3,
  }),
  chunk: fc.integer({ min: 1, max: 40 }),
});
const SCENE = fc.record({
  around: fc.constantFrom("nothing", "task", "two tasks", "question", "list"),
  writes: fc.array(WRITE, { minLength: 1, maxLength: 3 }),
  width: fc.constantFrom(undefined, undefined, 50, 100),
});

test.each(
  fc.sample(fc.array(SCENE, { minLength: 4, maxLength: 6 }), { seed: 7, numRuns: 6 }).map((scenes) => [scenes]),
)(
  "every line that the program and its children write is on the screen once, whole and in order (%#)",
  async (scenes) => {
    const expected: string[] = [];
    const plan = scenes.map((scene) => ({
      ...scene,
      writes: scene.writes.map((write) => {
        const lines = write.lines.map((line, at) => `<${expected.length + at}${line}>`);
        expected.push(...lines);
        return { ...write, text: `${lines.join("\n")}\n` };
      }),
    }));
    const pty = start(`
      async function write({ from, text, chunk }) {
        if (from === "child") return sh("printf '" + text + "'");
        if (from === "blocking child") return execSync("printf '" + text + "'", { stdio: "inherit" });
        const data = from === "bytes" ? Buffer.from(text) : text;
        for (let at = 0; at < data.length; at += chunk) {
          process[from === "stderr" ? from : "stdout"].write(data.slice(at, at + chunk));
          if (at % 3 === 0) await new Promise(setImmediate);
        }
      }
      for (const [at, { around, writes }] of ${JSON.stringify(plan)}.entries()) {
        const work = async () => { for (const one of writes) await write(one); console.log("Scene " + at); await until("go" + at); };
        const done = new AbortController(), options = { signal: done.signal };
        if (around === "task") await say.task("Task", work);
        else if (around === "two tasks") await say.task("Outer", ({ log }) => say.task("Inner", () => (log("logged"), work())));
        else {
          const asked = around === "question" ? askAsync.string("Name", options) : around === "list" && askAsync.choice("Pick", ["x", "y"], options);
          await work();
          done.abort();
          await Promise.resolve(asked).catch(() => {});
        }
        console.log("Ended " + at);
      }`);
    for (const [at, { width }] of scenes.entries()) {
      await pty.waitFor(`Scene ${at}`);
      if (width) pty.resize(width, 24);
      pty.go(`go${at}`);
    }
    await pty.exited;
    // A child that starts at an open question prints after its prompt, as on a plain terminal.
    const written = pty.lines().flatMap((line) => /^(?:\? Name +)?(.*[<>].*)/.exec(line)?.[1] ?? []);
    expect(written.map((line) => line.replaceAll(" ", ""))).toEqual(expected);
  },
);
