import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import {
  ConfigurationError,
  InputReader,
  InputTooLongError,
  ReadAbortedError,
  ReadTimeoutError,
  TooManyAttemptsError,
} from "../../entries/index.js";
import { mockTextIO, readIn, readListIn } from "../support/mock.js";
import { MODES } from "../support/project.js";
import { converse, refusalOf, richTextIO, thrownBy, valueFor } from "./support.js";

const string = (io) => io.newStringInputReader();
const int = (io) => io.newIntInputReader();

describe.each(MODES)("%s", (mode) => {
  test("a reader can be used again, and a prompt may be lines or an array", async () => {
    const { terminal, textIO } = mockTextIO("1", "2");
    const reader = int(textIO);
    expect([await readIn(mode, reader, "One", "Two"), await readIn(mode, reader, ["A", "B"] as never)]).toEqual([1, 2]);
    expect(terminal.getRawOutput()).toBe("One\nTwo: 1\nA\nB: 2\n");
  });

  test("withListSeparator splits at that text alone", async () => {
    const { textIO } = mockTextIO("a,b; c", "1  2 3");
    expect(await readListIn(mode, string(textIO).withListSeparator(";"))).toEqual(["a,b", "c"]);
    expect(await readListIn(mode, int(textIO).withListSeparator(" "))).toEqual([1, 2, 3]);
  });

  test("list checkers see the whole list", async () => {
    const { terminal, textIO } = mockTextIO("", "1,1", "1,2");
    const reader = int(textIO)
      .withValueListChecker(InputReader.nonEmptyListChecker())
      .withValueListChecker(InputReader.noDuplicatesChecker());
    expect(await readListIn(mode, reader, "Q")).toEqual([1, 2]);
    expect(terminal.getOutput()).toMatch(/at least one element[\s\S]*Duplicate values/);
  });

  test("a single attempt reports its failure and does not ask again", async () => {
    const { terminal, textIO } = mockTextIO("x", "1");
    const error = await readIn(mode, int(textIO).withMaxAttempts(1), "Age").catch((error) => error);
    expect(error).toBeInstanceOf(TooManyAttemptsError);
    expect(error).toMatchObject({
      attempts: 1,
      prompt: "Age",
      errors: ["Invalid value.", "Expected an integer value."],
    });
    expect(terminal.getReadCalls()).toBe(1);
  });

  test("a timeout gives the default, else nothing if optional, else an error, and the next read works", async () => {
    const { textIO } = mockTextIO({ timeout: true }, { timeout: true }, { timeout: true }, "4");
    const reader = () => int(textIO).withTimeout(60_000);
    expect(await readIn(mode, reader().withDefaultValue(7))).toBe(7);
    expect(await readIn(mode, reader().optional())).toBeUndefined();
    await expect(readIn(mode, reader())).rejects.toThrow(ReadTimeoutError);
    expect(await readIn(mode, reader())).toBe(4);
  });

  test("an aborted signal ends the read before anything is printed", async () => {
    const { terminal, textIO } = mockTextIO("1");
    const error = await readIn(mode, int(textIO).withSignal(AbortSignal.abort("why")), "Q").catch((error) => error);
    expect(error).toBeInstanceOf(ReadAbortedError);
    expect([error.payload, terminal.getRawOutput()]).toEqual(["why", ""]);
  });

  test("optional gives undefined for an empty answer, unless there is a default", async () => {
    const { textIO } = mockTextIO("", " ", "");
    expect(await readIn(mode, int(textIO).optional())).toBeUndefined();
    expect(await readListIn(mode, int(textIO).optional())).toBeUndefined();
    expect(await readIn(mode, int(textIO).optional().withDefaultValue(3))).toBe(3);
  });

  test.each([
    ["zod", z.string().min(3, "Too short.").transform(Number)],
    ["valibot", v.pipe(v.string(), v.minLength(3, "Too short."), v.transform(Number))],
  ])("a schema of %s refuses in its own words and gives its output", async (_, schema) => {
    const { terminal, textIO } = mockTextIO("1", "123", "100,200");
    expect(await readIn(mode, string(textIO).withSchema(schema), "Q")).toBe(123);
    expect(terminal.getOutput()).toBe("Q: 1\nInvalid value.\nToo short.\nQ: 123");
    expect(await readListIn(mode, string(textIO).withSchema(schema))).toEqual([100, 200]);
  });

  test("a reader's properties hold during its read, the error prefix during a refusal, and neither after", async () => {
    const { terminal, textIO } = mockTextIO("x", "1");
    terminal.getProperties().putAll({ "loud.prompt.bold": true, "error.prompt.italic": true });
    await readIn(mode, int(textIO).withPropertiesPrefix("loud"), "Q");
    terminal.print("after");
    const styleOf = (text) => terminal.getSpans().find((span) => span.text.includes(text))?.style;
    expect(styleOf("Q: ")).toMatchObject({ bold: true });
    expect(styleOf("Invalid")).toMatchObject({ bold: true, italic: true });
    expect(styleOf("after")?.bold).toBeFalsy();
  });

  test("a configurator's properties are restored after an error", async () => {
    const { terminal, textIO } = mockTextIO();
    const reader = int(textIO).withPropertiesConfigurator((properties) => properties.setPromptColor("red"));
    await expect(readIn(mode, reader, "Q")).rejects.toMatchObject({ code: "ERR_TEXTIO_END_OF_INPUT", prompt: "Q" });
    expect(terminal.getSpans()[0].style.color).toBeDefined();
    expect(terminal.getProperties().getString("prompt.color")).toBeUndefined();
  });
});

test("string lengths count graphemes", () => {
  const two = (io) => string(io).withMinLength(2).withMaxLength(2);
  expect(valueFor(two, "👨‍👩‍👧e\u0301")).toBe("👨‍👩‍👧e\u0301");
  expect(refusalOf(two, "👨‍👩‍👧")).toContain("at least 2 characters");
  expect(refusalOf(two, "abc")).toContain("at most 2 characters");
});

test("a pattern must match the whole answer, whatever its flags", () => {
  for (const pattern of ["a|ab", /a|ab/g, /^A|AB$/im]) {
    expect(valueFor((io) => string(io).withPattern(pattern), "ab")).toBe("ab");
    expect(refusalOf((io) => string(io).withPattern(pattern), "abc")).toContain("Expected format");
  }
});

test("withIgnoreCase and withEqualsFunc return the program's own spelling", () => {
  expect(valueFor((io) => string(io).withPossibleValues("Red").withIgnoreCase(), "RED")).toBe("Red");
  const byInitial = (io) =>
    string(io)
      .withPossibleValues("red", "blue")
      .withEqualsFunc((a, b) => a[0] === b[0]);
  expect(valueFor(byInitial, "b")).toBe("blue");
});

test("the last call decides how possible values are shown, and each takes an iterable", () => {
  const inline = (io) =>
    int(io)
      .withNumberedPossibleValues(1, 2)
      .withInlinePossibleValues(new Set([5, 6]));
  expect(converse(inline, "6")).toEqual({ value: 6, output: "Q (5, 6): 6" });
  expect(valueFor((io) => int(io).withPossibleValues(1).withNumberedPossibleValues([5, 6]), "2")).toBe(6);
});

test("trimming and prompt adjustments can be turned off", () => {
  expect(valueFor((io) => string(io).withInputTrimming(false), " a ")).toBe(" a ");
  expect(converse((io) => int(io).withDefaultValue(1).withPromptAdjustments(false), "2").output).toBe("Q 2");
});

test("a formatter shows the default and the entries, and its label can be typed", () => {
  const sized = (io) => int(io).withValueFormatter((size) => `${size} GB`);
  expect(converse((io) => sized(io).withDefaultValue(8), "").output).toBe("Q [8 GB]:");
  expect(valueFor((io) => sized(io).withPossibleValues(8, 16), "16 GB")).toBe(16);
});

test("the item name reaches refusals, providers and checkers", () => {
  const named = (io) => int(io).withItemName("age");
  expect(refusalOf(named, "x")).toContain("Invalid value for 'age'.");
  const tell = (...args) => args.filter((arg) => typeof arg !== "object").join("|");
  expect(refusalOf((io) => named(io).withParseErrorMessagesProvider(tell), "x")).toBe("Q: x\nx|age\nQ:");
  expect(refusalOf((io) => named(io).withValueChecker(tell), "4")).toContain("4|age");
  const numbered = (io) => named(io).withNumberedPossibleValues(7, 8).withInvalidIndexErrorMessagesProvider(tell);
  expect(refusalOf(numbered, "3")).toContain("3|age|1|2");
});

test("withRadix reads, shows and bounds numbers in that base, without a prefix", () => {
  const hex = (io) => int(io).withRadix(16).withMaxVal(255);
  expect(valueFor(hex, "-Ff")).toBe(-255);
  expect(refusalOf(hex, "0x1f")).toMatch(/equal to ff\.\nWrite it in base 16/);
  expect(valueFor((io) => io.newBigIntInputReader().withRadix(36), "z".repeat(40))).toBe(36n ** 40n - 1n);
});

test("a character is one grapheme within its range", () => {
  expect(valueFor((io) => io.newCharInputReader(), "🇫🇷")).toBe("🇫🇷");
  expect(refusalOf((io) => io.newCharInputReader().withMinVal("a").withMaxVal("f"), "g")).toContain("between a and f");
});

test("an enum shows names and gives members, in each presentation", () => {
  enum Size {
    Small = 5,
    Large = 9,
  }
  expect(converse((io) => io.newEnumInputReader(Size), "2")).toMatchObject({
    value: 9,
    output: expect.stringMatching(/1: Small\n2: Large\nE/),
  });
  expect(valueFor((io) => io.newEnumInputReader(Size).withAllValues(), "Small")).toBe(5);
  expect(converse((io) => io.newEnumInputReader({ A: "a" }).withAllValuesInline(), "A")).toEqual({
    value: "a",
    output: "Q (A): A",
  });
});

test("a choice shows hints and groups, and refuses a disabled entry with its reason", () => {
  const plans = [{ name: "Free" }, { name: "Pro" }];
  const choice = (io) =>
    io
      .newChoiceInputReader(plans)
      .withHints(({ name }) => (name === "Free" ? "no card" : undefined))
      .withGroups(() => "Plans")
      .withDisabled(({ name }) => name === "Pro" && "sold out");
  const { value, output } = converse(choice, "2", "1");
  expect(value).toBe(plans[0]);
  expect(output).toContain("Plans\n1: Free - no card\n2: Pro (sold out)");
  expect(output).toContain("cannot be chosen: sold out");
});

test("an object without a prototype can be the default", () => {
  const bare = Object.assign(Object.create(null), { name: "bare" });
  expect(valueFor((io) => io.newChoiceInputReader([bare]).withDefaultValue(bare), "")).toBe(bare);
});

test("a generic reader refuses with its parser's errors or exception", () => {
  const json = (io) =>
    io.newGenericInputReader((text) => (text === "?" ? { errors: "No." } : { value: JSON.parse(text) }));
  expect(valueFor(json, "[1]")).toEqual([1]);
  expect(refusalOf(json, "?")).toBe("Q: ?\nNo.\nQ:");
  expect(refusalOf(json, "{")).toContain("JSON");
});

test("initial input and completions reach a rich terminal, and in a list Tab completes the last entry", () => {
  const { textIO, questions } = richTextIO("a", "a");
  const reader = string(textIO).withInitialInput("ap").withCompletions(["Äpfel", "pear"]);
  reader.read();
  reader.readList();
  expect([questions[0].initialInput, questions[0].complete?.("ap")]).toEqual(["ap", ["Äpfel"]]);
  expect(questions[1].complete?.("x, pe")).toEqual(["x, pear"]);
});

test("a drawn optional list has an entry for none", () => {
  const { textIO, questions } = richTextIO({ picked: [2] }, { picked: [1] });
  const reader = textIO.newEnumInputReader(["a", "b"]).optional();
  expect([reader.read(), reader.read()]).toEqual([undefined, "b"]);
  expect(questions[0].choices?.label(2)).toBe("(none)");
});

test("a reply with impossible indexes is refused", () => {
  const { textIO, questions } = richTextIO({ picked: [2] }, { picked: [] }, { picked: [0, 1] }, { back: true }, "2");
  expect(textIO.newEnumInputReader(["a", "b"]).read()).toBe("b");
  expect(questions).toHaveLength(5);
});

test("an answer past 16 MiB is an error", () => {
  expect(() => valueFor(string, "x".repeat(2 ** 24 + 1))).toThrow(InputTooLongError);
});

test.each<[string, (io) => { read(): unknown }]>([
  ["a default out of range", (io) => int(io).withMinVal(5).withDefaultValue(1)],
  ["a default that is not possible", (io) => int(io).withPossibleValues(1).withDefaultValue(2)],
  ["a default that a checker refuses", (io) => int(io).withValueChecker(String).withDefaultValue(2)],
  ["a minimum above the maximum", (io) => int(io).withMinVal(2).withMaxVal(1)],
  ["no possible value", (io) => int(io).withPossibleValues([])],
  ["a possible value out of range", (io) => int(io).withMaxVal(5).withPossibleValues(1, 6)],
  ["an empty possible value", (io) => string(io).withPossibleValues("a", "")],
  ["a possible value that is no string", (io) => string(io).withPossibleValues(["a", ["b"]])],
  ["a possible value that is too short", (io) => string(io).withMinLength(2).withPossibleValues("ab", "c")],
  ["a possible value that is too long", (io) => string(io).withMaxLength(1).withPossibleValues("a", "bc")],
  ["a possible value against the pattern", (io) => string(io).withPattern("a+").withPossibleValues("a", "b")],
  ["a fraction as a whole number", (io) => int(io).withMinVal(1.5)],
  ["equal yes and no", (io) => io.newBooleanInputReader().withTrueInput("n")],
  ["a broken pattern", (io) => string(io).withPattern("(")],
  ["no attempts", (io) => int(io).withMaxAttempts(0)],
  ["radix 37", (io) => int(io).withRadix(37)],
  ["an empty separator", (io) => int(io).withListSeparator("")],
  ["a schema that is none", (io) => int(io).withSchema({})],
])("%s is a ConfigurationError, before anything is asked", (_, make) => {
  const { terminal, textIO } = mockTextIO("1");
  expect(thrownBy(() => make(textIO).read())).toBeInstanceOf(ConfigurationError);
  expect(terminal.getRawOutput()).toBe("");
});
