import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { MODES, makeProject, program, shown } from "../support/project.js";
import { KEYS, startPty } from "../support/pty.js";

const { enter, left, down, up, backspace, ctrl, paste } = KEYS;
const NAME = `show(await textIO.newStringInputReader().read("Name"));`;
const CITY = `show(await textIO.newStringInputReader().read("City"));`;
const SECRET = `show((await textIO.newStringInputReader().withInputMasking(true).read("Password")).split("").join("-"));`;
const list = (count: number, label = `"Entry number " + (i + 1) + " of a rather long list"`) =>
  `show(await textIO.newStringInputReader().withPossibleValues(Array.from({ length: ${count} }, (_, i) => ${label})).read("Pick"));`;
const occurrences = (text: string, part: string) => text.split(part).length - 1;

describe.each(MODES)("%s reads on a pseudo-terminal", (mode) => {
  function start(body: string, { command = "node app.js", files = {}, ...options } = {}) {
    const folder = makeProject({ "app.js": program(body, mode), ...files });
    return { ...startPty(folder, command, options), folder };
  }

  /** Waits for each prompt and types its keys. Gives what the script showed. */
  async function answer(pty: ReturnType<typeof start>, steps: Record<string, string>) {
    for (const [prompt, keys] of Object.entries(steps)) {
      await pty.waitFor(prompt);
      pty.type(keys);
    }
    expect(await pty.exited, pty.text()).toBe(0);
    return shown(pty.text());
  }

  describe("editing", () => {
    test.each([
      ["a key inserts at the cursor", `ac${left}b`, "abc"],
      ["Backspace takes a whole family emoji", `a👨‍👩‍👧‍👦${backspace}`, "a"],
    ])("%s", async (_, keys, expected) => {
      const pty = start(NAME);
      expect(await answer(pty, { Name: keys + enter })).toEqual([expected]);
      expect(pty.text().split("\n")[0]).toBe(`Name: ${expected}`);
    });

    test("a coloured prompt of two lines and wide characters at the margin keep the cursor in its cell", async () => {
      const pty = start(`show(await textIO.newStringInputReader().read("Intro\\n\\x1b[32mWord\\x1b[0m"));`, {
        columns: 11,
      });
      await pty.waitFor("Word:");
      pty.type("你好世界");
      await pty.waitFor("世界");
      await pty.until(() =>
        expect([pty.text(), pty.cursor()]).toEqual(["Intro\nWord: 你好\n世界", { row: 2, column: 4 }]),
      );
      expect(pty.cellAt("Word").getFgColor()).toBe(2);
      pty.type(KEYS.home, "a");
      await pty.until(() =>
        expect([pty.text(), pty.cursor()]).toEqual(["Intro\nWord: a你好\n世界", { row: 1, column: 7 }]),
      );
    });

    test.each(["terminal.print", "process.stdout.write"])("Backspace on nothing spares text from %s", async (print) => {
      const pty = start(`${print}("Earlier "); ${NAME}`);
      await answer(pty, { Name: `x${backspace.repeat(5)}${ctrl("u")}ok${enter}` });
      expect(pty.text()).toBe('Earlier Name: ok\n=> "ok"');
    });

    test("answers typed before the first prompt go to their own questions, and the rest to the next program", async () => {
      const pty = start(NAME + CITY + list(3, `"abc"[i]`), {
        command: "read go; node app.js; read rest; echo got $rest",
      });
      pty.type(`${enter}ann${enter}Rome${enter}b${enter}later${enter}`);
      await pty.waitFor("got later");
      expect(shown(pty.text())).toEqual(["ann", "Rome", "b"]);
    });

    test("answers that arrive together at the first prompt go to their own questions", async () => {
      expect(await answer(start(NAME + SECRET + CITY), { Name: "ann\r\npw\rRome\n" })).toEqual(["ann", "p-w", "Rome"]);
    });

    test("a paste with line breaks submits nothing and spills nothing", async () => {
      const pty = start(NAME + CITY);
      await pty.until(() => expect(pty.emulator.modes.bracketedPasteMode).toBe(true));
      const steps = { Name: paste("one\rtwo\r"), "one two": `!${enter}`, City: `Rome${enter}` };
      expect(await answer(pty, steps)).toEqual(["one two!", "Rome"]);
    });

    test("a sequence or a character that is split between reads is one key", async () => {
      const pty = start(NAME);
      await pty.waitFor("Name");
      for (const byte of Buffer.from(`ac${left}你${enter}`)) {
        pty.type(Buffer.of(byte));
        await delay(15);
      }
      expect(await answer(pty, {})).toEqual(["a你c"]);
    });

    test.each([
      ["typed", (text: string) => text],
      ["pasted", paste],
    ])("100,000 characters, %s, arrive intact", async (_, send) => {
      const text = Array.from({ length: 20_000 }, (_, index) => `${index}é`.padEnd(5, "x")).join("");
      const pty = start(`const text = await textIO.newStringInputReader().read("Name");
        (await import("node:fs")).writeFileSync("out", text);`);
      await answer(pty, { Name: send(text) + enter });
      expect(readFileSync(join(pty.folder, "out"), "utf8")).toBe(text);
    });
  });

  describe("leaving", () => {
    const AROUND =
      'trap : INT; before=$(stty -g); node app.js; echo "status $?"; [ "$before" = "$(stty -g)" ] && echo restored; cat';

    async function expectRestored(pty: ReturnType<typeof start>, status: number) {
      await pty.waitFor(`status ${status}\nrestored`);
      await pty.until(() => expect(pty.emulator.modes.bracketedPasteMode).toBe(false));
      expect(pty.raw()).not.toContain("\x1b[?25l");
    }

    test.each([
      ["a line", NAME, "Name", "ab"],
      ["a masked read", SECRET, "Password", "ab"],
      ["a retry", `await textIO.newIntInputReader().read("Age");`, "Age", `x${enter}`],
      ["a list", list(30), "Pick", down],
    ])("Ctrl+C in %s runs the SIGINT listeners and exits with 130", async (_, body, prompt, keys) => {
      const pty = start(`process.on("SIGINT", () => console.log("cleaned up")); ${body}`, { command: AROUND });
      await pty.waitFor(prompt);
      pty.type(keys + ctrl("c"));
      await expectRestored(pty, 130);
      expect(pty.text()).toMatch(/^\w+:.*\ncleaned up\nstatus/);
    });

    test("Ctrl+D on an empty line is the end of input, and not the default", async () => {
      const pty = start(
        `try { await textIO.newIntInputReader().withDefaultValue(1).read("Age"); } catch (e) { show(e.name); } ${CITY}`,
      );
      expect(await answer(pty, { Age: ctrl("d"), City: `Rome${enter}` })).toEqual(["EndOfInputError", "Rome"]);
    });

    test("Ctrl+Z gives a sane shell, and fg redraws the prompt with its text", async () => {
      const pty = start(NAME, { command: "PS1='$ ' bash --norc --noediting -i" });
      await pty.waitFor("$");
      pty.type(`node app.js${enter}`);
      await pty.waitFor("Name:");
      pty.type(`an${ctrl("z")}`);
      await pty.waitFor("Stopped");
      expect(pty.emulator.modes.bracketedPasteMode).toBe(false);
      pty.type(`stty -a | grep -c -e -icanon${enter}`);
      await pty.waitFor("-icanon\n0");
      pty.type(`fg${enter}`);
      await pty.until(() => expect(occurrences(pty.text(), "Name: an")).toBe(2));
      pty.type(`n${enter}`);
      await pty.waitFor('=> "ann"');
    });

    test("SIGTERM ends the process and restores the terminal", async () => {
      const pty = start(`show(process.pid); ${NAME}`, { command: AROUND });
      await pty.waitFor("Name");
      pty.type("a");
      await pty.waitFor("Name: a");
      process.kill(shown(pty.text())[0], "SIGTERM");
      await expectRestored(pty, 143);
    });

    test("a hang-up ends the process, even one that ignores the signal", async () => {
      const pty = start(`process.on("SIGHUP", () => {}); show(process.pid); ${NAME}`, { command: "node app.js; true" });
      await pty.waitFor("Name");
      const [pid] = shown(pty.text());
      pty.pty.destroy();
      await pty.until(() =>
        expect(() => expect(readFileSync(`/proc/${pid}/stat`, "utf8")).toMatch(/\) [^Z]/)).toThrow(),
      );
    });

    test.each([
      ["process.exit()", "process.exit(3)", 3],
      ["an exception", "{ throw new Error('boom'); }", 1],
    ])("%s in mid-prompt restores the terminal", async (_, action, status) => {
      const trigger = mode === "async" ? `process.stdin.once("data", () => ${action});` : "";
      const pty = start(`${trigger} terminal.registerHandler("ctrl G", () => ${action}); ${NAME}`, { command: AROUND });
      await pty.waitFor("Name");
      pty.type(ctrl("g"));
      await expectRestored(pty, status);
    });
  });

  describe("lists and the screen's size", () => {
    test("80 columns become 30 with no stale or doubled row", async () => {
      const pty = start(`console.log("Before"); ${list(5)}`);
      await pty.waitFor("1/5");
      pty.resize(30, 24);
      pty.type(down);
      const rows = [1, 2, 3, 4, 5].map((n) => `${n === 2 ? "❯" : " "} Entry number ${n} of a rather…`);
      await pty.until(() => expect(pty.text()).toBe(["Before", "Pick:", ...rows, "/   2/5  ↑↓ move"].join("\n")));
      pty.type(enter);
      await pty.waitFor(/^Before\nPick: Entry number 2 of a rath\ner long list\n=> /);
    });

    test("a list taller than the screen scrolls within it", async () => {
      const pty = start(list(100, `"n" + (i + 1)`), { rows: 5 });
      await pty.waitFor("1/100");
      for (let position = 2; position <= 6; position++) {
        pty.type(down);
        await pty.waitFor(`${position}/100`);
      }
      expect(pty.text()).toMatch(/^Pick:\n {2}n4\n {2}n5\n❯ n6\n\/ +6\/100[^\n]*$/);
      expect(await answer(pty, { Pick: enter })).toEqual(["n6"]);
      expect(pty.text()).toBe('Pick: n6\n=> "n6"');
    });

    test("a terminal that reports no size counts as 80 by 24", async () => {
      const pty = start(list(3), { command: "stty cols 0 rows 0; node app.js" });
      await answer(pty, { "1/3": down, "2/3": enter });
      expect(occurrences(pty.text(), "Entry")).toBe(2);
    });
  });

  describe("sharing the terminal", () => {
    test("a child process between two reads gets every key", async () => {
      const child = `const child = (await import("node:child_process")).spawn("sh", ["-c", "echo Child; read a; echo got $a"], { stdio: "inherit" });
        await new Promise((resolve) => child.on("exit", resolve));`;
      const steps = { Name: `ann${enter}`, Child: `every key${enter}`, "got every key\nCity": `Rome${enter}` };
      expect(await answer(start(NAME + child + CITY), steps)).toEqual(["ann", "Rome"]);
    });

    test("with stdout captured the prompt shows, and the capture holds only stdout", async () => {
      const pty = start(NAME, { command: 'x=$(node app.js); echo "Captured $x"' });
      await answer(pty, { Name: `ann${enter}` });
      expect(pty.text()).toBe('Name: ann\nCaptured => "ann"');
    });

    test.each(["console", "ansi"])("the %s terminal reads the keyboard and leaves piped data alone", async (name) => {
      const body = `${NAME + SECRET} const fs = process.getBuiltinModule("node:fs");
        fs.writeFileSync("asked", ""); show(fs.readFileSync(0, "utf8"));`;
      const pty = start(body, {
        command: `(until [ -e asked ]; do sleep 0.02; done; echo data) | TEXTIO_TERMINAL=${name} node app.js`,
      });
      expect(await answer(pty, { Name: `añ你${enter}`, Password: `pw${enter}` })).toEqual(["añ你", "p-w", "data\n"]);
    });

    test.each([{ TERM: "dumb" }, { ACCESSIBLE: "1", NO_COLOR: "1" }])("%o gives numbered plain text", async (env) => {
      const pty = start(`show(await textIO.newEnumInputReader(["a", "b"]).read("Pick"));`, { env });
      await answer(pty, { "choice:": `2${enter}` });
      expect(pty.raw()).toBe('Pick:\r\n  1: a\r\n  2: b\r\nEnter your choice: 2\r\n=> "b"\r\n');
    });

    test("NO_COLOR leaves out every colour", async () => {
      const files = { "textio.properties": "textio.prompt.color=#ff8800\ntextio.input.bgcolor=blue" };
      const pty = start(`await textIO.newIntInputReader().read("Age"); ${list(3)}`, { env: { NO_COLOR: "1" }, files });
      await answer(pty, { Age: `x${enter}`, Invalid: `1${enter}`, "1/3": enter });
      expect(pty.raw()).not.toMatch(/\x1b\[(3|4|9|10)\d[;m]/);
    });
  });

  describe.each(["ansi", "console", "system"])("secrets and timeouts on the %s terminal", (name) => {
    const env = { TEXTIO_TERMINAL: name };

    test("Backspace works in a masked read, and nothing is echoed", async () => {
      const pty = start(SECRET, { env });
      expect(await answer(pty, { Password: `qz${backspace}${backspace}xy${enter}` })).toEqual(["x-y"]);
      expect(pty.raw()).not.toMatch(/qz|xy/);
    });

    test("a default, a refused attempt, a paste and Up at the next prompt show no secret", async () => {
      const body = `await textIO.newStringInputReader().withInputMasking(true).withMinLength(8).withDefaultValue("hush-default").read("Password"); ${CITY}`;
      const pty = start(body, { env });
      const steps = {
        Password: `hush-1${enter}`,
        Invalid: paste("hush-pasted") + enter,
        City: `${up}${up}${ctrl("y")}x${enter}`,
      };
      expect(await answer(pty, steps)).toHaveLength(1);
      expect(pty.raw()).not.toContain("hush");
    });

    test("a timeout gives the default or an error, and the next read works", async () => {
      const body = `show(await textIO.newIntInputReader().withDefaultValue(7).withTimeout(50).read("A"));
        try { await textIO.newIntInputReader().withTimeout(50).read("B"); } catch (error) { show(error.name); } ${CITY}`;
      expect(await answer(start(body, { env }), { City: `Rome${enter}` })).toEqual([7, "ReadTimeoutError", "Rome"]);
    });

    test("Ctrl+D is the end of input, and Ctrl+C in a masked read exits with 130", async () => {
      const pty = start(`try { ${NAME} } catch (error) { show(error.name); } ${SECRET}`, { env });
      await pty.waitFor("Name");
      pty.type(ctrl("d"));
      await pty.waitFor("Password");
      pty.type(`a${ctrl("c")}`);
      expect([await pty.exited, shown(pty.text())]).toEqual([130, ["EndOfInputError"]]);
    });

    test("after dispose the factory gives a working terminal", async () => {
      const body = `${NAME} textIO.dispose(); show(await textio.TextIoFactory.getTextIO().newIntInputReader().read("Age"));`;
      expect(await answer(start(body, { env }), { Name: `a!b${enter}`, Age: `3${enter}` })).toEqual(["a!b", 3]);
    });
  });
});

test("what the program prints during an async read appears above the prompt, and the typed text survives", async () => {
  const body = `process.on("SIGUSR2", () => { console.log("tick"); process.stderr.write("half "); console.error("done"); terminal.println("own"); });
    show(process.pid); ${NAME}`;
  const pty = startPty(makeProject({ "app.js": program(body, "async") }), "node app.js");
  await pty.waitFor("Name");
  pty.type(`ac${left}`);
  await pty.until(() => expect([pty.text().endsWith("ac"), pty.cursor().column]).toEqual([true, 7]));
  process.kill(shown(pty.text())[0], "SIGUSR2");
  await pty.waitFor("\ntick\nhalf done\nown\nName: ac");
  pty.type(`b${enter}`);
  await pty.waitFor(/^=> \d+\ntick\nhalf done\nown\nName: abc\n=> "abc"$/);
});
