import { expect, test } from "vitest";
import { converse, refusalOf, richTextIO, valueFor } from "./support.js";

const decimal = (io) => io.newDecimalInputReader();
const key = (io) => io.newKeyInputReader();

test.each([
  ["19.90", "19.90"],
  ["+007.", "7"],
  ["-.5", "-0.5"],
  ["-0.0", "0.0"],
  ["1.5e3", "1500"],
  ["15e-4", "0.0015"],
  ["9007199254740993.000000000000000001", "9007199254740993.000000000000000001"],
])("the decimal %j is %j", (input, value) => expect(valueFor(decimal, input)).toBe(value));

test("a decimal's range is exact, and its scale is never rounded to", () => {
  const bounded = (io) => decimal(io).withMinVal(-10).withMaxVal("0.3");
  expect(["0.300", "-9.99", "-10"].map((input) => valueFor(bounded, input))).toEqual(["0.300", "-9.99", "-10"]);
  for (const input of ["0.30000000000000000001", "-10.01", "2"])
    expect(refusalOf(bounded, input)).toContain("-10 and 0.3");
  expect(refusalOf((io) => decimal(io).withMaxScale(2), "1.005")).toContain("at most 2 digits after");
  expect(refusalOf(decimal, "1e999999999")).toContain("at most 1000000 digits");
  expect(valueFor((io) => decimal(io).withPossibleValues("1.50"), "1.5")).toBe("1.50");
});

test("a decimal follows the catalogue's mark, and its result does not", () => {
  const comma = (io) => {
    io.getTextTerminal().getProperties().put("message.number.decimalMark", ",");
    return decimal(io).withDefaultValue(1.5);
  };
  expect(converse(comma, "2,50")).toEqual({ value: "2.50", output: "Q [1,5]: 2,50" });
});

test("a key is a character or a name, and Enter gives the default if there is one", () => {
  const keys = ["é", " ", "Up", " y ", ""].map((input) => valueFor(key, input));
  expect(keys).toEqual(["é", " ", "up", "y", "enter"]);
  expect(valueFor((io) => key(io).withDefaultValue("n"), "")).toBe("n");
  expect(refusalOf(key, "yes")).toContain("Expected a single key.");
});

test("a key must match the pattern, and a rich terminal is asked for one key", () => {
  const { textIO, questions } = richTextIO("x", "", "down");
  expect(
    key(textIO)
      .withKeyPattern(/up|down/)
      .read(),
  ).toBe("down");
  expect(questions[2]).toMatchObject({
    mode: "key",
    errors: ["Invalid value.", "Expected a key that matches: up|down"],
  });
});
