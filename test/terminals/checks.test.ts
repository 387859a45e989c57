import { describe, expect, test } from "vitest";
import { withoutBareEnters } from "../../packages/terminals/keyboard/bare-enters.js";
import { MODES, shown } from "../support/project.js";
import { KEYS } from "../support/pty.js";
import { expectRestored, startApp, TERMINALS, typeAt } from "../support/sharing.js";

const DELETE = `show(await textIO.newBooleanInputReader().withDefaultValue(true).read("Delete all"));`;

describe.each(MODES)("while a check of a %s read runs", (mode) => {
  // The script tells by this file that the keys have been sent, and waits a little for them to arrive.
  const slow =
    mode === "async"
      ? `const slow = async () => { console.log("Checking"); await signalled("typed"); await new Promise((go) => setTimeout(go, 200)); };`
      : `const slow = () => { console.log("Checking"); blockUntil("typed"); sleep(200); };`;
  const NAME = `${slow} show(await S().withValueChecker(slow).read("Name"));`;

  async function typeInCheck(pty: ReturnType<typeof startApp>, answer: string, meanwhile: string) {
    await typeAt(pty, { Name: answer, Checking: meanwhile });
    pty.signal("typed");
  }

  describe.each(TERMINALS)("on the %s terminal", (terminal) => {
    test("a bare Enter is dropped, and the next password is kept and not echoed", async () => {
      const pty = startApp(`${NAME} show((await P().read("Password")).length); ${DELETE}`, { terminal, mode });
      await typeInCheck(pty, "ann\r", "\r\rhunter2\r\r");
      await typeAt(pty, { "Delete all": "n\r" });
      await expectRestored(pty);
      expect([shown(pty.text()), pty.raw().includes("hunter")]).toEqual([["ann", 7, false], false]);
    });

    test("an Enter that came with the answer waits its turn", async () => {
      const pty = startApp(NAME + DELETE, { terminal, mode });
      await typeInCheck(pty, "ann\r\r", "");
      await expectRestored(pty);
      expect(shown(pty.text())).toEqual(["ann", true]);
    });

    test("it can read, print and give a child process the keyboard", async () => {
      const body = `import { execSync } from "node:child_process";
        const check = ${mode === "async" ? "async " : ""}() => { show(await S().read("Inner")); terminal.println("Printed");
          execSync("echo Child; read line; echo got $line", { stdio: "inherit" }); };
        show(await S().withValueChecker(check).read("Name")); show(await S().read("City"));`;
      const pty = startApp(body, { terminal, mode });
      await typeAt(pty, { Name: "ann\r", Inner: "in\r", "Printed\nChild": `minx${KEYS.backspace}e\r` });
      await typeAt(pty, { "got mine": "", City: "Rome\r" });
      await expectRestored(pty);
      expect(shown(pty.text())).toEqual(["in", "ann", "Rome"]);
    });
  });

  test("Ctrl+C ends the process", async () => {
    const pty = startApp(NAME, { mode });
    await typeAt(pty, { Name: "ann\r", Checking: KEYS.ctrl("c") });
    await expectRestored(pty, 130);
  });

  test("the terminal comes back if it throws", async () => {
    const body = `import { execSync } from "node:child_process";
      const modes = () => String(execSync("stty -g", { stdio: [0, "pipe"] })); const before = modes();
      try { await S().withValueChecker(() => { throw 1; }).read("Name"); } catch {} show(modes() === before);`;
    const pty = startApp(body, { mode });
    await typeAt(pty, { Name: "ann\r" });
    await expectRestored(pty);
    expect(shown(pty.text())).toEqual([true]);
  });

  test("a form's own check holds the terminal too", async () => {
    const body = `${slow} show(await textIO.newForm().field("name", S(), "Name").withCheck(slow).read()); ${DELETE}`;
    const pty = startApp(body, { mode });
    await typeInCheck(pty, "ann\r", "\r");
    await typeAt(pty, { "Delete all": "n\r" });
    await expectRestored(pty);
    expect(shown(pty.text())).toEqual([{ name: "ann" }, false]);
  });

  test("without the right to start stty, the same keys count", async () => {
    const command =
      "node --no-warnings $(node -p \"process.allowedNodeEnvironmentFlags.has('--permission') ? '--permission' : '--experimental-permission'\") --allow-fs-read='*' app.js";
    const pty = startApp(`${NAME} show((await P().read("Password")).length); ${DELETE}`, { mode, command });
    await typeInCheck(pty, "ann\r", "\rhunter2\r\r");
    await typeAt(pty, { "Delete all": "n\r" });
    await expectRestored(pty);
    expect([shown(pty.text()), pty.raw().includes("hunter")]).toEqual([["ann", 7, false], false]);
  });
});

test.each([
  ["", "\r\n \r", ""],
  ["", "a\r\rb\nc", "a\rb\nc"],
  ["x\rab", "\r\r", "\r"],
  ["", "\x1b[B\r\x1b[I\r\x1bOM\x1b[13u", ""],
  ["", "\x1b[M *%\r", ""],
  ["", "\x1b[27;5;13~\x1b[13;2ua", "a"],
  ["", "a\r\n\r", "a\r\n"],
  ["", "é\r", "é\r"],
  ["", "x\x7f\rabc\x15\rab\x7f\r", "ab\x7f\r"],
])("after %j, of %j typed in a check %j is kept", (earlier, typed, kept) => {
  expect(String(withoutBareEnters(Buffer.from(earlier), Buffer.from(typed)))).toBe(kept);
});
