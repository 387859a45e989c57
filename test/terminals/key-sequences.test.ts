import { emitKeypressEvents } from "node:readline";
import { PassThrough } from "node:stream";
import { afterEach, describe, expect, test, vi } from "vitest";
import { parseKeyStroke } from "../../packages/core/index.js";
import { KeyParser } from "../../packages/terminals/keyboard/key-parser.js";
import { fakeWindows, REPORTS } from "../support/keyboard.js";

afterEach(() => vi.unstubAllEnvs());

/** The keys of some bytes, written in Latin-1, and of silences in milliseconds. Text is in quotes. */
function keysOf(...steps: (string | number)[]) {
  const parser = new KeyParser();
  const keys = [];
  const drain = () => {
    for (let key = parser.next(false); key; key = parser.next(false)) keys.push(key);
  };
  for (const step of [...steps, 60_000]) {
    if (typeof step === "string") parser.push(Buffer.from(step, "latin1"));
    drain();
    for (let left = typeof step === "number" ? step : 0; (parser.patience(false) ?? Infinity) <= left; drain()) {
      left -= parser.patience(false);
      keys.push(parser.pause());
    }
  }
  const names = keys.filter(({ name }) => name !== "unknown").map(({ name, text }) => (text ? `"${text}"` : name));
  return names.join(" ").replaceAll('" "', "");
}

test.each(REPORTS)("%j is dropped whole, wherever a silence of any length splits it", (report) => {
  for (let at = 0; at < report.length; at++) {
    for (const silence of [0, 100, 1000]) {
      const keys = keysOf(`a${report.slice(0, at)}`, silence, `${report.slice(at)}b\r`);
      // After half a second, Escape or a key with Alt has been given out, and cannot be taken back.
      const rest = silence === 1000 && at <= 2 ? keys.replace(/" (escape|alt\S+) "/, "") : keys;
      expect(rest, `${silence} ms after ${at} bytes`).toBe('"ab" enter');
    }
  }
});

test.each([
  ["the keypad", "\x1bOt\x1bOr\x1bOn\x1bOp\x1bOm\x1bOk\x1bOj\x1bOo\x1bOl\x1bOX\x1bOM", '"42.0-+*/,=" enter'],
  ["modifyOtherKeys", "\x1b[27;5;99~\x1b[27;2;65~\x1b[27;2;33~\x1b[27;2;9~", 'ctrl+c "A!" shift+tab'],
  ["modifyOtherKeys", "\x1b[27;6;67~\x1b[27;3;8~\x1b[27;2;233~", 'ctrl+shift+c alt+backspace "é"'],
  ["kitty's events", "\x1b[97;1:1u\x1b[97;1:2u\x1b[97;1:3u\x1b[13;1:3u\x1b[1;1:3A\x1b[3;1:3~\x1b[1;1:2A", '"aa" up'],
  ["kitty's alternates", "\x1b[49:33;2u\x1b[97;2u\x1b[1089::99;5u\x1b[1089::99u", '"!A" ctrl+c "с"'],
  ["kitty's locks", "\x1b[97;65u\x1b[99;197u\x1b[13;129u\x1b[1;129B", '"A" ctrl+c enter down'],
  ["kitty's text", "\x1b[97;2;197u\x1b[0;;20320:22909u\x1b[0;;27:99999999u", '"Å你好"'],
  ["kitty's keypad", "\x1b[57403u\x1b[57409u\x1b[57414u\x1b[57417u\x1b[57426u", '"4." enter left delete'],
  ["kitty's other keys", "\x1b[57441;2u\x1b[57358u\x1b[57428u\x1b[121;9u\x1b[57376u\x1b[27u", "f13 escape"],
  [
    "rxvt",
    "\x1b[a\x1bOd\x1b[3$\x1b[7@\x1b[25~\x1b\x1bOA",
    "shift+up ctrl+left shift+delete ctrl+shift+home shift+f3 alt+up",
  ],
  ["8-bit controls", "\x9bA\x8fP\xc2\x9b3~\xc3\x9b\xe2\x80\x9d", 'up f1 delete "Û”"'],
  ["Escape before a report", "\x1b\x1b[M *%\x1b\x1b]11;x\x07", "escape escape"],
  ["Alt with a key that starts a string", "\x1b]ann\r\x1bPx\x7f", 'alt+] "ann" enter alt+shift+p "x" backspace'],
  ["Ctrl+C within a sequence", "\x1b]11;rgb\x03\x1b[1;\x03\x1b[M \x03", "ctrl+c ctrl+c ctrl+c"],
])("reads %s", (_, bytes, keys) => {
  expect(keysOf(bytes)).toBe(keys);
  expect(keysOf(...bytes)).toBe(keys);
});

test.each([
  [["\x1b", 100, "b"], 'escape "b"'],
  [["\x1b", 10, "b"], "alt+b"],
  [["\x1b", 100, "\r"], "escape enter"],
  [["\x1b", 100, "\x1b"], "escape escape"],
  [["\x1b", 100, "\x1b[A"], "escape up"],
  [["\x1b", 100, "[A"], "up"],
  [["\x1b", 100, "O", 100, "s", 100, "lo"], 'escape "Oslo"'],
  [["\x1b", 900, "Oslo"], 'escape "Oslo"'],
  [["\x1b", 100, "P", 100, "1", 100, "\r"], 'escape "P1" enter'],
  [["\x1b", 900, "[", 100, "A"], 'escape "[A"'],
  [["\x1b[", 900, "ann"], 'alt+[ "ann"'],
  [["\x1b]", 900, "12\r"], 'alt+] "12" enter'],
  [["\x1b]11;rg", 900, "ann\r"], '"ann" enter'],
  [["\x1b]11;r", 900, "gb:", 900, "1e\x07a"], '"a"'],
  [["\x1b[1;", 9000, "y"], '"y"'],
])("with its silences, %j is %s", (steps, keys) => {
  expect(keysOf(...steps)).toBe(keys);
});

test("a reply of megabytes is dropped whole", () => {
  expect(keysOf("a\x1b]52;c;", ...Array(2000).fill("QUJD".repeat(1024)), "\x1b", "\\b")).toBe('"ab"');
});

test("the Linux console numbers its shifted function keys from F1", () => {
  vi.stubEnv("TERM", "linux");
  expect(keysOf("\x1b[[A\x1b[25~\x1b[1~\x1b[4~")).toBe("f1 shift+f1 home end");
});

test.each([
  ["20.19.0", "backspace"],
  ["22.16.0", "backspace"],
  ["22.17.0", "ctrl+h"],
  ["23.11.0", "backspace"],
  ["24.1.0", "backspace"],
  ["24.2.0", "ctrl+h"],
  ["25.0.0", "ctrl+h"],
])("on Windows with Node %s, byte 8 is %s", (version, key) => {
  fakeWindows(version);
  expect(keysOf("\b")).toBe(key);
});

test("agrees with node:readline on every sequence that both know", () => {
  const modifiers = ["", ";2", ";3", ";4", ";5", ";6", ";7", ";8"];
  const sequences = [
    ...[..."ABCDFHPQRSZabcd"].flatMap((final) => [`[${final}`, `O${final}`]),
    ...[..."ABCDFHPQRS"].flatMap((final) => modifiers.slice(1).map((held) => `[1${held}${final}`)),
    ...[..."ABCDE"].map((final) => `[[${final}`),
    ...Array.from({ length: 24 }, (_, n) =>
      [...modifiers.map((held) => `${held}~`), "$", "^"].map((end) => `[${n + 1}${end}`),
    ).flat(),
    ..."abz09BZ\x7f",
  ];
  const stream = new PassThrough();
  emitKeypressEvents(stream);
  let theirs: string | undefined;
  stream.on("keypress", (_, { name, ctrl, meta, shift }) => {
    theirs = parseKeyStroke(`${ctrl ? "ctrl " : ""}${meta ? "alt " : ""}${shift ? "shift " : ""}${name}`);
  });
  const compared = sequences.flatMap((sequence) => {
    theirs = undefined;
    stream.emit("data", Buffer.from(`\x1b${sequence}`));
    return theirs ? [{ sequence, theirs, ours: keysOf(`\x1b${sequence}`) }] : [];
  });
  expect(compared.length).toBeGreaterThan(250);
  expect(compared.filter(({ theirs, ours }) => theirs !== ours)).toEqual([]);
});

describe("Java's key strokes", () => {
  test.each([
    ["typed a", "a"],
    ["typed A", "shift+a"],
    ["typed ?", "?"],
    ["typed -", "-"],
    ["alt typed x", "alt+x"],
    ["control pressed BACK_SPACE", "ctrl+backspace"],
    ["alt shift released X", "alt+shift+x"],
    ["ctrl OPEN_BRACKET", "ctrl+["],
    ["alt MINUS", "alt+-"],
    ["NUMPAD4", "4"],
    ["KP_UP", "up"],
    ["F13", "f13"],
  ])("%s is %s", (stroke, key) => expect(parseKeyStroke(stroke)).toBe(key));

  test.each(["typed", "typed ab", "typed ENTER", "add", "button1 A", "altGraph E", "F25"])("%s is no key", (stroke) =>
    expect(parseKeyStroke(stroke)).toBeUndefined(),
  );
});
