import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { displayWidth, ParallelColumnsWriter } from "../../packages/format/index.js";
import { thrownBy } from "./thrown-by.js";

function open(widths: number[], separator = "|") {
  const lines: string[] = [];
  const writer = new ParallelColumnsWriter({ println: (line: string) => lines.push(line) }, widths, { separator });
  return { lines, writer };
}

function rowsOf(widths: number[], ...texts: string[]) {
  const { lines, writer } = open(widths);
  writer.writeln(texts);
  writer.close();
  return lines;
}

describe("flow", () => {
  test("a row waits until every column has reached it", () => {
    const { lines, writer } = open([3, 3]);
    writer.writeln([null, "r1"]);
    writer.writeln([undefined, "r2"]);
    expect(lines).toEqual([]);
    writer.writeln(["l1", null]);
    expect(lines).toEqual(["l1 |r1"]);
    writer.close();
    writer.close();
    expect(lines).toEqual(["l1 |r1", "   |r2"]);
  });

  test("texts given together share a row, and other columns stay compact", () => {
    const { lines, writer } = open([1, 1, 1]);
    writer.writeln(["a", null, null]);
    writer.writeln(["b", "c", null]);
    writer.writeln([null, null, "d"]);
    writer.close();
    expect(lines).toEqual(["a| |d", "b|c|"]);
  });

  test("align levels only the marked columns, and writes the rows that this frees", () => {
    const { lines, writer } = open([1, 1, 1]);
    writer.writeln(["a", null, "x\ny\nz"]);
    writer.align([true, true, false]);
    expect(lines).toEqual(["a| |x"]);
    writer.writeln([null, "b", null]);
    writer.align();
    expect(lines).toEqual(["a| |x", " |b|y", " | |z"]);
  });

  test("one column can run far ahead", () => {
    const { lines, writer } = open([1, 6]);
    for (let row = 0; row < 100_000; row++) writer.writeln([null, String(row)]);
    writer.close();
    expect([lines.length, lines.at(-1)]).toEqual([100_000, " |99999"]);
  });
});

describe("wrapping", () => {
  test.each([
    ["one two three", 7, ["one two", "three"]],
    ["a abcdefgh", 4, ["a ab", "cdef", "gh"]],
    ["  a  b   c", 7, ["  a  b", "c"]],
    ["a\r\n\nb", 3, ["a", "", "b"]],
    ["a\tb", 10, ["a       b"]],
    ["你好吗", 5, ["你好", "吗"]],
    ["你好", 1, ["你", "好"]],
    ["", 3, [""]],
  ])("%j in %i cells gives %j", (text, width, expected) => {
    expect(rowsOf([width], text)).toEqual(expected);
  });

  test("a style goes on over wrapped lines, and stays out of the next column", () => {
    expect(rowsOf([2, 1], "\x1b[1;38;5;0maa \x1b[22mbb cc\x1b[39m dd", "x\ny")).toEqual([
      "\x1b[1;38;5;0maa\x1b[0m|x",
      "\x1b[1;38;5;0m\x1b[22mbb\x1b[0m|y",
      "\x1b[38;5;0mcc\x1b[39m|",
      "dd|",
    ]);
  });

  test("so does a hyperlink", () => {
    const [start, end] = ["\x1b]8;;https://example.com\x07", "\x1b]8;;\x07"];
    expect(rowsOf([1], `${start}a b${end} c`)).toEqual([`${start}a${end}`, `${start}b${end}`, "c"]);
  });

  test("no text is lost, and every separator lies in the same cell", () => {
    const piece = fc.constantFrom("a", "bcd", " ", "\t", "\n", "你", "👍🏽", "e\u0301", "\x1b[31m", "\x1b[m");
    const ink = (text: string) => text.replace(/\x1b\[\d*m|[\s|]/g, "");
    const holds = fc.property(
      fc.string({ unit: piece, maxLength: 40, size: "max" }),
      fc.integer({ min: 2, max: 12 }),
      (text, width) => {
        const rows = rowsOf([width, 1], text, "");
        expect(ink(rows.join(""))).toBe(ink(text));
        for (const row of rows) expect(displayWidth(row)).toBe(width + 1);
      },
    );
    fc.assert(holds, { seed: 3, numRuns: 1000 });
  });
});

describe("outputs", () => {
  test.each([
    [
      ["rawPrint", "println"],
      ["rawPrint(a b)", "println()"],
    ],
    [
      ["print", "rawPrint", "println"],
      ["print(a b)", "println()"],
    ],
    [["println"], ["println(a b)"]],
  ])("an object with %j gets %j", (methods, expected) => {
    const calls: string[] = [];
    const output = Object.fromEntries(methods.map((name) => [name, (text = "") => calls.push(`${name}(${text})`)]));
    new ParallelColumnsWriter(output as never, [2, 2]).writeln(["a", "b"]);
    expect(calls).toEqual(expected);
  });
});

describe("errors", () => {
  test.each([
    [[], "INVALID_OPTION"],
    [[3, 0], "INVALID_OPTION"],
    [[1.5], "INVALID_OPTION"],
    [[100_001], "LIMIT_EXCEEDED"],
  ])("the widths %j are refused with %s", (widths, code) => {
    expect(thrownBy(() => open(widths)).code).toBe(code);
  });

  test("an output without println is refused", () => {
    expect(thrownBy(() => new ParallelColumnsWriter({} as never, [1])).message).toMatch(/println/);
  });

  test("a refused call adds nothing", () => {
    const { lines, writer } = open([1, 1]);
    expect(thrownBy(() => writer.writeln(["a"])).message).toMatch(/each column \(2\), but got 1/);
    expect(thrownBy(() => writer.writeln(["a", 1 as never])).message).toMatch(/string for column 2/);
    expect(thrownBy(() => writer.align([0, 1] as never)).message).toMatch(/boolean for column 1/);
    writer.close();
    expect(lines).toEqual([]);
  });

  test("a closed writer refuses more text", () => {
    const { writer } = open([1]);
    writer.close();
    expect(thrownBy(() => writer.writeln(["a"])).code).toBe("WRITER_CLOSED");
  });
});
