import { describe, expect, test } from "vitest";
import { CancelledError, ReadTimeoutError, TooManyAttemptsError } from "../../entries/index.js";
import { MODES, themed } from "./support.js";

describe.each(MODES)("%s", (mode) => {
  test("a refusal keeps the text, goes when it changes, and leaves one line", async () => {
    const { ask, keys, film } = themed({ mode });
    keys(":80800\n", "look", "backspace", "look", "enter");
    expect(await ask.int("Port", { min: 1, max: 65535 })).toBe(8080);
    expect(await film()).toBe(
      "\n✖ Port  80800\n  Expected an integer value between 1 and 65535.\n~~~\n? Port  8080\n~~~\n✔ Port  8080\n",
    );
  });

  test.each([
    ["a printable key replaces the refused text", [":x\n", ":7\n"], 7],
    ["a cursor key edits it", [":x1\n", "left", "backspace", "enter"], 1],
    ["keys that were waiting start on an empty line", [":x\n\n"], 5],
    ["Up and Down step within the bounds", [":8", "up", "up", "up", "down", "enter"], 8],
    ["Up steps a refused number into its bounds", [":99\n", "up", "enter"], 9],
  ])("%s", async (_, typed, answer) => {
    const { ask, keys } = themed({ mode });
    keys(...typed);
    expect(await ask.int("N", { default: 5, max: 9 })).toBe(answer);
  });

  test.each([
    [["enter"], false],
    [["left", "enter"], true],
    [["left", "left", "enter"], true],
    [[":y", "right", "enter"], false],
    [["up", "enter"], true],
    [[":n", ":y", "enter"], true],
    [[":yes\n"], true],
    [["right", ":yes\n"], true],
    [[":y", "backspace", "enter"], false],
    [[":nay\n", ":n\n"], false],
  ])("a toggle answers %j with %s", async (typed, answer) => {
    const { ask, keys } = themed({ mode });
    keys(...typed);
    expect(await ask.confirm("Go?", { default: false })).toBe(answer);
  });

  test("a check says that it runs, and what it prints stays below the answer", async () => {
    const { ask, keys, terminal, film, moments } = themed({ mode });
    keys(":shop\n");
    const check = () => {
      moments.push(terminal.getRawOutput());
      terminal.println("looked it up");
    };
    await ask.string("Name", { check });
    expect(await film()).toBe("\n? Name  shop  checking…\n~~~\n✔ Name  shop\nlooked it up\n");
  });
});

test.each(["modern", "guide"])("in %s, a secret shows a fixed mask and is cleared when refused", async (theme) => {
  const { ask, keys, terminal } = themed({ theme });
  keys(":abc\n", "enter", ":hunter2-hunter2\n");
  expect(ask.password("Token", { minLength: 4 })).toBe("hunter2-hunter2");
  expect(terminal.screen()).toMatch(/Token\s+(│ {2})?•{8}$/);
  expect(terminal.getRawOutput()).not.toMatch(/abc|hunter/);
});

test("a default, a placeholder and help show only while the question is open", async () => {
  const { ask, io, keys, film } = themed();
  keys("look", "enter", "look", "enter", "look", "enter");
  ask.string("Folder", { default: "shop", help: "Where the files go" });
  expect(ask.string("Remark", { placeholder: "anything", optional: true })).toBeUndefined();
  io.newStringInputReader().withInlinePossibleValues("a", "b").withDefaultValue("b").read("Kind");
  expect(await film()).toMatchInlineSnapshot(`
    "
    ? Folder  shop
      Where the files go
    ~~~
    ✔ Folder  shop
    ? Remark  anything
    ~~~
    ✔ Folder  shop
    ✔ Remark  (none)
    ? Kind (a, *b)  b
    ~~~
    ✔ Folder  shop
    ✔ Remark  (none)
    ✔ Kind  b
    "
  `);
});

test("the refused text is highlighted, and each state has its colour", async () => {
  const { ask, keys, emulate, moments } = themed();
  keys("look", ":x\n", "look", ":1\n");
  ask.int("N");
  const [open, refused] = await Promise.all(moments.map((output) => emulate(output)));
  expect(refused.emulator.buffer.active.getLine(0)?.getCell(5)?.isInverse()).toBeTruthy();
  const colours = [open.cellAt("?"), refused.cellAt("✖"), (await emulate()).cellAt("✔")];
  expect(colours.map((cell) => cell.getFgColor())).toEqual([6, 1, 2]);
});

test("a toggle without a default has no side, and a date says how it was understood", async () => {
  const { ask, keys, film } = themed({ properties: { locale: "en-US" } });
  keys("look", ":ye", "look", ":s\n", ":2031-02-28", "up", "look", "enter");
  ask.confirm("Deploy now?");
  ask.date("Start");
  expect(await film()).toMatchInlineSnapshot(`
    "
    ? Deploy now?  ○ Yes  ○ No
    ~~~
    ? Deploy now?  ○ Yes  ○ No  ye
    ~~~
    ✔ Deploy now?  Yes
    ? Start  2031-03-01  Saturday, March 1, 2031
    ~~~
    ✔ Deploy now?  Yes
    ✔ Start  2031-03-01
    "
  `);
});

test("a properties file cannot swap the words of a toggle", () => {
  const properties = { "message.boolean.trueWords": "no", "message.boolean.falseWords": "yes" };
  const { ask, keys, terminal } = themed({ properties });
  keys("left");
  terminal.inspect((screen) => expect(screen).toBe("? Erase?  ● Y  ○ N")).press("enter");
  expect(ask.confirm("Erase?")).toBe(true);
});

test("cancelled, timed-out and finally refused questions differ without Unicode", async () => {
  const { ask, keys, film } = themed({ properties: { "ansi.symbols": "ascii" } });
  keys(":half", "escape", ":x\n");
  expect(() => ask.string("One")).toThrow(CancelledError);
  expect(() => ask.int("Two", { maxAttempts: 1 })).toThrow(TooManyAttemptsError);
  expect(() => ask.int("Three", { timeout: 1 })).toThrow(ReadTimeoutError);
  ask.int("Four", { timeout: 1, default: 4 });
  expect(await film()).toMatchInlineSnapshot(`
    "
    x One  half  (cancelled)
    ! Two  x
    Expected an integer value.

    x Three  (timed out)
    + Four  4  (timed out)
    "
  `);
});

test("guide wraps at words beside its rail, and cuts a very long answer", async () => {
  const { ask, keys, film } = themed({ theme: "guide", columns: 30, rows: 16 });
  keys(":one\ntwo", "look", "ctrl+d", `:${"many words ".repeat(500)}\n`);
  ask.text("Tell us what the new service is for");
  expect(ask.string("Motto")).toHaveLength(5499);
  expect(await film()).toMatchInlineSnapshot(`
    "
    │
    ◆  Tell us what the new
    │  service is for
    │  one
    │  two
    └  ctrl+d finish
    ~~~
    │
    ◇  Tell us what the new
    │  service is for
    │  one
    │  two
    │
    ◇  Motto
    │  many words many words many
    │  words many words many
    │  words many words many
    │  words many words many …
    "
  `);
});

test("a prompt without adjustments gets no symbol, and goes on from printed text", async () => {
  const { io, keys, terminal, film } = themed({ theme: "guide" });
  keys(":x\n", "look", ":1\n", ":y", ":2\n");
  terminal.print("db");
  io.newIntInputReader().withPromptAdjustments(false).read(">");
  io.ask.key("Press a key");
  terminal.print("unfinished");
  io.ask.int("Next");
  expect(await film()).toMatchInlineSnapshot(`
    "
    db> x
    Expected an integer value.
    ~~~
    db> 1
    │
    ◇  Press a key
    │  y
    unfinished
    │
    ◇  Next
    │  2
    "
  `);
});
