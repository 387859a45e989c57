import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { EndOfInputError } from "../../entries/index.js";
import { mockTextIO, readIn, readListIn } from "../support/mock.js";
import { MODES } from "../support/project.js";
import { converse, refusalOf, richTextIO, thrownBy, valueFor } from "./support.js";

const int = (io) => io.newIntInputReader();
const double = (io) => io.newDoubleInputReader();
const boolean = (io) => io.newBooleanInputReader();

test.each(["12abc", "1e2", "0x1f", "10, 70", "", "1.0", "1,00", ",100", "1,000,00", "--1", "+"])(
  "%j is not an integer",
  (input) => expect(refusalOf(int, input)).toContain("Expected an integer value."),
);

test("integers take well-formed grouping and full-width digits, and have no negative zero", () => {
  expect(["1,000", "-1,234,567", "１２", "-0"].map((input) => valueFor(int, input))).toEqual([1000, -1234567, 12, 0]);
});

test("a long is exact", () => {
  expect(valueFor((io) => io.newLongInputReader().withMinVal(0), "9007199254740993")).toBe(9007199254740993n);
});

test.each([
  ["Byte", "128", "-128 and 127"],
  ["Short", "-32769", "-32768 and 32767"],
  ["Int", "2147483648", "-2147483648 and 2147483647"],
  ["Long", "9223372036854775808", "-9223372036854775808 and 9223372036854775807"],
  ["Float", "1e39", "-3.4028235e+38 and 3.4028235e+38"],
  ["Double", "1e309", "-1.7976931348623157e+308 and 1.7976931348623157e+308"],
])("a number beyond the range of a %s is told the range", (type, input, range) => {
  expect(refusalOf((io) => io[`new${type}InputReader`](), input)).toContain(`between ${range}.`);
});

test("a whole number of more than a million digits is refused", () => {
  expect(refusalOf((io) => io.newBigIntInputReader(), "9".repeat(1_000_001))).toContain("at most 1000000 digits");
});

test.each(["NaN", "Infinity", "1d", "1f", "0x1p3", "", "."])("%j is not a double", (input) => {
  expect(refusalOf(double, input)).toContain("Expected a double value.");
});

test("a real number takes only the decimal mark, and says so", () => {
  expect(refusalOf(double, "1,5")).toContain("Use '.' as the decimal mark");
  expect(valueFor(double, "１．５")).toBe(1.5);
  expect(valueFor((io) => io.newFloatInputReader(), "0.1")).toBe(0.1);
});

test("a whole double is shown without a fraction", () => {
  expect(converse((io) => double(io).withDefaultValue(10), "").output).toBe("Q [10]:");
});

test("yes and no work in any case, but only with the stock inputs", () => {
  expect(["YES", "y", "No", "N"].map((input) => valueFor(boolean, input))).toEqual([true, true, false, false]);
  expect(refusalOf(boolean, "Yno")).toContain("Expected: Y / N");
  const custom = (io) => boolean(io).withTrueInput("on").withFalseInput("off");
  expect(valueFor(custom, "OFF")).toBe(false);
  expect(refusalOf(custom, "yes")).toContain("Expected: on / off");
});

test("a default of 0, false or empty text is shown and returned", () => {
  expect(converse((io) => int(io).withDefaultValue(0), "")).toEqual({ value: 0, output: "Q [0]:" });
  expect(converse((io) => boolean(io).withDefaultValue(false), "")).toEqual({ value: false, output: "Q (Y/N) [N]:" });
  expect(converse((io) => io.newStringInputReader().withDefaultValue(""), "")).toEqual({ value: "", output: "Q []:" });
});

test("an escape sequence in a label or a quoted answer is shown as text", () => {
  const { output } = converse((io) => io.newChoiceInputReader(["\x1b[2J<b>"]).withHints(() => "\x07"), "1");
  expect(output).toContain("1: ^[[2J<b> - ^G");
  const quoting = (io) => io.newStringInputReader().withValueChecker((text) => `Not ${text}.`);
  expect(refusalOf(quoting, "\x1b[2J")).toContain("Not ^[[2J.");
});

describe.each(MODES)("%s", (mode) => {
  test("the end of input never picks the default", async () => {
    await expect(readIn(mode, int(mockTextIO().textIO).withDefaultValue(1))).rejects.toThrow(EndOfInputError);
  });

  const quote = (value) => `Bad: ${value}`;
  const quoteUnlessDefault = (value) => (value === "98765" ? undefined : quote(value));
  const quotingSchema = { "~standard": { validate: (value) => ({ issues: [{ message: quote(value) }] }) } };
  test.each<[string, string, (io) => unknown, boolean?]>([
    [
      "a default and a checker",
      "98765x",
      (io) => io.newStringInputReader().withDefaultValue("98765").withValueChecker(quoteUnlessDefault),
    ],
    ["a checker that sees another spelling", "98,765", (io) => int(io).withValueChecker(quote)],
    [
      "a checker that quotes one word",
      "a 98765",
      (io) => io.newWordsInputReader().withValueChecker((words) => quote(words[1])),
    ],
    ["a parse error provider", "98765x", (io) => int(io).withParseErrorMessagesProvider(quote)],
    ["a parser's exception", "x98765", (io) => io.newGenericInputReader((text) => ({ value: JSON.parse(text) }))],
    ["a schema", "098765", (io) => int(io).withSchema(quotingSchema)],
    ["a list's entry", "1,98765x", int, true],
    ["a list checker", "098765,2", (io) => int(io).withValueListChecker(quote), true],
    ["a bad default", "", (io) => int(io).withMaxVal(5).withDefaultValue(98765)],
  ])("a secret appears nowhere with %s", async (_, input, make, list) => {
    const { terminal, textIO } = mockTextIO(input);
    const reader = make(textIO).withInputMasking().withMaxAttempts(1);
    const error = await (list ? readListIn : readIn)(mode, reader, "PIN").catch((error) => error);
    expect(error.name).toMatch(/TooManyAttempts|Configuration/);
    expect(terminal.getRawOutput() + inspect(error)).not.toMatch(/98,?765/);
  });
});

test("an aborted masked read keeps no typed text", () => {
  const { terminal, textIO } = mockTextIO({ key: "ctrl X", typed: "secret" });
  terminal.registerHandler("ctrl X", () => ({ action: "abort", payload: 1 }));
  expect(thrownBy(() => textIO.newStringInputReader().withInputMasking().read())).toMatchObject({ partialInput: "" });
});

test("a rich terminal is told no secret", () => {
  const { textIO, questions } = richTextIO("");
  const reader = textIO.newStringInputReader().withInputMasking().withDefaultValue("hunter2");
  expect(reader.withInitialInput("hunter2").withCompletions(["hunter2"]).read()).toBe("hunter2");
  expect(JSON.stringify(questions)).not.toContain("hunter2");
  expect(questions[0].complete).toBeUndefined();
});
