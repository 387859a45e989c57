import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { InvalidAnswerError, MissingAnswerError, MockTextTerminal, TextIO } from "../../entries/index.js";
import { thrownBy } from "../core/support.js";
import { readIn, readListIn } from "../support/mock.js";
import { MODES } from "../support/project.js";
import { newRun } from "./support.js";

function supplied(answers, inputs: string[] = [], noInput = false) {
  const terminal = new MockTextTerminal(inputs);
  return { terminal, textIO: new TextIO(terminal, { answers, noInput }) };
}
const answer = (make, given) => make(supplied({ q: given }).textIO).read("Q");
const answerList = (make, given) => make(supplied({ q: given }).textIO).readList("Q");
const string = (io) => io.newStringInputReader();
const int = (io) => io.newIntInputReader();

describe.each(MODES)("%s", (mode) => {
  test("the key is the item name, else the prompt's last line, whatever the case and punctuation", async () => {
    const { terminal, textIO } = supplied({ user_name: "ann", "HOW OLD": 30, ignored: 1, grosse: "L" });
    expect(await readIn(mode, string(textIO).withItemName("userName"), "Ignored")).toBe("ann");
    expect(await readIn(mode, int(textIO), "Ignored", "\x1b[1mHow old?\x1b[0m ")).toBe(30);
    expect(await readIn(mode, string(textIO), "Größe")).toBe("L");
    expect(terminal.getRawOutput()).toBe("");
  });

  test("each answer is used once, and then the person is asked", async () => {
    const { textIO } = supplied(
      new Map<string, unknown>([
        ["n", [1, "2"]],
        ["m", 5],
      ]),
      ["3", "6"],
    );
    const values = [];
    for (const key of "nnnmm") values.push(await readIn(mode, int(textIO), key));
    expect(values).toEqual([1, 2, 3, 5, 6]);
  });

  test("a list is text or an array, and an array of arrays holds successive lists", async () => {
    const { textIO } = supplied({ a: "x, y", b: ["x,y", "z"], c: [["x"], [], "y,z"] });
    const lists = [];
    for (const key of "abccc") lists.push(await readListIn(mode, string(textIO), key));
    expect(lists).toEqual([["x", "y"], ["x,y", "z"], ["x"], [], ["y", "z"]]);
  });

  test("an invalid answer names its key, source and reason, and nobody is asked", async () => {
    const { terminal, textIO } = supplied({ age: 5 }, ["30"]);
    const error = await readIn(mode, int(textIO).withMinVal(13), "Age").catch((error) => error);
    expect(error).toBeInstanceOf(InvalidAnswerError);
    expect(error).toMatchObject({ key: "Age", source: "code", prompt: "Age", code: "ERR_TEXTIO_INVALID_ANSWER" });
    expect(error.reason).toBe("Invalid value. Expected an integer value greater than or equal to 13.");
    expect(terminal.getReadCalls()).toBe(0);
  });

  test("without input, a question takes its default or names the variable to set", async () => {
    const terminal = new MockTextTerminal(["1"]);
    const textIO = newRun({ noInput: true }, terminal);
    expect(await readIn(mode, int(textIO).withDefaultValue(0), "A")).toBe(0);
    expect(await readIn(mode, int(textIO).optional(), "A")).toBeUndefined();
    const error = await readIn(mode, int(textIO).withItemName("maxSize"), "A").catch((error) => error);
    expect(error).toBeInstanceOf(MissingAnswerError);
    expect(error.message).toContain("Set TEXTIO_ANSWER_MAX_SIZE.");
    const missingFile = textIO.newPathInputReader().withKind("input-file").withDefaultValue("no-such-file");
    await expect(readIn(mode, missingFile, "In")).rejects.toThrow(/does not exist\. Set TEXTIO_ANSWER_IN\./);
    expect(terminal.getReadCalls()).toBe(0);
  });

  const form = (io) =>
    io
      .newForm()
      .field("a", int(io), "First")
      .field("b", int(io), "Second", { when: ({ a }) => a > 0 })
      .field("c", int(io), "Third")
      .withReview();

  test("a form goes back past supplied fields, and uses each answer once", async () => {
    const { textIO } = supplied({ b: [2, 20] }, ["1", "<", "0", "<", "5", "3", ""]);
    expect(await readIn(mode, form(textIO))).toEqual({ a: 5, b: 2, c: 3 });
  });

  test("a review is left out if nobody was asked, and otherwise can change a supplied answer", async () => {
    expect(await readIn(mode, form(supplied({ a: 1, b: 2, c: 3 }).textIO))).toEqual({ a: 1, b: 2, c: 3 });
    expect(await readIn(mode, form(supplied({ a: 1, b: 2 }, ["3", "3", "9", ""]).textIO))).toEqual({
      a: 1,
      b: 9,
      c: 3,
    });
  });

  test("a form's check refuses a supplied answer with an error", async () => {
    const checked = form(supplied({ a: 0, c: 3 }).textIO).withCheck(() => ({ field: "c", message: "No." }));
    await expect(readIn(mode, checked)).rejects.toMatchObject({ name: "InvalidAnswerError", key: "c", reason: "No." });
  });
});

test("a choice goes by label or value, never by its number", () => {
  const databases = [
    { label: "PostgreSQL", value: "pg" },
    { label: "SQLite", value: "lite" },
  ];
  const choice = (io) => io.newChoiceInputReader(databases);
  for (const given of ["SQLite", "sqlite", "lite", databases[1]]) expect(answer(choice, given)).toBe(databases[1]);
  expect(() => answer(choice, 2)).toThrow("Expected one of: 'PostgreSQL', 'SQLite'.");
  expect(answer((io) => int(io).withNumberedPossibleValues(2, 1), "01")).toBe(1);
  const levels = (io) => io.newEnumInputReader({ Low: 10, High: 20 });
  expect([answer(levels, "High"), answer(levels, 10)]).toEqual([20, 10]);
  expect(() =>
    answer(
      (io) =>
        choice(io)
          .withDisabled(() => false)
          .withDisabled((db) => db.value === "pg"),
      "pg",
    ),
  ).toThrow("unavailable");
});

test("a label that several entries share needs a rank", () => {
  const people = [{ name: "Ann" }, { name: "Ann" }];
  expect(() => answer((io) => io.newChoiceInputReader(people), "Ann")).toThrow("2 entries have this name");
  expect(answer((io) => io.newChoiceInputReader(people), "Ann #2")).toBe(people[1]);
});

test("booleans take true, false, yes and no, whatever the reader's own inputs", () => {
  const custom = (io) => io.newBooleanInputReader().withTrueInput("on").withFalseInput("off");
  expect([true, "FALSE", "yes", "no", "on"].map((given) => answer(custom, given))).toEqual([
    true,
    false,
    true,
    false,
    true,
  ]);
  expect(() => answer(custom, "maybe")).toThrow(InvalidAnswerError);
});

test("numbers are read in neutral form first, and then in the locale's", () => {
  const german = (io) => {
    io.getTextTerminal()
      .getProperties()
      .putAll({ "message.number.decimalMark": ",", "message.number.groupMarks": "." });
    return io;
  };
  const real = (io) => german(io).newDoubleInputReader();
  expect([answer(real, "1.5"), answer(real, "1,5"), answer((io) => int(german(io)), "1.000")]).toEqual([
    1.5, 1.5, 1000,
  ]);
  expect([answerList(real, "1.5,2"), answerList(real, "1,5;2")]).toEqual([
    [1.5, 2],
    [1.5, 2],
  ]);
  expect(() => answer((io) => int(german(io)), "1,000")).toThrow(InvalidAnswerError);
});

test("empty text is the default, and null is no value", () => {
  const reader = (io) => int(io).withDefaultValue(4).optional();
  expect([answer(reader, ""), answer(reader, null), answerList(int, null)]).toEqual([4, undefined, []]);
  expect(() => answer(int, null)).toThrow(InvalidAnswerError);
});

test("words are text or an array, and an object is no text", () => {
  const words = (io) => io.newWordsInputReader();
  expect([answer(words, 'a "b c"'), answer(words, ["a", "b c"])]).toEqual([
    ["a", "b c"],
    ["a", "b c"],
  ]);
  expect(() => answer(string, {})).toThrow("Expected one value");
});

test("keys that differ only in punctuation go by their exact spelling, or are refused", () => {
  const { textIO } = supplied({ "C++": 1, "C#": 2 });
  expect([int(textIO).read("C#"), int(textIO).read("C++")]).toEqual([2, 1]);
  expect(() => int(textIO).read("C")).toThrow("Several supplied answers fit");
});

test("a supplied secret reaches neither an error nor the echo", () => {
  const { terminal, textIO } = supplied({ pin: [["98765x"], "98765"] });
  terminal.getProperties().put("system.echo", true);
  const error = thrownBy(() => int(textIO).withInputMasking().readList("PIN"));
  expect([error.name, int(textIO).withInputMasking().read("PIN")]).toEqual(["InvalidAnswerError", 98765]);
  expect(inspect(error)).not.toContain("98765");
  expect(terminal.getOutput()).toBe("PIN: ********");
});

test("another TextIO on the same terminal has answers of its own", () => {
  const { terminal } = supplied({ n: 1 }, ["2"]);
  expect(int(new TextIO(terminal)).read("N")).toBe(2);
});
