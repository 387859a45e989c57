import { readFileSync, rmSync, writeFileSync } from "node:fs";
import Ajv from "ajv";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { MockTextTerminal } from "../../entries/index.js";
import { answersFile, FORMATS, newRun } from "../answers/support.js";
import { readIn } from "../support/mock.js";
import { MODES } from "../support/project.js";
import { catchWarnings } from "./support.js";

const SECRET = "Xk9-s3cret";
const VALUES = [
  { type: "string", minLength: 2 },
  { type: "string", default: "dev" },
  { type: "string", writeOnly: true },
  { type: ["integer", "null"], minimum: 2, default: 3 },
  { type: "number", exclusiveMinimum: 1 },
  { type: "boolean" },
  { enum: ["a", "b"] },
  { const: 7 },
  { anyOf: [{ type: "integer" }, { const: "a" }] },
  { type: "array", items: { enum: ["a", "b"] }, uniqueItems: true },
  { type: "array", items: { type: "integer" }, minItems: 1, maxItems: 2 },
];
const LINES = ["", "", " ", "y", "y", "n", "1", "2", "3", "a", "a,b", "$empty", "x: #y", "<"];

const { object: schemas } = fc.letrec((tie) => ({
  object: fc
    .dictionary(fc.constantFrom("a", "b", "ab", "a1", "toString"), fc.tuple(tie("value"), fc.boolean()), {
      minKeys: 1,
      maxKeys: 3,
    })
    .map((members) => ({
      type: "object",
      properties: Object.fromEntries(Object.entries(members).map(([key, [schema]]) => [key, schema])),
      required: Object.keys(members).filter((key) => members[key][1]),
    })),
  value: fc.oneof(
    { maxDepth: 3 },
    { arbitrary: fc.constantFrom(...VALUES), weight: 4 },
    tie("object"),
    tie("object").map((object) => ({ anyOf: [object, { type: "null" }] })),
    {
      arbitrary: fc
        .tuple(tie("object"), fc.nat(2))
        .map(([items, minItems]) => ({ type: "array", items, minItems, maxItems: 3 })),
      weight: 2,
    },
    fc.tuple(tie("object"), tie("object")).map((branches) => ({
      oneOf: branches.map(({ properties, required }, at) => ({
        properties: { kind: { const: "ab"[at] }, ...properties },
        required: ["kind", ...required],
      })),
    })),
  ),
}));

/** Types at random, goes back, and chooses any row of the review a few times. */
function person(seed: number) {
  const terminal = new MockTextTerminal([]);
  let [state, changes] = [seed, 0];
  const below = (limit: number) => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return (state >>> 12) % limit;
  };
  const read = (masking: boolean) => {
    if (masking) return SECRET;
    const rows = /\* 1: Accept\n((?:\d+: .*\n)*).*$/.exec(terminal.getOutput().slice(-8000).replace(/^ +/gm, ""))?.[1];
    if (rows === undefined) return LINES[below(LINES.length)];
    return changes++ < 4 ? String(1 + below(rows.split("\n").length)) : "1";
  };
  return Object.assign(terminal, { read, readAsync: async (masking: boolean) => read(masking) });
}

function secretsIn(value: unknown, path: string[] = []): [string, string][] {
  if (value === SECRET) return [[path.join("_").toUpperCase(), SECRET]];
  return Object(value) === value
    ? Object.entries(value as object).flatMap(([key, inner]) => secretsIn(inner, [...path, key]))
    : [];
}

test.each(MODES)(
  "any walk through any schema gives a result that passes it and replays, %s",
  async (mode) => {
    const warnings = catchWarnings();
    const records = FORMATS.map((format) => answersFile(`record.${format}`));
    const [memory, output] = [answersFile("memory.json"), answersFile("result.json")];
    const ajv = new Ajv({ strict: false, ownProperties: true });
    const seen = new Set<string>();
    const property = fc.asyncProperty(schemas, fc.nat(), fc.constantFrom(...records), async (schema, seed, record) => {
      rmSync(memory, { force: true });
      const terminal = person(seed);
      const made = newRun({ record }, terminal).newForm(schema);
      const result = await readIn(mode, made.withReview().withMemory(memory));
      // A long walk may be saved in batches, the last of them at exit.
      vi.mocked(process.once).mock.lastCall[1](0);
      expect([ajv.validate(schema, result), ajv.validate(made.toJsonSchema(), result)], JSON.stringify(result)).toEqual(
        [true, true],
      );
      const variables = Object.fromEntries(secretsIn(result));
      expect(newRun({ answers: record, variables, noInput: true }).newForm(schema).read()).toStrictEqual(result);
      writeFileSync(output, JSON.stringify(result));
      expect(newRun({ answers: output, noInput: true }).newForm(schema).read()).toStrictEqual(result);
      expect(terminal.getOutput() + readFileSync(record) + readFileSync(memory) + warnings).not.toContain("s3cret");
      for (const sign of ["Remove ", "\\*{8}", " / .* / "])
        if (new RegExp(sign).test(terminal.getOutput())) seen.add(sign);
    });
    await fc.assert(property, { seed: MODES.indexOf(mode) + 23, numRuns: 40 });
    expect(seen.size).toBe(3);
  },
  600_000,
);
