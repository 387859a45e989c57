import { describe, expect, test } from "vitest";
import { Transcript } from "../../packages/terminals/ansi/transcript.js";
import { PlainPrompt } from "../../packages/terminals/plain/plain-prompt.js";
import { colorSupport } from "../../packages/terminals/style/color-support.js";
import { TestTerminal } from "../../packages/testing/index.js";
import { TextIO } from "../../packages/textio/index.js";
import { fakeWindows } from "../support/keyboard.js";
import { MODES } from "../support/project.js";

const CITIES = ["New York", "New Delhi", "red", "blue", "Washington, D.C."];

describe.each(MODES)("%s", (mode) => {
  /** Types the keys and Enter. Gives the answer, the screen before Enter, and the last screen. */
  async function answer(keys: string, reader, method = "read", terminal = new TestTerminal()) {
    let before = "";
    terminal
      .type(keys)
      .inspect((screen) => (before = screen))
      .press("enter")
      .end();
    const value = await reader(new TextIO(terminal))[mode === "async" ? `${method}Async` : method]("Q");
    return { value, before, ticks: [...before.matchAll(/◉ (?:\d: )?(.*)/g)].map(([, label]) => label) };
  }
  const cities = (io) => io.newEnumInputReader(CITIES);

  test.each([
    ["new delhi", ["New Delhi"]],
    ["new\u3000delhi new york ", ["New York", "New Delhi"]],
    ["new\t", ["New York"]],
    ["red blue ", ["red", "blue"]],
    ["\u3000", ["New York"]],
    ["red,blue", ["red", "blue"]],
    ["new delhi, ３、RED", ["New Delhi", "red"]],
    ["red，bl", ["red", "blue"]],
    ["blue 1,2", ["blue", "New York", "New Delhi"]],
    ["red,blue\tyork\t", ["New York", "red", "blue"]],
    ["washington, d", ["Washington, D.C."]],
    ["۱،۳", ["New York", "red"]],
  ])("in a ticked list, %j gives %j", async (keys, expected) => {
    expect((await answer(keys, cities, "readList")).value).toEqual(expected);
  });

  test.each([
    ["", "1,2", ["New York", "New Delhi"]],
    ["", "blue", ["blue"]],
    [" ", "1,2", ["New Delhi"]],
    ["red,blue,", "", ["red", "blue"]],
    ["1,4", "", ["New York", "blue"]],
  ])("after %j on the initial input %j, the ticks on screen are the answer", async (keys, initial, expected) => {
    const reader = (io) => cities(io).withDefaultValue("red").withInitialInput(initial);
    expect(await answer(keys, reader, "readList")).toMatchObject({ value: expected, ticks: expected });
  });

  test("a typed list is refused for the entry that names nothing, in words that fit ticks", async () => {
    const { before } = await answer("red,pink,blue\n1", cities, "readList");
    expect(before).toContain("Invalid value in the list: pink.");
  });

  test.each([
    ["ที่", "ที"],
    ["น้ำ", "น้"],
    ["कि", "क"],
    ["क्ष", "क्"],
    ["بَ", "ب"],
    ["שָׁ", "שָ"],
    ["xe\u0301", "x"],
    ["x👩‍👩‍👧", "x"],
    ["x1️⃣", "x"],
    ["x🇹🇭", "x"],
  ])("Backspace after %s leaves %s", async (typed, left) => {
    expect((await answer(`${typed}\x7f`, (io) => io.newStringInputReader())).value).toBe(left);
  });

  test.each([
    ["۴۲", (io) => io.newIntInputReader(), 42],
    ["-४२", (io) => io.newIntInputReader(), -42],
    ["𝟜𝟮", (io) => io.newIntInputReader(), 42],
    ["๔.๕", (io) => io.newDoubleInputReader(), 4.5],
    ["٤٫٥", (io) => io.newDoubleInputReader(), 4.5],
    ["৪.৫০", (io) => io.newDecimalInputReader(), "4.50"],
    ["٢٠٣١-٠٣-٢٥", (io) => io.newDateInputReader(), "2031-03-25"],
    ["۳", cities, "red"],
    ["HAYIR", (io) => io.newStringInputReader().withInlinePossibleValues("evet", "hayır").withIgnoreCase(), "hayır"],
    ["istanbul", (io) => io.newStringInputReader().withInlinePossibleValues("İstanbul").withIgnoreCase(), "İstanbul"],
    ["Sira", (io) => io.newStringInputReader().withInlinePossibleValues("sıra", "sira").withIgnoreCase(), "sira"],
    ["Sira", (io) => io.newChoiceInputReader(["sıra", "sira"]).withAllValuesInline(), "sira"],
    ["Cafe\u0301", (io) => io.newStringInputReader().withInlinePossibleValues("Café"), "Café"],
    ["Café", (io) => io.newEnumInputReader(["Cafe\u0301"]).withAllValuesInline(), "Cafe\u0301"],
  ])("%s is understood, in a drawn list or a printed one", async (typed, reader, expected) => {
    const printing = new TestTerminal();
    printing.getProperties().put("ansi.lists", "plain");
    expect((await answer(typed, reader)).value).toBe(expected);
    expect((await answer(typed, reader, "read", printing)).value).toBe(expected);
  });

  test("Ctrl+[ in an extended mode cancels, as Escape does", async () => {
    const read = answer("a\x1b[91;5u", (io) => io.newStringInputReader().withCancel());
    await expect(read).rejects.toMatchObject({ name: "CancelledError" });
  });

  test("keys that only an extended mode tells apart edit as usual", async () => {
    const keys = "ab\x1b[127;2u\x1b[27;2;13~";
    expect((await answer(`${keys}c`, (io) => io.newStringInputReader())).value).toBe("a");
  });

  test.each([
    ["20.19.0", "ctrl+o back"],
    ["24.2.0", "shift+tab back"],
  ])("on Windows with Node %s, Ctrl+O goes back and the help says %s", async (version, help) => {
    fakeWindows(version);
    const form = (io) => io.newForm().field("a", io.newStringInputReader(), "A").field("b", cities(io), "B");
    const { value, before } = await answer("1\n\x0f2\n", form);
    expect(value).toEqual({ a: "2", b: "New York" });
    expect(before).toContain(help);
  });

  test.each([
    ["\b", ["ctrl H", "BACK_SPACE"], "BACK_SPACE"],
    ["\x1b[23~", ["shift F1"], "shift F1"],
    ["\x1b[23~", ["shift F1", "F11"], "F11"],
    ["\x1b[25~", ["shift F3"], "shift F3"],
    ["A", ["typed a", "typed A"], "typed A"],
  ])("on Windows with Node 20, of the handlers of %j and %j, that of %s runs", async (bytes, keys, expected) => {
    fakeWindows("20.19.0");
    const terminal = new TestTerminal();
    for (const key of keys) terminal.registerHandler(key, () => ({ action: "return", value: key }));
    expect((await answer(bytes, (io) => io.newStringInputReader(), "read", terminal)).value).toBe(expected);
  });
});

test("a plain line is drawn again without the mark that Backspace took", () => {
  let echoed = "";
  const prompt = new PlainPrompt({ masking: false, singleKey: false, mask: "", echo: (text) => (echoed += text) });
  prompt.show();
  prompt.press({ name: "text", text: "ที่" });
  prompt.press({ name: "backspace", text: "" });
  prompt.show();
  expect([prompt.typed, echoed]).toEqual(["ที", "ที่\b \bที"]);
});

test("codes that switch a keyboard mode are not drawn as text before a question", () => {
  const transcript = new Transcript();
  transcript.add("\x1b[>4;2m\x1b=\x1b[1mHi");
  expect(transcript.line).toBe("\x1b[1mHi");
});

test("NODE_DISABLE_COLORS turns colours off, unless FORCE_COLOR is set", () => {
  expect(colorSupport(true, { NODE_DISABLE_COLORS: "1" })).toBe("emphasis");
  expect(colorSupport(true, { NODE_DISABLE_COLORS: "1", FORCE_COLOR: "1" })).toBe("standard");
});
