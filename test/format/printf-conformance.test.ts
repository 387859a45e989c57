import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { sprintf } from "../../packages/format/index.js";

function recordedCases(path: string) {
  const lines = readFileSync(new URL(path, import.meta.url), "utf8")
    .trim()
    .split("\n");
  return lines.map((line) => JSON.parse(line, (_key, value) => (value?.bigint ? BigInt(value.bigint) : value)));
}

test.each(recordedCases("../fixtures/conformance/printf.jsonl"))(
  "$format gives $output, as on the JDK",
  ({ format, args, output }) => {
    expect(sprintf(format, ...args)).toBe(output);
  },
);
