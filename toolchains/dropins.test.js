// The programs under dropins/ must compile with the original and with the drop-in, and give the same for the same keys.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { makeApp, TARBALL } from "./support/app.js";
import { run, type } from "./support/processes.js";

const ORIGINALS = "@clack/prompts@1.9.0 @inquirer/prompts@8.8.2 prompts-7@npm:@inquirer/prompts@7.10.1 inquirer@14.3.2";
const PROGRAMS = [
  { name: "clack", original: "@clack/prompts", ours: "textio/clack" },
  { name: "prompts", original: "@inquirer/prompts", ours: "textio/inquirer" },
  { name: "prompts", original: "prompts-7", ours: "textio/inquirer", env: { VERSION: "7" } },
  { name: "session", original: "inquirer", ours: "textio/inquirer" },
];
const TSC =
  "node $TOOLS/typescript/bin/tsc --strict --skipLibCheck --module nodenext --target es2023 --typeRoots $TOOLS/@types --types node";

const source = (name) => readFileSync(new URL(`dropins/${name}.mts`, import.meta.url), "utf8");

const folder = await makeApp(
  { "trials.mts": source("trials") },
  `npm install --no-audit --no-fund ${TARBALL} ${ORIGINALS}`,
);

async function outcomesOf(name, library, variables) {
  const env = { ...variables, EDITOR: "sed -i s/a/b/" };
  writeFileSync(join(folder, "app.mts"), source(name).replace(/from "[^"]+"/, `from "${library}"`));
  await run(folder, `${TSC} app.mts`);
  await type(folder, "node app.mjs", JSON.parse(await run(folder, "node app.mjs --steps", { env })), { env });
  return JSON.parse(readFileSync(join(folder, "outcomes.json"), "utf8"));
}

for (const { name, original, ours, env } of PROGRAMS) {
  test(`a program for ${original} gives the same with ${ours}`, async () => {
    const expected = await outcomesOf(name, original, env);
    assert.deepEqual(await outcomesOf(name, ours, env), expected);
  });
}
