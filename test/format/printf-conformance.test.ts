import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { sprintf } from "../../packages/format/index.js";
import { thrownBy } from "./thrown-by.js";

function recordedCases(path: string) {
  const lines = readFileSync(new URL(path, import.meta.url), "utf8")
    .trim()
    .split("\n");
  return lines.map((line) => JSON.parse(line, (_key, value) => (value?.bigint ? BigInt(value.bigint) : value)));
}

// Both files hold what String.format of JDK 17 did in the US locale. The second adds rare conversions and errors.
const cases = ["../fixtures/conformance/printf.jsonl", "./printf-jdk.jsonl"].flatMap(recordedCases);

test.each(cases.filter(({ error }) => !error))("$format gives $output, as on the JDK", ({ format, args, output }) => {
  expect(sprintf(format, ...args)).toBe(output);
});

test.each(cases.filter(({ error }) => error))("$format is refused, as the JDK does with $error", ({ format, args }) => {
  expect(format[thrownBy(() => sprintf(format, ...args)).position ?? -1]).toBe("%");
});
