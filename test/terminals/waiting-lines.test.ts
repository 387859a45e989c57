import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { type ReadOptions, SystemTextTerminal, TextIO } from "../../entries/index.js";

const folder = mkdtempSync(join(tmpdir(), "textio-waiting-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** A terminal with a `read` of its own gets every line through the whole dialogue. */
class Unhurried extends SystemTextTerminal {
  override read(masking: boolean, options?: ReadOptions): string {
    return super.read(masking, options);
  }
}

async function withInput<T>(Terminal: typeof SystemTextTerminal, text: string, use: (io: TextIO) => T) {
  writeFileSync(join(folder, "input"), text);
  const input = openSync(join(folder, "input"), "r");
  let printed = "";
  try {
    const result = await use(new TextIO(new Terminal({ input, output: { write: (part) => (printed += part) } })));
    return { result, printed };
  } finally {
    closeSync(input);
  }
}

const READERS = {
  int: (io: TextIO) => io.newIntInputReader(),
  bounded: (io: TextIO) => io.newIntInputReader().withMinVal(5).withMaxVal(50).withMaxAttempts(2),
  contradictory: (io: TextIO) => io.newIntInputReader().withMinVal(5).withMaxVal(4),
  optional: (io: TextIO) => io.newDoubleInputReader().optional(),
  defaulted: (io: TextIO) => io.newIntInputReader().withDefaultValue(3),
  checked: (io: TextIO) => io.newIntInputReader().withValueChecker((value) => (value === 7 ? ["Not 7."] : undefined)),
  untrimmed: (io: TextIO) => io.newStringInputReader().withInputTrimming(false).withMaxLength(2),
  numbered: (io: TextIO) => io.newStringInputReader().withNumberedPossibleValues("x", "y"),
  helped: (io: TextIO) => io.newBooleanInputReader().withHelp("Either will do."),
  unadjusted: (io: TextIO) => io.newIntInputReader().withPromptAdjustments(false),
  confirming: (io: TextIO) => io.newBooleanInputReader(),
  words: (io: TextIO) => io.newWordsInputReader(),
  aborted: (io: TextIO) => io.newIntInputReader().withSignal(AbortSignal.abort()),
};
const LINES = ["", " ", "1", "7", " 42 ", "-0", "007", "1,000", "2147483648", "１２", "x", "y", "a b"];

test("a line that is waiting gives the same value, output and error as one that is not", async () => {
  const reads = fc.record({
    reader: fc.constantFrom(...Object.values(READERS)),
    prompt: fc.constantFrom(["Value"], ["Value"], ["Really?"], ["Value", "again"], []),
    method: fc.constantFrom("read", "readAsync", "readList"),
  });
  const lines = fc.array(fc.tuple(fc.constantFrom(...LINES), fc.constantFrom("\n", "\r\n", "\r")), { minLength: 6 });
  const property = fc.asyncProperty(fc.array(reads, { minLength: 4 }), lines, async (all, typed) => {
    const script = async (io: TextIO) => {
      const outcomes: unknown[] = [];
      for (const { reader, prompt, method } of all) {
        try {
          outcomes.push(await reader(io)[method](...prompt));
        } catch (error) {
          outcomes.push(String(error));
        }
      }
      return outcomes;
    };
    const text = typed.flat().join("");
    expect(await withInput(SystemTextTerminal, text, script)).toEqual(await withInput(Unhurried, text, script));
  });
  await fc.assert(property, { seed: 16, numRuns: 300 });
});

test("a waiting line goes to the async read that was started first, though that one had to ask again", async () => {
  const { result } = await withInput(SystemTextTerminal, "1\nx\n2\n3\n", ({ ask, askAsync }) =>
    Promise.all([ask.int("A"), askAsync.int("B"), askAsync.int("C")]),
  );
  expect(result).toEqual([1, 2, 3]);
});

test("the options of one question do not reach the next of its type", async () => {
  const { result, printed } = await withInput(SystemTextTerminal, "1\n\n\n3\n", ({ ask }) => [
    ask.int("A"),
    ask.int("B", { default: 2 }),
    ask.int("C"),
  ]);
  expect(result).toEqual([1, 2, 3]);
  expect(printed).toMatch(/^A: B \[2\]: C: Invalid value/);
});
