import { join } from "node:path";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { MockTextTerminal, TextIO } from "../../entries/index.js";
import { AnswerSet, Unattended } from "../../packages/core/index.js";
import { readAnswersFile } from "../../packages/textio/answers/answers-file.js";
import { Recording } from "../../packages/textio/answers/recording.js";
import { makeProject } from "../support/project.js";

const GERMAN = { "message.number.decimalMark": ",", "message.boolean.true": "J", "message.date.order": "DMY" };
const TWINS = [{ name: "Ann", age: 1 }, { name: "Ann", age: 2 }, { name: "" }, { name: "a, b" }, { name: "2" }];

const awkward = fc.string({
  unit: fc.oneof(
    fc.constantFrom(..." \\\"'#=:,[]!*&-.~\n\t07"),
    fc.string({ unit: "binary", minLength: 1, maxLength: 1 }),
  ),
  maxLength: 6,
});
const line = fc.oneof(awkward, fc.constantFrom("null", "007", "1.10", "true", "", " "));
const real = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => String(value).replace(".", ","));
const one = (typed: fc.Arbitrary<string>) => typed.map((text) => [text]);
const string = (io) => io.newStringInputReader().withMinLength(0);

/** Each way to ask, with the lines that a person with a German catalogue might type for it. */
const QUESTIONS: [(io, key: string) => unknown, fc.Arbitrary<string[]>][] = [
  [(io, key) => string(io).read(key), one(line)],
  [(io, key) => string(io).withInputTrimming(false).read(key), one(line)],
  [(io, key) => string(io).withDefaultValue(" padded ").read(key), one(line)],
  [(io, key) => string(io).optional().read(key), one(line)],
  [(io, key) => string(io).readList(key), one(line)],
  [(io, key) => string(io).withDefaultValue("a,b").readList(key), one(line)],
  [(io, key) => io.newBooleanInputReader().read(key), one(fc.constantFrom("j", "n"))],
  [(io, key) => io.newBigIntInputReader().withRadix(16).read(key), one(fc.bigInt().map((value) => value.toString(16)))],
  [
    (io, key) => io.newDoubleInputReader().readList(key),
    one(fc.array(real, { maxLength: 3 }).map((all) => all.join(";"))),
  ],
  [(io, key) => io.newDecimalInputReader().read(key), one(real)],
  [(io, key) => io.newDateInputReader().read(key), one(fc.constantFrom("3.4.2031", "1 May 1999"))],
  [
    (io, key) => io.newChoiceInputReader(TWINS).withDefaultValue(TWINS[0]).read(key),
    one(fc.constantFrom(..."12345", "")),
  ],
  [(io, key) => io.newChoiceInputReader(TWINS).readList(key), one(fc.subarray([..."12345"]).map(String))],
  [(io, key) => io.newEnumInputReader({ A: "B", B: "A" }).read(key), one(fc.constantFrom("1", "2"))],
  [
    (io, key) => io.newWordsInputReader().read(key),
    one(fc.array(awkward, { maxLength: 3 }).map((all) => all.map((word) => JSON.stringify(word)).join(" "))),
  ],
  [(io, key) => io.newKeyInputReader().read(key), one(fc.constantFrom("", " ", "up", "é", "\t"))],
  [(io, key) => io.newPathInputReader().read(key), one(awkward.map((name) => `"x${name.replaceAll("\0", "")}"`))],
  [
    (io, key) => io.newTextInputReader().read(key),
    fc.array(line, { maxLength: 3 }).map((lines) => [" x", ...lines.map((text) => `-${text}`), "."]),
  ],
  [
    (io, key) =>
      io
        .newGenericInputReader((text) => ({ value: { text } }))
        .withDefaultValue({ text: "d" })
        .read(key),
    one(line),
  ],
  [(io, key) => io.newGenericInputReader((text) => ({ value: text.length })).read(key), one(line)],
  [
    (io, key) =>
      io
        .newForm()
        .field(key, string(io).withDefaultValue("d").optional(), "A")
        .field("branch", string(io), "B", { when: (answers) => answers[key] === "x" })
        .field("last", io.newIntInputReader(), "C")
        .read(),
    fc.constantFrom(["x", "b", "1"], ["x", "b", "<", "<", "y", "2"], ["y", "<", " ", "3"], ["", "<", "x", "c", "4"]),
  ],
];

const key = fc.oneof(
  fc.constantFrom("Name", "name?", "$version", "<<", "list[0]", "__proto__", "名前"),
  awkward.map((text) => `k${text}`),
);
const step = fc.oneof(...QUESTIONS.map(([ask, typed]) => fc.record({ ask: fc.constant(ask), typed, key })));

test.each(["json", "yaml", "properties"])("a recording in %s replays to the same results in another locale", (type) => {
  const file = join(makeProject(), `answers.${type}`);
  // Each recording would otherwise leave a listener for the end of the process.
  const once = vi.spyOn(process, "once").mockReturnValue(process);
  onTestFinished(() => once.mockRestore());
  fc.assert(
    fc.property(fc.array(step, { minLength: 1, maxLength: 6 }), (steps) => {
      const person = new TextIO(new MockTextTerminal(steps.flatMap(({ typed }) => typed)));
      person.getTextTerminal().getProperties().putAll(GERMAN);
      person.answerFrom(new Unattended({ sources: [], noInput: false, recorder: new Recording(file, []) }));
      const results = steps.map(({ ask, key }) => ask(person, key));

      const answers = new AnswerSet(readAnswersFile(file));
      const nobody = new TextIO(new MockTextTerminal());
      nobody.answerFrom(new Unattended({ sources: [answers], noInput: false }));
      expect(steps.map(({ ask, key }) => ask(nobody, key))).toEqual(results);
      expect(answers.unusedKeys()).toEqual([]);
    }),
    { seed: 5, numRuns: 300 },
  );
});
