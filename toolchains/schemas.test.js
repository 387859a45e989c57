// Schemas that others wrote for prompting, asked with no hand-written field.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import Ajv from "ajv";
import { makeApp } from "./support/app.js";
import { run, TOOLS } from "./support/processes.js";

const APP = `
import { readFileSync } from "node:fs";
import { form } from "textio";
const schema = JSON.parse(readFileSync(process.argv[2], "utf8"));
try {
  console.log("\\nResult:", JSON.stringify(form(schema).read()));
} catch (error) {
  if (!error.missing) throw error;
  console.log("\\nResult:", JSON.stringify({ missing: error.missing }));
}
`;

// A refused line is followed by the next, so that each question meets one that it takes.
const LINES = "demo\n\n1\n".repeat(60);
const sample = ({ choices, type }) =>
  String(choices?.[0].value ?? { confirm: true, int: 1, number: 1 }[type] ?? "demo");

for (const [name, least] of [
  ["@schematics/angular", 20],
  ["@nx/workspace", 5],
]) {
  test(`every schema.json of ${name}`, async (t) => {
    const folder = await makeApp({ "ask.mjs": APP });
    const files = readdirSync(join(TOOLS, name), { recursive: true }).filter(
      (file) => /(^|[\\/])schema\.json$/.test(file) && !file.includes("node_modules"),
    );
    assert.ok(files.length >= least);
    for (const file of files) {
      await t.test(file, async () => {
        const path = join(TOOLS, name, file);
        const ask = async (options) =>
          JSON.parse(/^Result: (.*)$/m.exec(await run(folder, `node ask.mjs "${path}"`, options))[1]);
        const { $schema, id, ...schema } = JSON.parse(readFileSync(path, "utf8"));
        const validate = new Ajv({ strict: false, validateFormats: false }).compile(schema);
        const env = { TEXTIO_NO_INPUT: "true" };
        const { missing = [] } = await ask({ env });
        for (const { variable, spec } of missing) env[variable] = sample(spec);
        for (const result of [await ask({ env }), await ask({ input: LINES })]) {
          assert.equal(result.missing, undefined);
          assert.ok(validate(result), JSON.stringify([result, validate.errors]));
        }
      });
    }
  });
}
