import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { MockTextTerminal, ReadAbortedError, TextIO } from "../../entries/index.js";
import { MODES, makeProject, program, shown } from "../support/project.js";
import { KEYS } from "../support/pty.js";
import { expectRestored, startApp, TERMINALS, typeAt } from "../support/sharing.js";
import { runShell, startShell } from "../support/shell.js";

const SECRET = `show((await P().read("Password")).length);`;
const piped = (body: string, mode: "blocking" | "async" = "async") => makeProject({ "app.js": program(body, mode) });
const waitForMode = (pty: ReturnType<typeof startApp>, mode: string) =>
  pty.until(async () => expect((await runShell("/", `stty -a < ${pty.pty.ptsName}`)).stdout).toContain(mode));

describe.each(MODES)("in %s reads", (mode) => {
  test("a secret that another program relays from the keyboard is not echoed, and the next answer is", async () => {
    const pty = startApp(`${SECRET} show(await S().read("Name"));`, {
      mode,
      command: "(head -1; head -1) | node app.js",
    });
    await typeAt(pty, { Password: "hunter2\r", Name: "ann\r" });
    await expectRestored(pty);
    expect(pty.text()).toContain('Password:\n=> 7\nName: ann\n=> "ann"');
  });

  test("where the echo cannot be turned off, a warning comes before the prompt", async () => {
    const body = `await textIO.newStringInputReader().withInputMasking(true).read("Password");`;
    const run = (env = {}) => runShell(piped(body, mode), "node app.js 2>&1", { input: "pw\n", env });
    const [gitBash, driven] = await Promise.all([run({ MSYSTEM: "MINGW64" }), run()]);
    expect(gitBash.stdout).toMatch(/^textio: A secret that is typed here may be shown.*\nPassword: $/);
    expect(driven.stdout).toBe("Password: ");
  });

  test("with an empty stdin beside a terminal, the error gives a recipe that works", async () => {
    const body = `try { show(await S().read("Name")); } catch (error) { show(error.name); console.log(error.message); }`;
    const command = "node app.js < /dev/null; TEXTIO_TERMINAL=ansi node app.js < /dev/null";
    const pty = startApp(body, { mode, command });
    await pty.waitFor(/EndOfInputError[\s\S]*\nName:/);
    pty.type("ann\r");
    await expectRestored(pty);
    expect(pty.raw()).toContain("set TEXTIO_TERMINAL=ansi or add < /dev/tty");
    expect(shown(pty.text())).toEqual(["EndOfInputError", "ann"]);
  });

  test("a directory as stdin is a textio error", async () => {
    const body = `try { await textIO.newStringInputReader().read("Name"); } catch (error) { show([error.code, error.message]); }`;
    const { stdout } = await runShell(piped(body, mode), "node app.js < .");
    expect(shown(stdout)).toEqual([["ERR_TEXTIO_CONFIGURATION", expect.stringContaining("it is a directory")]]);
  });

  test("without read-ahead, a line past 16 MiB is refused and skipped, and one of 256 KiB before it is read", async () => {
    const body = `for (const _ of "abc") try { show((await textIO.newStringInputReader().read("Text")).length); } catch (error) { show(error.name); }`;
    const input = `${"x".repeat(2 ** 18)}\n${"x".repeat(2 ** 24 + 9)}\nann\n`;
    const env = { TEXTIO_SYSTEM_READ_AHEAD: "false" };
    const { stdout } = await runShell(piped(body, mode), "node app.js", { input, env });
    expect(shown(stdout)).toEqual([2 ** 18, "InputTooLongError", 3]);
  });

  test("without read-ahead, a longer line is read if it is the last, and refused if it took bytes of the next", async () => {
    const body = `for (const _ of "abc") try { show((await textIO.newStringInputReader().read("Text")).length); } catch (error) { show(error.name); }`;
    const long = "x".repeat(2 ** 19 + 7);
    const folder = piped(body, mode);
    writeFileSync(join(folder, "in.txt"), `${long}\nann\n${long}\n`);
    const { stdout } = await runShell(folder, "node app.js < in.txt", { env: { TEXTIO_SYSTEM_READ_AHEAD: "false" } });
    expect(shown(stdout)).toEqual(["InputTooLongError", 3, long.length]);
  });

  test.each([
    ["with no listener", "", []],
    ["after the main thread's listener", `process.on("SIGINT", () => show("cleaned up"));`, ["cleaned up"]],
  ])("Ctrl+C in a worker's read ends the process with 130, %s", async (_, listener, expected) => {
    const main = `import { Worker } from "node:worker_threads"; const show = (text) => console.log('=> "' + text + '"');
      ${listener} new Worker("./app.js"); setInterval(() => {}, 1000);`;
    const pty = startApp(`await S().read("Name");`, { mode, command: "node main.js", files: { "main.js": main } });
    await typeAt(pty, { Name: KEYS.ctrl("c") });
    await expectRestored(pty, 130);
    expect([shown(pty.text()), pty.text().includes("debugger")]).toEqual([expected, false]);
  });

  describe.each(TERMINALS)("on the %s terminal", (terminal) => {
    const each = (...readers: string[]) =>
      readers.map((read) => `try { show(await ${read}); } catch (error) { show(error.name); }`).join("");
    const CONFIRM = `textIO.newBooleanInputReader().withDefaultValue(true)`;

    test("an interrupt picks neither a default nor a highlighted entry", async () => {
      const list = `textIO.newEnumInputReader(["a", "b"]).withDefaultValue("b")`;
      const reads = each(
        `${CONFIRM}.read("Remove")`,
        `${list}.read("Pick")`,
        `${list}.readList("Tick")`,
        `S().read("Name")`,
      );
      // The plain terminals print the prompt before they take the keys.
      const pty = startApp(`terminal.registerUserInterruptHandler(() => {}, true); ${reads}`, { terminal, mode });
      for (const [prompt, keys] of Object.entries({ Remove: " ", Pick: "", Tick: "", Name: "an" })) {
        await pty.waitFor(prompt);
        await waitForMode(pty, "-isig");
        pty.type(keys + KEYS.ctrl("c"));
      }
      await expectRestored(pty);
      expect(shown(pty.text())).toEqual(["ReadAbortedError", "ReadAbortedError", "ReadAbortedError", "an"]);
    });

    test("as on Windows, Ctrl+Z and Enter end the input, and answer nothing", async () => {
      const files = { "windows.js": `process.stdin; Object.defineProperty(process, "platform", { value: "win32" });` };
      const reads = each(
        `${CONFIRM}.withInputMasking(true).read("Remove")`,
        `${CONFIRM}.withInputMasking(true).read("Again")`,
      );
      const pty = startApp(reads, { terminal, mode, files, command: "node --import ./windows.js app.js" });
      await typeAt(pty, { Remove: `${KEYS.ctrl("z")}\r`, Again: "n\r" });
      await pty.exited;
      expect(shown(pty.text())).toEqual(["EndOfInputError", false]);
    });
  });

  test.each(["console", "system"])(
    "as on macOS, the %s terminal takes a line longer than its driver's",
    async (terminal) => {
      const files = { "mac.js": `Object.defineProperty(process, "platform", { value: "darwin" });` };
      const command = "node --import ./mac.js app.js";
      const pty = startApp(`show((await S().read("Token")).length);`, { terminal, mode, files, command });
      await waitForMode(pty, "-icanon");
      pty.type(`${"x".repeat(5000)}\r`);
      await expectRestored(pty);
      expect(shown(pty.text())).toEqual([5000]);
    },
  );

  test.each(["console", "system"])("on the %s terminal a secret stays hidden after a stop and fg", async (terminal) => {
    const pty = startApp(`show(process.pid); ${SECRET}`, {
      terminal,
      mode,
      files: { "textio.properties": "textio.input.mask=*" },
      command: "PS1='$ ' bash --norc --noediting -i",
    });
    await typeAt(pty, { $: "node app.js\r", Password: "" });
    const [pid] = shown(pty.text());
    // The second mark is drawn after the helper shell was started.
    await typeAt(pty, { Password: "h", "Password: *": "u", "Password: **": "" });
    process.kill(-pid, "SIGSTOP");
    await typeAt(pty, { Stopped: "fg\r" });
    await waitForMode(pty, "-icanon");
    pty.type("nter2\r");
    await pty.waitFor("=> 7\n");
    expect(pty.raw()).not.toContain("nter2");
  });
});

test("the echo comes back when a process that awaits a relayed secret is killed", async () => {
  const pty = startApp(`show(process.pid); ${SECRET}`, { mode: "blocking", command: "cat | node app.js" });
  await pty.waitFor("Password");
  process.kill(shown(pty.text())[0], "SIGKILL");
  await waitForMode(pty, " echo ");
});

test("a listener on a piped stdin gets what was read ahead, and what comes later", async () => {
  const body = `show(await textIO.newStringInputReader().read("Name")); process.stdin.on("data", (data) => show(String(data)));`;
  const shell = startShell(piped(body), "node app.js");
  shell.child.stdin.write("ann\r\nahead\n");
  await shell.waitFor("ahead");
  shell.child.stdin.end("later");
  expect(shown((await shell.finished).stdout)).toEqual(["ann", "ahead\n", "later"]);
});

test("a readline on a piped stdin does not get a read's line, and gets the next", async () => {
  const body = `(await import("node:readline")).createInterface(process.stdin).on("line", (line) => show("readline " + line));
    show((await textIO.newStringInputReader().withInputMasking(true).read("Password")).length);`;
  const shell = startShell(piped(body), "node app.js");
  await shell.waitFor("Password");
  shell.child.stdin.write("hunter2\n");
  await shell.waitFor("=> 7");
  shell.child.stdin.end("next\n");
  expect(shown((await shell.finished).stdout)).toEqual([7, "readline next"]);
});

test("fifteen queued reads on one signal raise no warning, and all end with it", async () => {
  const body = `const stop = new AbortController(); setTimeout(() => stop.abort(), 50);
    const reads = Array.from({ length: 15 }, () => S().withSignal(stop.signal).readAsync("Name"));
    show([...new Set((await Promise.allSettled(reads)).map(({ reason }) => reason.name))]);`;
  const pty = startApp(body);
  await expectRestored(pty);
  expect([shown(pty.text()), pty.raw().includes("Warning")]).toEqual([[["ReadAbortedError"]], false]);
});

test("a spinner stops at dispose", async () => {
  const body = `const progress = textIO.newProgress({ label: "Working" }); textIO.dispose(); console.log("Disposed");
    await new Promise((go) => setTimeout(go, 300)); progress.advance(); progress.finish();`;
  const pty = startApp(body);
  await expectRestored(pty);
  expect(pty.raw().split("Disposed")[1]).not.toContain("Working");
});

test("on the mock terminal too, an interrupt picks no default", () => {
  const terminal = new MockTextTerminal().pressKey("ctrl C");
  terminal.registerUserInterruptHandler(() => {}, true);
  expect(() => new TextIO(terminal).newBooleanInputReader().withDefaultValue(true).read("Remove")).toThrow(
    ReadAbortedError,
  );
});
