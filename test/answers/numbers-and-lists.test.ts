import { describe, expect, test } from "vitest";
import { InputTooLongError, InvalidAnswerError, MockTextTerminal, TextIO } from "../../entries/index.js";
import { mockTextIO, readIn, readListIn } from "../support/mock.js";
import { MODES, makeProject, program, shown } from "../support/project.js";
import { runShell } from "../support/shell.js";
import { answersFile, newRun } from "./support.js";

const supplied = (q: unknown) => new TextIO(new MockTextTerminal(), { answers: { q } });
const typed = (line: string) => mockTextIO(line).textIO;

describe.each(MODES)("%s", (mode) => {
  test("a whole number may be supplied with a zero fraction or an exponent", async () => {
    const content = '{"n": [30.0, 3e1, -1.50E+2, 0.0, 9007199254740993.0, 30.0, 30.0, 30.5, 1e999, 1e10]}';
    const io = newRun({ answers: answersFile("a.json", content) });
    const next = (reader = io.newIntInputReader()) => readIn(mode, reader, "N");
    expect([await next(), await next(), await next(), await next()]).toEqual([30, 30, -150, 0]);
    expect(await readIn(mode, io.newLongInputReader(), "N")).toBe(9007199254740993n);
    expect(await next(io.newIntInputReader().withNumberedPossibleValues(20, 30))).toBe(30);
    expect(await readIn(mode, io.newStringInputReader(), "N")).toBe("30.0");
    for (let left = 3; left > 0; left--) await expect(next()).rejects.toThrow(InvalidAnswerError);
  });

  describe.each([
    ["supplied", supplied],
    ["typed", typed],
  ])("a %s list", (_, textIoFor) => {
    const NUMBERS = Array.from({ length: 2000 }, (_, index) => index);

    test("is compared with about one possible value for each entry", async () => {
      let comparisons = 0;
      const equals = (a, b) => ++comparisons > 0 && a === b;
      const entries = Array.from(
        { length: 20_000 },
        (_, index) => "0".repeat(1 + (index % 7)) + (1999 - (index % 2000)),
      );
      const reader = textIoFor(entries.join()).newIntInputReader().withPossibleValues(NUMBERS).withEqualsFunc(equals);
      expect(await readListIn(mode, reader, "Q")).toEqual(entries.map(Number));
      expect(comparisons).toBeLessThanOrEqual(entries.length);
    });

    test("of choices in another case has each label made only a few times", async () => {
      let labels = 0;
      const reader = textIoFor(NUMBERS.map((value) => `ITEM ${value}`).join())
        .newChoiceInputReader(NUMBERS)
        .withAllValues()
        .withValueFormatter((value) => `item ${++labels && value}`);
      expect(await readListIn(mode, reader, "Q")).toEqual(NUMBERS);
      expect(labels).toBeLessThan(10 * NUMBERS.length);
    });

    test("costs nothing past its first fault", async () => {
      let labels = 0;
      const reader = textIoFor(Array.from({ length: 20_000 }, (_, index) => `x${index}`).join())
        .newChoiceInputReader(NUMBERS)
        .withAllValues()
        .withMaxAttempts(1)
        .withValueFormatter((value) => `${++labels && value}`);
      await expect(readListIn(mode, reader, "Q")).rejects.toThrow("list: x0.");
      expect(labels).toBeLessThan(10 * NUMBERS.length);
    });

    test("of more than a million entries or words is refused", async () => {
      const list = readListIn(mode, textIoFor(`${"a,".repeat(1e6)}a`).newStringInputReader(), "Q");
      await expect(list).rejects.toThrow(/limit of 1,?000,?000 entries/);
      const words = readIn(mode, textIoFor("a ".repeat(1e6 + 1)).newWordsInputReader(), "Q");
      await expect(words).rejects.toThrow(InputTooLongError);
    });
  });
});

test("a 256 MB heap takes the longest list, and outlasts the refusal of eight million entries", async () => {
  const read = 'try { show(textIO.newStringInputReader().readList("Q").length); } catch ({ name }) { show(name); }';
  const folder = makeProject({ "app.js": program(read + read) });
  const input = `${"a,".repeat(8e6)}\n${"fifteen letters,".repeat(1e6)}\n`;
  const { stdout } = await runShell(folder, "node --max-old-space-size=256 app.js", { input });
  expect(shown(stdout)).toEqual(["InputTooLongError", 1e6]);
});
