import { describe, expect, test, vi } from "vitest";
import { CancelledError, IntInputReader, ReadTimeoutError, TextIO } from "../../entries/index.js";
import { mockTextIO, readIn } from "../support/mock.js";

/** A terminal that takes every question as data, and gives these replies. A function makes its reply from the question. */
function listening(...replies) {
  const [questions, endings] = [[], []];
  const textIO = new TextIO({
    read: () => null,
    rawPrint() {},
    println() {},
    accepts: () => true,
    ask(question) {
      questions.push(question);
      const reply = replies.shift();
      if (reply instanceof Error) throw reply;
      return typeof reply === "function" ? reply(question) : reply;
    },
    questionEnded: (_question, ending) => endings.push(ending),
  });
  return { textIO, questions, endings };
}

function questionOf(read) {
  const { textIO, questions } = listening();
  expect(() => read(textIO)).toThrow("input ended");
  return questions[0];
}

describe("a reader's spec", () => {
  test.each([
    [
      (io) => io.newIntInputReader().withMinVal(1).withDefaultValue(8).withHelp("H"),
      { type: "int", min: 1, default: 8, help: "H" },
    ],
    [
      (io) =>
        io
          .newLongInputReader()
          .withMaxVal(2n ** 62n)
          .withMinVal(1n),
      { type: "long", min: 1, max: "4611686018427387904" },
    ],
    [
      (io) => io.newStringInputReader().withInputMasking().withDefaultValue("pw").withInitialInput("p"),
      { type: "password", mask: true },
    ],
    [(io) => io.newGenericInputReader((text) => ({ value: text })).optional(), { type: "custom", optional: true }],
    [
      (io) =>
        new (class extends IntInputReader {
          parse() {
            return { value: 1 };
          }
        })(io),
      { type: "custom" },
    ],
    [
      (io) =>
        io
          .newEnumInputReader({ Red: 0, Blue: 1 })
          .withDefaultValue(1)
          .withHints((value) => (value ? "cold" : "")),
      {
        type: "choice",
        choices: [
          { value: "Red", label: "Red" },
          { value: "Blue", label: "Blue", hint: "cold" },
        ],
        default: "Blue",
      },
    ],
    [
      (io) => io.newIntInputReader().withNumberedPossibleValues(5).withDefaultValue(5),
      { type: "choice", numbers: true, choices: [{ value: 5, label: "5" }], default: 5 },
    ],
  ])("of %s is %j", (make, spec) => {
    expect(JSON.parse(JSON.stringify(questionOf((io) => make(io).read("Q")).spec))).toEqual({ ...spec, cancel: false });
  });

  test.each([
    { type: "string", minLength: 2, maxLength: 5, pattern: "[a-z]+", placeholder: "abc", name: "n", timeout: 5000 },
    { type: "password", mask: true, noTrim: true },
    { type: "text", editor: { extension: "md" }, default: "a\nb" },
    { type: "words", minWords: 1, default: ["a", "b c"] },
    { type: "confirm", default: false, trueInput: "on", falseInput: "off" },
    {
      type: "bigint",
      min: "-9007199254740993",
      radix: 16,
      list: true,
      default: [1, 2],
      nonEmpty: true,
      separator: ";",
    },
    { type: "number", max: 1.5, optional: true, cancel: false },
    { type: "decimal", maxScale: 2, default: "1.50" },
    { type: "date", min: "2031-01-01", dateOrder: "DMY" },
    { type: "path", kind: "directory", baseDirectory: "/usr" },
    {
      type: "choice",
      list: true,
      default: [1],
      choices: [
        { value: 1, label: "One", group: "G" },
        { value: "b", label: "b", disabled: "no" },
      ],
    },
  ])("made from %j is the same again", (spec) => {
    expect(questionOf((io) => io.newForm().field("x", spec, "Q").read()).spec).toEqual(spec);
  });

  test("makes the entries of a list only when they are read", () => {
    const label = vi.fn(String);
    const { spec } = questionOf((io) => io.newChoiceInputReader([1, 2]).withValueFormatter(label).read("Q"));
    expect(label).not.toHaveBeenCalled();
    expect(spec.choices).toHaveLength(2);
  });
});

describe.each(["blocking", "async"])("%s", (mode) => {
  test("a terminal learns of each refusal, and of the value that the program got", async () => {
    const { textIO, questions, endings } = listening("0", "");
    await readIn(mode, textIO.newIntInputReader().withMinVal(1).withDefaultValue(8), "Q");
    const reasons = ["Expected an integer value greater than or equal to 1."];
    expect(endings).toEqual([
      { state: "refused", reasons },
      { state: "answered", text: "8" },
    ]);
    expect(questions[1]).toMatchObject({ reasons, refusedInput: "0", defaultText: "8" });
  });

  test("of a secret, it learns only a fixed mask", async () => {
    const { textIO, questions, endings } = listening("hunt", "hunter2");
    await readIn(mode, textIO.newStringInputReader().withMinLength(6).withInputMasking(), "Q");
    expect(endings[1]).toEqual({ state: "answered", text: "********" });
    expect(JSON.stringify([questions, endings])).not.toContain("hunt");
  });

  test("it learns of a cancel, a timeout and a step back", async () => {
    const { textIO, endings } = listening(
      new CancelledError(),
      new ReadTimeoutError(),
      new ReadTimeoutError(),
      "1",
      { back: true },
      "",
      "2",
    );
    const int = () => textIO.newIntInputReader();
    await expect(readIn(mode, int().withCancel(), "Q")).rejects.toThrow(CancelledError);
    await expect(readIn(mode, int(), "Q")).rejects.toThrow(ReadTimeoutError);
    await readIn(mode, int().withDefaultValue(3), "Q");
    await readIn(mode, textIO.newForm().field("a", int(), "A").field("b", int(), "B"));
    expect(endings.slice(0, 5)).toEqual([
      { state: "cancelled" },
      { state: "timedOut" },
      { state: "timedOut", text: "3" },
      { state: "answered", text: "1" },
      { state: "back" },
    ]);
  });

  test("a plain terminal asks for a term, and then lists its matches", async () => {
    const { terminal, textIO } = mockTextIO("z", "a", "", "p", "9", "2");
    const source = (term) => ["apple", "pear", "fig"].filter((fruit) => fruit.includes(term));
    expect(await readIn(mode, textIO.newSearchInputReader(source), "Fruit")).toBe("pear");
    const list = ["Fruit:", "1: apple", "2: pear"];
    expect(terminal.getOutput().split("\n")).toEqual([
      ...["Fruit: z", "Nothing matches this term.", "Fruit: a"],
      ...[...list, "Enter your choice:", "Nothing was chosen. Search again.", "Fruit: p"],
      ...[...list, "Enter your choice: 9", "Invalid value. Enter a value between 1 and 2."],
      ...[...list, "Enter your choice: 2"],
    ]);
  });
});

test("a late result of a search never replaces a newer one", async () => {
  const pending = new Map();
  const source = (term, { signal }) => new Promise((resolve) => pending.set(term, { resolve, signal }));
  const { textIO } = listening(async ({ search }) => {
    const [old, fresh] = [search("a"), search("ab")];
    pending.get("ab").resolve(["abbey"]);
    pending.get("a").resolve(["apple"]);
    expect([await old, pending.get("a").signal.aborted]).toEqual([undefined, true]);
    return { picked: [0], among: await fresh };
  });
  expect(await textIO.newSearchInputReader(source).readAsync("Q")).toBe("abbey");
});

test("a blocking search refuses a source that gives a promise", () => {
  expect(() =>
    mockTextIO("a")
      .textIO.newSearchInputReader(async () => ["a"])
      .read("Q"),
  ).toThrow("Use the async form");
});

test.each([
  [(io) => io.newByteInputReader(), "127", 1, "127"],
  [(io) => io.newIntInputReader().withMinVal(5), "1", 1, "5"],
  [(io) => io.newIntInputReader().withRadix(16), "f", 1, "10"],
  [(io) => io.newIntInputReader(), "", 1, undefined],
  [(io) => io.newDoubleInputReader(), "1.1", -1, "0.1"],
  [(io) => io.newDecimalInputReader(), "0.50", -1, "-0.50"],
  [(io) => io.newDateInputReader(), "29 Feb 2032", 1, "2032-03-01"],
  [(io) => io.newDateInputReader(), "9999-12-31", 1, "9999-12-31"],
])("%s steps from %j by %i to %j", (make, typed, direction, stepped) => {
  expect(questionOf((io) => make(io).read("Q")).step(typed, direction)).toBe(stepped);
});

test("styled labels keep their colours, and no other control code", () => {
  const { terminal, textIO } = mockTextIO("1");
  textIO.newChoiceInputReader(["\x1b[31mred\x1b[2J"]).withStyledLabels().withHelp("Pick well").read("Q");
  expect(terminal.getRawOutput()).toBe("Pick well\nQ:\n  1: \x1b[31mred^[[2J\x1b[0m\nEnter your choice: 1\n");
});
