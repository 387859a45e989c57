import { describe, expect, test } from "vitest";
import { mockTextIO } from "../support/mock.js";
import { MODES, type Mode, makeProject, program, shown } from "../support/project.js";
import { KEYS, startPty } from "../support/pty.js";
import { runShell, startShell } from "../support/shell.js";

const HELPERS = `const S = (io = textIO) => io.newStringInputReader(); const P = (io) => S(io).withInputMasking(true);
  const attempt = async (read) => { try { show(await read()); } catch (error) { show(error.name); } };`;
/** Without a mode, the reads stay as they are written. */
const app = (body: string, mode?: Mode) =>
  makeProject({ "app.js": mode ? program(HELPERS + body, mode) : program("") + HELPERS + body });

async function typeAt(pty: ReturnType<typeof startPty>, steps: Record<string, string>) {
  for (const [prompt, keys] of Object.entries(steps)) {
    await pty.waitFor(prompt);
    pty.type(keys);
  }
}

describe.each(["ansi", "console", "system"])("on the %s terminal", (name) => {
  const env = { TEXTIO_TERMINAL: name };

  test("a secret stays hidden after stdin's stream has ended, and the echo comes back", async () => {
    const body = `await attempt(() => S().readAsync("First")); process.stdin.destroy();
      show((await P().readAsync("One")).length); show(P().read("Two").length); show(S().read("Plain"));`;
    const pty = startPty(app(body), "node app.js", { env });
    await typeAt(pty, { First: KEYS.ctrl("d"), One: "hunter2\r", Two: "hunter22\r", Plain: "seen\r" });
    await pty.waitFor('Plain: seen\n=> "seen"');
    expect([shown(pty.text()), pty.raw().includes("hunter")]).toEqual([["EndOfInputError", 7, 8, "seen"], false]);
  });

  test.each(["read", "readAsync"])(
    "dispose ends a waiting read, and the next terminal's %s gets the secret alone",
    async (read) => {
      const body = `const old = attempt(() => S().readAsync("Old")); textIO.dispose();
      const secret = await P(textio.TextIoFactory.getTextIO()).${read}("Password"); await old; show(secret.length);`;
      const pty = startPty(app(body), "node app.js", { env });
      await typeAt(pty, { Password: "hunter2\r" });
      await pty.exited;
      expect([shown(pty.text()), pty.raw().includes("hunter")]).toEqual([["ReadAbortedError", 7], false]);
    },
  );

  test("the prompt shows again after a handler has printed", async () => {
    const pty = startPty(
      app(`terminal.registerHandler("ctrl G", () => terminal.println("Help")); S().read("Name");`),
      "node app.js",
      { env },
    );
    await pty.waitFor("Name");
    pty.type(`abc${KEYS.ctrl("g")}`);
    await pty.waitFor("Help\nName: abc");
  });
});

test("two terminals that wait on one pipe get a line each", async () => {
  const body = `show(await Promise.all([S().readAsync("A"), S(new textio.TextIO(new textio.SystemTextTerminal())).readAsync("B")]));`;
  const shell = startShell(app(body), "node app.js");
  await shell.waitFor("B:");
  shell.child.stdin.end("a\nb\n");
  expect(shown((await shell.finished).stdout)).toEqual([["a", "b"]]);
});

test("the program can read stdin itself straight after an async read", async () => {
  const shell = startShell(
    app(`show(await S().readAsync("A")); for await (const chunk of process.stdin) show(String(chunk));`),
    "node app.js",
  );
  shell.child.stdin.write("a\n");
  await shell.waitFor('"a"');
  shell.child.stdin.end("b");
  expect(shown((await shell.finished).stdout)).toEqual(["a", "b"]);
});

test("the program's own defaults for readline-sync do not reach the console terminal", async () => {
  const body = `process.getBuiltinModule("node:module").createRequire(import.meta.resolve("textio"))("readline-sync")
    .setDefaultOptions({ limit: ["y"], hideEchoBack: true }); show(S().read("Name"));`;
  const pty = startPty(app(body), "node app.js", { env: { TEXTIO_TERMINAL: "console" } });
  await typeAt(pty, { Name: "ann\r" });
  await pty.waitFor('Name: ann\n=> "ann"');
});

describe.each(MODES)("in %s reads", (mode) => {
  const TIMED_OUT = `try { await P().withTimeout(500).read("Password"); } catch (error) { show(error.name); }
    show(await S().read("Name"));`;

  test("the rest of a piped secret that timed out is no answer", async () => {
    const shell = startShell(app(TIMED_OUT, mode), "node app.js");
    shell.child.stdin.write("hunter");
    await shell.waitFor("Name");
    shell.child.stdin.end("2\nann\n");
    expect(shown((await shell.finished).stdout)).toEqual(["ReadTimeoutError", "ann"]);
  });

  test("the rest of a paste that timed out is no answer", async () => {
    const pty = startPty(app(TIMED_OUT.replace("500", "2000"), mode), "node app.js");
    await typeAt(pty, { Password: "\x1b[200~hunter", Name: "2\r\x1b[201~ann\r" });
    await pty.exited;
    expect(shown(pty.text())).toEqual(["ReadTimeoutError", "ann"]);
  });

  test("a timeout passes though refused lines keep coming", async () => {
    const body = `await textIO.newIntInputReader().withMaxAttempts(Infinity).withTimeout(100).read("N");`;
    expect((await runShell(app(body, mode), "yes | node app.js > /dev/null")).stderr).toContain("in time");
  });

  test("the echo of early typing does not garble the question", async () => {
    const pty = startPty(app(`show(await S().read("Name"));`, mode), "read go; node app.js");
    pty.type("\rhello");
    await typeAt(pty, { "Name: hello": "你", 你: `${KEYS.backspace}\r` });
    await pty.exited;
    expect(pty.text()).toBe('\nhello\nName: hello\n=> "hello"');
  });

  test("a secret stays hidden after a stop from outside and fg", async () => {
    const pty = startPty(
      app(`show(process.pid); show((await P().read("Password")).length);`, mode),
      "PS1='$ ' bash --norc --noediting -i",
    );
    await typeAt(pty, { $: "node app.js\r", Password: "h", "Password: *": "" });
    process.kill(-shown(pty.text())[0], "SIGSTOP");
    await typeAt(pty, { Stopped: "fg\r" });
    const modes = `stty -a < ${pty.pty.ptsName}`;
    await pty.until(async () => expect((await runShell("/", modes)).stdout).toContain("-icanon"));
    pty.type("unter2\r");
    await pty.waitFor("=> 7");
    expect(pty.raw()).not.toContain("unter");
  });
});

test("a progress bar erases nothing that a child process prints", async () => {
  const body = `const progress = textIO.newProgress({ label: "Work", total: 3 });
    for (const n of [1, 2, 3]) {
      process.getBuiltinModule("node:child_process").execSync("echo; echo line " + n + "; sleep 0.1", { stdio: "inherit" });
      progress.advance();
    }
    progress.finish();`;
  const pty = startPty(app(body), "node app.js");
  await pty.exited;
  expect(pty.text()).toMatch(/\nline 1\nWork .*33%.*\nline 2\nWork .*66%.*\nline 3\nWork {2}100%/);
});

test("rewording cannot turn a no into a yes", () => {
  const { terminal, textIO } = mockTextIO("n");
  terminal.getProperties().putAll({ "message.boolean.false": "N\u200b", "message.boolean.trueWords": "n,no" });
  expect(textIO.newBooleanInputReader().read("Delete all?")).toBe(false);
});

test("a line of 16 MiB in Windows-1252 is read in a small heap", async () => {
  const command = "head -c 16777216 /dev/zero | tr '\\0' '\\200' | node --max-old-space-size=128 app.js";
  const { stdout } = await runShell(app(`const text = S().read("Text"); show([text.length, text.at(-1)]);`), command);
  expect(shown(stdout)).toEqual([[2 ** 24, "€"]]);
});

test("the rest of a secret whose time is up neither shows in the next question nor answers it", async () => {
  // The program's clock stands still, so that a busy machine makes no pause between the keys.
  const body = `performance.now = () => 0; const timeUp = new AbortController(); process.on("SIGUSR2", () => timeUp.abort());
    show(process.pid); await attempt(() => P().withSignal(timeUp.signal).readAsync("Token")); show(S().read("Name"));`;
  const pty = startPty(app(body), "node app.js");
  await typeAt(pty, { Token: "hun" });
  await pty.waitFor("***");
  process.kill(shown(pty.text())[0], "SIGUSR2");
  await typeAt(pty, { Name: "ter2\rAnn\r" });
  await pty.exited;
  expect([shown(pty.text()).slice(1), pty.raw().includes("ter2")]).toEqual([["ReadAbortedError", "Ann"], false]);
});
