import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { InputReader } from "../../entries/index.js";
import { parseProperties } from "../../packages/textio/parse-properties.js";
import { mockTextIO } from "../support/mock.js";
import { MODES } from "../support/project.js";

const recorded = (name: string) =>
  readFileSync(new URL(`../fixtures/conformance/${name}.jsonl`, import.meta.url), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

const VALUE_SETTINGS = /^with(DefaultValue|MinVal|MaxVal|\w*PossibleValues)$/;

function buildReader(textIO, { reader: type, values, calls }) {
  const reader = textIO[`new${type[0].toUpperCase()}${type.slice(1)}InputReader`](values);
  for (const [method, ...args] of calls) {
    const convert = (arg) => {
      if (arg?.checker) return InputReader[arg.checker]();
      return VALUE_SETTINGS.test(method) ? typed(type, arg) : arg;
    };
    reader[method](...args.map(convert));
  }
  return reader;
}

function typed(type: string, value) {
  if (Array.isArray(value)) return value.map((element) => typed(type, element));
  return type === "long" ? BigInt(value) : value;
}

test.each(MODES)("every recorded dialogue of Text-IO gives the same transcript and value, %s", async (mode) => {
  const cases = recorded("readers");
  expect(cases.length).toBeGreaterThan(100);
  for (const recording of cases) {
    const { terminal, textIO } = mockTextIO(...recording.inputs);
    const method = mode === "async" ? `${recording.method}Async` : recording.method;
    const read = async () => buildReader(textIO, recording)[method](...recording.prompt);
    const actual = await read().then(
      (value) => ({ value, output: terminal.getRawOutput() }),
      (error) => ({ error: error.name }),
    );
    const { error, value, output } = recording;
    const expected = error ? { error } : { value: typed(recording.reader, value), output };
    expect.soft(actual, JSON.stringify(recording)).toEqual(expected);
  }
});

test("every recorded properties text gives the JDK's entries", () => {
  const cases = recorded("properties");
  expect(cases.length).toBeGreaterThan(10);
  for (const { text, entries } of cases) {
    expect.soft(Object.fromEntries(parseProperties(text, expect.fail)), JSON.stringify(text)).toEqual(entries);
  }
});
