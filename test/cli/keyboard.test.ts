import { describe, expect, test } from "vitest";
import { KEYS } from "../support/pty.js";
import { projectWithCommand } from "./support.js";

/** Runs a command whose output is captured, and then shows its status and that output. */
const capture = (command: string, env = {}) =>
  projectWithCommand().inTerminal(`x=$(${command}); echo "got $? [$x]"`, env);

describe("ask, at a keyboard", () => {
  test.each(["", "2>/dev/null"])("shows the prompt while stdout is captured %s", async (redirection) => {
    const pty = capture(`textio ask int --initial-input 2 Age ${redirection}`);
    await pty.waitFor("Age: 2");
    pty.type("1", KEYS.enter);
    await pty.waitFor("got 0 [21]");
  });

  test("takes choices from stdin and keys from the terminal", async () => {
    const pty = capture("printf 'red\\ngreen\\nblue\\n' | textio ask choice Colour");
    await pty.waitFor("blue");
    pty.type(KEYS.down, KEYS.enter);
    await pty.waitFor("got 0 [green]");
  });

  test.each([{ TERM: "dumb" }, { ACCESSIBLE: "1" }, { TEXTIO_TERMINAL: "console" }, { TEXTIO_TERMINAL: "system" }])(
    "lists piped choices as plain lines with %j",
    async (env) => {
      const pty = capture("printf 'red\\ngreen\\n' | textio ask choice Colour", { NO_COLOR: "1", ...env });
      await pty.waitFor("Enter your choice:");
      pty.type("2", KEYS.enter);
      await pty.waitFor("got 0 [green]");
      expect(pty.raw()).not.toContain("\x1b");
    },
  );

  test("completes with Tab", async () => {
    const pty = capture("textio ask string --completion alpha --completion beta Name");
    await pty.waitFor("Name:");
    pty.type("a", KEYS.tab, KEYS.enter);
    await pty.waitFor("got 0 [alpha]");
  });

  test("opens the editor on the default", async () => {
    await capture("textio ask text --editor --default cat Notes", { EDITOR: "sed -i.old s/c/b/" }).waitFor(
      "got 0 [bat]",
    );
  });

  test("never shows a secret, even if stdout is the terminal", async () => {
    const pty = projectWithCommand().inTerminal("textio ask string --mask Password");
    await pty.waitFor("Password:");
    pty.type("hunter2", KEYS.enter);
    await pty.waitFor("is not printed on a terminal");
    expect(await pty.exited).toBe(0);
    expect(pty.raw()).not.toContain("hunter2");
  });

  test.each([
    ["C", 130],
    ["D", 1],
  ])("Ctrl+%s exits with %i, and does not pick the default", async (letter, status) => {
    const pty = capture("textio ask int --default 3 Age");
    await pty.waitFor("Age [3]:");
    pty.type(KEYS.ctrl(letter));
    await pty.waitFor(`got ${status} []`);
    expect(pty.text()).not.toContain("    at ");
  });

  test("Escape cancels in silence, and does not pick the default", async () => {
    const pty = capture("textio ask int --default 3 Age");
    await pty.waitFor("Age [3]:");
    pty.type("\x1b");
    await pty.waitFor("got 130 []");
    expect(pty.text()).not.toContain("textio:");
  });

  test("does not wait for choices to be typed", async () => {
    await capture("textio ask choice Colour").waitFor(/The choices are missing.*got 2 \[\]/s);
  });
});
