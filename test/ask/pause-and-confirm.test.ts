import { describe, expect, test } from "vitest";
import { CancelledError, MockTextTerminal, TextIO } from "../../entries/index.js";
import { MODES, themed } from "../look/support.js";
import { mockTextIO } from "../support/mock.js";

describe.each(MODES)("%s", (mode) => {
  test.each(["modern", "guide", "classic"])(
    "in %s, a pause waits for Enter alone, and leaves no line",
    async (theme) => {
      const { ask, io, keys, terminal } = themed({ mode, theme });
      io.say.info("Before");
      const before = terminal.screen();
      let during = "";
      terminal.type("x").inspect((screen) => (during = screen));
      keys("enter", "escape");
      expect(await ask.pause()).toBeUndefined();
      expect(during).toMatch(/Press Enter to continue:?(\n|$)/);
      expect(during).not.toContain("x");
      expect(terminal.screen()).toBe(before);
      await expect(async () => ask.pause("Ready?")).rejects.toThrow(CancelledError);
    },
  );

  test("a password is checked, then asked again, and starts anew if the two differ", async () => {
    const { ask, keys, film } = themed({ mode });
    keys(":ab\n", "look", ":abc\n", "look", ":abd\n", "look", ":xyz\nxyz\n");
    expect(await ask.password("Password", { confirm: true, check: (text) => text.length > 2 || "Too short." })).toBe(
      "xyz",
    );
    expect(await film()).toMatchInlineSnapshot(`
      "
      ✖ Password
        Too short.
      ~~~
      ? Password (again, to confirm)
      ~~~
      ✖ Password
        The two entries differ. Start again.
      ~~~
      ✔ Password  ••••••••
      "
    `);
  });
});

test("on plain lines a pause takes one, and with nobody there it goes on", () => {
  const { textIO } = mockTextIO("", "Ann");
  textIO.ask.pause();
  expect(textIO.ask.string("Name")).toBe("Ann");
  new TextIO({ read: () => null, rawPrint() {}, println() {} }).ask.pause();
  const terminal = new MockTextTerminal();
  new TextIO(terminal, { noInput: true }).ask.pause();
  expect(terminal.getOutput()).toBe("");
});

test("plain lines ask for a password twice, and a supplied one is given once", () => {
  const { terminal, textIO } = mockTextIO("a", "b", "c", "c");
  expect(textIO.newStringInputReader().withConfirm().read("PIN")).toBe("c");
  expect(terminal.getOutput()).toContain("PIN (again, to confirm):");
  const supplied = new TextIO(new MockTextTerminal(), { answers: { PIN: "d" } });
  expect(supplied.ask.password("PIN", { confirm: true })).toBe("d");
});
