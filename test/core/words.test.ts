import fc from "fast-check";
import { expect, test } from "vitest";
import { joinWords, splitWords } from "../../packages/core/types/split-words.js";
import { mockTextIO } from "../support/mock.js";
import { refusalOf, valueFor } from "./support.js";

const words = (io) => io.newWordsInputReader();
const SEEDED = { seed: 7, numRuns: 2000 };

test.each([
  ["  a \t b ", ["a", "b"]],
  ["", []],
  ['say "two words" ""', ["say", "two words", ""]],
  ['name="a b"', ["name=a b"]],
  [String.raw`"\t\"\\\101\x41\u00e9\U0001F600\0"`, ['\t"\\AAé😀\0']],
  [String.raw`C:\new it's`, ["C:\\new", "it's"]],
])("%j splits into %j", (input, expected) => expect(valueFor(words, input)).toEqual(expected));

test.each([
  ['a "b', "not closed"],
  ['"b\\', "not closed"],
  ['"\\q"', "unknown escape"],
  ['"\\U00110000"', "unknown escape"],
])("%j is refused: %s", (input, reason) => expect(refusalOf(words, input)).toContain(reason));

test("exactly one word or quoted string can be asked for", () => {
  const one = (io) => words(io).withMinWords(1).withMaxWords(1);
  expect(valueFor(one, '"a b"')).toEqual(["a b"]);
  expect(refusalOf(one, "a b")).toContain("at most 1 word.");
  expect(refusalOf(one, "")).toContain("at least 1 word.");
});

test("words make no list of lists", () => {
  expect(() => words(mockTextIO("a").textIO).readList()).toThrow("cannot read a list");
});

const awkward = fc.string({
  unit: fc.oneof(fc.constantFrom(...'"\\ \tnxu07\ud800'), fc.string({ unit: "binary", maxLength: 1 })),
});

test("any words survive quoting and splitting", () => {
  fc.assert(
    fc.property(fc.array(awkward), (given) => void expect(splitWords(joinWords(given))).toEqual({ words: given })),
    SEEDED,
  );
});

test("any text gives words or a fault, and without quotes it only splits", () => {
  fc.assert(
    fc.property(awkward, (text) => {
      const split = splitWords(text);
      if (!text.includes('"')) expect(split).toEqual({ words: text.split(/\s+/).filter(Boolean) });
      else if ("words" in split) expect(split.words.join("").length).toBeLessThan(text.length);
      else expect(split.fault).toMatch(/^words\./);
    }),
    SEEDED,
  );
});
