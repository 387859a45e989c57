import fc from "fast-check";
import stringWidth from "string-width";
import { describe, expect, test } from "vitest";
import { displayWidth, graphemeCount, graphemes, truncateToWidth } from "../../packages/format/index.js";
import { isPlain } from "../../packages/format/plain-text.js";

const FAMILY = "👨‍👩‍👧‍👦";
const segmenter = new Intl.Segmenter();
const segmentWhole = (text: string) => Array.from(segmenter.segment(text), (part) => part.segment);

const PIECES = ["a", "é", "\u0301", "\r", "\n", "你", FAMILY, "🇩", "🇪", "\u200d", "👍", "🏽", "\ufe0f", "✔"];
const RARE_PIECES = ["\u1100", "\u1161", "\u11a8", "क", "\u094d", "\u093f", "\u0600", "\ud83d", "\udc4d", "1\u20e3"];
const run = fc
  .tuple(fc.constantFrom(...PIECES, ...RARE_PIECES), fc.constantFrom(1, 1, 1, 2, 3, 127, 255, 600))
  .map(([piece, count]) => piece.repeat(Math.ceil(count / piece.length)));
const trickyText = fc.array(run, { maxLength: 10 }).map((runs) => runs.join(""));

describe("graphemes", () => {
  test("keeps accents, flags, emoji sequences and CRLF whole", () => {
    expect(graphemes(`e\u0301🇩🇪${FAMILY}\r\n你`)).toEqual(["e\u0301", "🇩🇪", FAMILY, "\r\n", "你"]);
    expect(graphemes("a\r\n\n")).toEqual(["a", "\r\n", "\n"]);
    expect(graphemes("")).toEqual([]);
  });

  test("splits in windows exactly as the segmenter splits the whole text", () => {
    const agrees = fc.property(trickyText, (text) => {
      const expected = segmentWhole(text);
      expect(graphemes(text)).toEqual(expected);
      expect(graphemeCount(text)).toBe(expected.length);
    });
    fc.assert(agrees, { seed: 1, numRuns: 300 });
  });

  test("copes with long text, and with one huge grapheme before it", () => {
    expect(graphemeCount(`a${"\u0301".repeat(2 ** 20)}${"你".repeat(300_000)}`)).toBe(300_001);
    expect(graphemeCount("a".repeat(2 ** 24))).toBe(2 ** 24);
  });
});

describe("displayWidth", () => {
  test.each([
    ["", 0],
    ["a\tb\r\n", 2],
    ["你好", 4],
    [FAMILY, 2],
    ["e\u0301", 1],
    ["✔", 1],
    ["✔\ufe0f", 2],
    ["\x1b[1;38:2::1:2:3m你\x1b[0m", 2],
    ["\x1b]8;;https://example.com/你\x1b\\link\x1b]8;;\x07", 4],
    ["\x1b7\x1b[?25la\x1b(B\x9b0m", 1],
  ])("%j takes %i cells", (text, width) => {
    expect(displayWidth(text)).toBe(width);
  });

  test("agrees with string-width", () => {
    const agrees = fc.property(trickyText, (text) => displayWidth(text) === stringWidth(text));
    fc.assert(agrees, { seed: 2, numRuns: 200 });
  });

  test("copes with long text and with escape sequences that never end", () => {
    expect(displayWidth("你".repeat(300_000))).toBe(600_000);
    expect(displayWidth("\x1b]a".repeat(300_000))).toBe(300_000);
    expect(displayWidth(`\x1b[${"1".repeat(2 ** 24)}`)).toBe(2 ** 24);
  });
});

describe("the fast path", () => {
  test("covers letters and the symbols that prompts draw", () => {
    expect(isPlain("añoßŁệΩжї❯›✔✖◉◯●○↑↓←→·…█░⠋─│€")).toBe(true);
  });

  test("agrees with the segmenter and string-width on each of its characters", () => {
    const plain = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code)).filter(isPlain);
    expect(plain.filter((char) => displayWidth(char) !== stringWidth(char))).toEqual([]);
    expect(plain.filter((char) => segmentWhole(`a${char}${char}a`).length !== 4)).toEqual([]);
  });
});

describe("truncateToWidth", () => {
  test.each([
    ["abc", 2, "ab"],
    ["abc", 9, "abc"],
    ["abc", 0, ""],
    ["你好a", 3, "你"],
    [`a${FAMILY}b`, 2, "a"],
    ["e\u0301e\u0301", 1, "e\u0301"],
    ["\x1b[31mred\x1b[39m tail", 2, "\x1b[31mre\x1b[39m"],
  ])("cuts %j at %i cells to %j", (text, width, expected) => {
    expect(truncateToWidth(text, width)).toBe(expected);
  });
});
