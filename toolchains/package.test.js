import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { asCommonJs, makeApp, makeFolder, REPOSITORY, runWithRegistry, TARBALL } from "./support/app.js";
import { run } from "./support/processes.js";

const ANSWERS = "ann\nsecret1\n30\n3\n";
const SUMMARY = "\nann is 30 and was born in March.\n";
const EXAMPLE = readFileSync(new URL("../demo/user-data.js", import.meta.url), "utf8");
const FILES = { "app.mjs": EXAMPLE, "app.cjs": asCommonJs(EXAMPLE) };
const BIN = fileURLToPath(new URL("../node_modules/.bin", import.meta.url));

async function expectSummary(folder, command) {
  const output = await run(folder, `${command} 2> errors`, { input: ANSWERS });
  assert.ok(output.includes(SUMMARY), output);
  assert.equal(readFileSync(join(folder, "errors"), "utf8"), "");
}

test("on a fresh clone, `npm start` alone runs the demo with piped answers", async () => {
  const output = await runWithRegistry(makeFolder(), `git clone -q ${REPOSITORY} . && npm start`, ANSWERS);
  assert.ok(output.includes(SUMMARY), output);
  assert.ok(!output.includes("secret1"), output);
});

for (const [source, specifier] of Object.entries({ "the tarball": TARBALL, "a git URL": `git+file://${REPOSITORY}` })) {
  test(`installed from ${source}, the example runs through import and require`, async () => {
    const app = await makeApp(FILES, `npm install --no-audit --no-fund ${specifier}`);
    await expectSummary(app, "node app.mjs");
    await expectSummary(app, "node app.cjs");
    await expectSummary(app, 'node -e "$(cat app.cjs)"');
    const notices = readFileSync(join(app, "node_modules/textio/dist/THIRD-PARTY-NOTICES.txt"), "utf8");
    assert.match(notices, /^ansi-escapes .*^readline-sync .*^yaml /ms);
  });
}

test("a user's bundle runs without the package, and its types need neither Node's nor skipLibCheck", async () => {
  const source = ["", "/format", "/menu", "/testing", "/clack", "/inquirer"]
    .map((entry, index) => `export * as e${index} from "textio${entry}";`)
    .join("\n");
  const app = await makeApp({ ...FILES, "types.mts": source, "types.cts": source });
  const apart = makeFolder();
  for (const [format, file] of Object.entries({ esm: "one.mjs", cjs: "one.cjs" })) {
    await run(app, `esbuild app.mjs --bundle --platform=node --format=${format} --outfile=${join(apart, file)}`);
    await expectSummary(apart, `node ${file}`);
  }
  assert.ok(!existsSync(join(app, "node_modules/@types")));
  const flags = "--strict --noEmit --module nodenext --skipLibCheck false";
  assert.equal(await run(app, `node $TOOLS/typescript/bin/tsc ${flags} types.mts types.cts`), "");
});

test("publint and arethetypeswrong find nothing", async () => {
  const folder = makeFolder();
  assert.match(await run(folder, `${BIN}/publint run --strict ${TARBALL}`), /All good/);
  // The others are files for browsers and editors, and not modules.
  const entries = ". format web menu testing clack inquirer register";
  const attw = `${BIN}/attw ${TARBALL} --no-definitely-typed --entrypoints ${entries}`;
  assert.match(await run(folder, attw), /No problems found/);
});
