import { expect, test } from "vitest";
import { createScreen } from "../support/screen.js";
import { themed } from "./support.js";

// The themes' symbols whose East Asian width is ambiguous, and Chinese characters.
const WIDE = /[│└◆◇◯●○■▲•·↑↓\p{Script=Han}]/u;
const cellsFor = (code: number) => (WIDE.test(String.fromCodePoint(code)) ? 2 : 1);

/** The rows that a terminal shows when it is set to draw `│` and `◯` two cells wide. */
async function rowsWhenWide(output: string) {
  const { emulator, write, text } = createScreen(60, 24);
  emulator.options.convertEol = true;
  emulator.unicode.register({ version: "wide", wcwidth: cellsFor, charProperties: (code) => cellsFor(code) << 1 });
  emulator.unicode.activeVersion = "wide";
  await write(output);
  return text().split("\n");
}

test("a ticked row with a wide label is drawn whole", async () => {
  const { io, keys, moments } = themed();
  keys("space", "look", "enter");
  io.ask.choices("Pick", ["日本語", "中文字"]);
  expect(await rowsWhenWide(moments[0])).toEqual(expect.arrayContaining(["  ❯ ◉ 日本語", "    ◯ 中文字"]));
});

test("ASCII symbols keep every row right", async () => {
  const { io, keys, moments, emulate } = themed({ theme: "guide", properties: { "ansi.symbols": "ascii" } });
  keys("space", "down", "look", "enter");
  io.ask.choices("Pick", ["one", "中文字"]);
  expect(await rowsWhenWide(moments[0])).toEqual((await emulate(moments[0])).text().split("\n"));
});
