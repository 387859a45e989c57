import { describe, expect, test } from "vitest";
import {
  ConfigurationError,
  MockTextTerminal,
  ReadAbortedError,
  StringInputReader,
  TextIO,
} from "../../entries/index.js";
import { TestTerminal } from "../../entries/testing.js";
import { mockTextIO } from "../support/mock.js";

const ANNS = [
  { value: "first", label: "Ann" },
  { value: "second", label: "Ann" },
];
const CROSSED = [
  { value: "b", label: "a" },
  { value: "c", label: "b" },
];

describe.each(["ask", "askAsync"])("%s", (way) => {
  test.each([
    ["a label that two values share is refused", "choice", [ANNS], ["Ann", "2"], "second"],
    ["a name that fits two values but for case is refused", "choice", [["AB", "Ab"]], ["ab", "Ab"], "Ab"],
    ["a value that is listed twice is taken by name", "choice", [["a", "a"]], ["a"], "a"],
    ["labels in other digits are not numbered", "choice", [["２", "１"]], ["１"], "１"],
    ["matches whose labels are numbers are not numbered", "search", [() => [3, 1]], ["x", "1"], 1],
    ["a match's label comes before another's value", "search", [() => CROSSED], ["x", "b"], "c"],
    ["a label that two matches share is refused", "search", [() => ANNS], ["x", "Ann", "2"], "second"],
    ["an empty default stands in an optional list", "choices", [["a"], { default: [], optional: true }], [""], []],
    ["an option that is undefined clashes with nothing", "choices", [["a"], { list: undefined }], ["1"], ["a"]],
  ])("%s", async (_, name, args, inputs, value) => {
    const { terminal, textIO } = mockTextIO(...inputs);
    expect(await textIO[way][name]("Q", ...args)).toEqual(value);
    expect(terminal.getReadCalls()).toBe(inputs.length);
  });

  test("a check that quotes the value of a masked choice does not show it", async () => {
    const { terminal, textIO } = mockTextIO("1", "2");
    const check = (key) => key === "b" || `${key} has expired`;
    await textIO[way].choice("Q", [{ value: "sk-12345", label: "prod" }, "b"], { mask: true, check });
    expect(terminal.getOutput()).toContain("******** has expired");
  });

  test.each([[(text) => text.length], [(text) => text.match(/a/)]])("the check %s is a mistake", async (check) => {
    const asking = async () => mockTextIO("a").textIO[way].string("Q", { check });
    await expect(asking()).rejects.toThrow(ConfigurationError);
  });
});

test("the defaults of a long list are found without a pass for each", () => {
  const values = Array.from({ length: 2000 }, (_, index) => `item ${index}`);
  let comparisons = 0;
  const chosen = mockTextIO("")
    .textIO.newChoiceInputReader(values)
    .withEqualsFunc((a, b) => ++comparisons > 0 && a === b)
    .withDefaultValues(values)
    .readList("Q");
  expect(chosen).toEqual(values);
  expect(comparisons).toBeLessThan(20 * values.length);
});

test("a timeout ends the wait for a source, and aborts its signal", async () => {
  let given: AbortSignal | undefined;
  const source = (_, { signal }) => new Promise<string[]>(() => (given = signal));
  expect(await mockTextIO("x").textIO.askAsync.search("Q", source, { timeout: 20, default: "a" })).toBe("a");
  expect(given?.aborted).toBe(true);
});

test("the read's signal ends the wait for a source, and reaches it", async () => {
  const reading = new AbortController();
  let given: AbortSignal | undefined;
  const source = (_, { signal }) => {
    given = signal;
    queueMicrotask(() => reading.abort());
    return new Promise<string[]>(() => {});
  };
  const search = mockTextIO("x").textIO.askAsync.search("Q", source, { signal: reading.signal });
  await expect(search).rejects.toThrow(ReadAbortedError);
  expect(given?.aborted).toBe(true);
});

test("a subclass of a reader may have a describeAs of its own", () => {
  class Mine extends StringInputReader {
    #noun = "";
    describeAs(noun: string) {
      this.#noun = noun;
      return this.withItemName(this.#noun);
    }
  }
  expect(new Mine(mockTextIO("a").textIO).describeAs("name").read("Q")).toBe("a");
});

const unattended = (answers = {}) => new TextIO(new MockTextTerminal(), { answers, noInput: true }).ask;

test("an empty list is a default like any other", () => {
  expect(unattended().choices("Q", ["a"], { default: [] })).toEqual([]);
  expect(() => unattended().choices("Q", ["a"], { default: [], nonEmpty: true })).toThrow(/default of "Q" is refused/);
  expect(mockTextIO({ timeout: true }).textIO.ask.int("Q", { list: true, default: [], timeout: 9000 })).toEqual([]);
});

test("errors name the entries of a masked choice by their labels, and a value still answers", () => {
  const choose = (answers) => unattended(answers).choice("Q", [{ value: "sk-12345", label: "prod" }], { mask: true });
  for (const answers of [{}, { Q: "other" }]) {
    expect(() => choose(answers)).toThrow(/^(?!.*sk-12345).*'prod'/s);
  }
  expect(choose({ Q: "sk-12345" })).toBe("sk-12345");
});

test("a default that is disabled does not start ticked", () => {
  const { ask } = new TextIO(new TestTerminal().press("enter"));
  expect(ask.choices("Q", [{ value: "a", disabled: true }, "b"], { default: ["a", "b"] })).toEqual(["b"]);
});
