import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { ROOT } from "../support/project.js";
import { runShell } from "../support/shell.js";

const SLOW = 400_000;
const ANSWERS = "ann\nsecret1\n30\n3\n";
const SUMMARY = "\nann is 30 and was born in March.\n";
const EXAMPLE = readFileSync(join(ROOT, "demo/user-data.js"), "utf8");

const work = mkdtempSync(join(tmpdir(), "textio-install-"));
const repository = join(work, "repository");
const clone = join(work, "clone");
const tarball = join(work, "textio.tgz");
// The developer's own environment, because it says how to reach the registry, less what `npm test` added to it.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_(local_)?prefix)|TEXTIO_|FORCE_COLOR)/.test(name),
  ),
);
const sh = (cwd: string, command: string, input = "") =>
  execFileSync("bash", ["--norc", "-c", command], {
    cwd,
    env: { ...env, npm_config_prefer_offline: "true" },
    input,
    encoding: "utf8",
    stdio: "pipe",
    timeout: SLOW,
  });
let firstStart = "";

beforeAll(() => {
  // The working tree, so that uncommitted changes are tested too.
  const own = [
    "entries",
    "packages",
    "scripts",
    "demo",
    "package.json",
    "package-lock.json",
    "tsconfig.json",
    "textio.properties",
    "events.schema.json",
    "menu.schema.json",
    "README.md",
    "LICENSE",
    ".gitignore",
  ];
  for (const name of own) cpSync(join(ROOT, name), join(repository, name), { recursive: true });
  sh(
    repository,
    "git init -q && git add . && git -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit -qm test",
  );
  sh(work, "git clone -q repository clone");
  firstStart = sh(clone, "npm start", ANSWERS);
  sh(clone, `npm pack --silent && mv textio-*.tgz ${tarball}`);
}, SLOW);
afterAll(() => rmSync(work, { recursive: true, force: true }));

function install(name: string, specifier: string) {
  const app = join(work, name);
  mkdirSync(app);
  writeFileSync(join(app, "package.json"), '{ "name": "app" }');
  writeFileSync(join(app, "app.mjs"), EXAMPLE);
  writeFileSync(join(app, "app.cjs"), EXAMPLE.replace(/import (.*) from "textio"/, 'const $1 = require("textio")'));
  sh(app, `npm install --no-audit --no-fund ${specifier}`);
  return app;
}

async function expectSummary(folder: string, command: string) {
  const { stdout, stderr } = await runShell(folder, command, { input: ANSWERS });
  expect([stdout, stderr]).toEqual([expect.stringContaining(SUMMARY), ""]);
}

test("on a fresh clone, `npm start` alone runs the demo with piped answers", () => {
  expect(firstStart).toContain(SUMMARY);
  expect(firstStart).not.toContain("secret1");
});

test.each([
  ["the tarball", "packed", tarball],
  ["a git URL", "cloned", `git+file://${repository}`],
])("installed from %s, the example runs through import and require", { timeout: SLOW }, async (_, name, specifier) => {
  const app = install(name, specifier);
  await expectSummary(app, "node app.mjs");
  await expectSummary(app, "node app.cjs");
  await expectSummary(app, 'node -e "$(cat app.cjs)"');
  expect(readFileSync(join(app, "node_modules/textio/dist/THIRD-PARTY-NOTICES.txt"), "utf8")).toMatch(
    /^ansi-escapes .*^readline-sync .*^yaml /ms,
  );
});

test("a user's bundle runs without the package, and its types need neither Node's nor skipLibCheck", {
  timeout: SLOW,
}, async () => {
  const app = install("bundled", tarball);
  for (const [format, file] of [
    ["esm", "one.mjs"],
    ["cjs", "one.cjs"],
  ] as const) {
    buildSync({
      entryPoints: [join(app, "app.mjs")],
      bundle: true,
      platform: "node",
      format,
      outfile: join(work, file),
    });
    await expectSummary(work, `node ${file}`);
  }
  expect(existsSync(join(app, "node_modules/@types"))).toBe(false);
  const source = ["", "/format", "/menu", "/testing", "/clack", "/inquirer"]
    .map((entry, index) => `export * as e${index} from "textio${entry}";`)
    .join("\n");
  for (const file of ["types.mts", "types.cts"]) writeFileSync(join(app, file), source);
  const tsc = `node ${join(ROOT, "node_modules/typescript/bin/tsc")} --strict --noEmit --module nodenext --skipLibCheck false types.mts types.cts`;
  expect(await runShell(app, tsc)).toMatchObject({ stdout: "", status: 0 });
});

test("publint and arethetypeswrong find nothing", { timeout: SLOW }, async () => {
  const bin = join(ROOT, "node_modules/.bin");
  expect(await runShell(work, `${bin}/publint run --strict ${tarball}`)).toMatchObject({
    stdout: expect.stringContaining("All good"),
    status: 0,
  });
  // The others are files for browsers and editors, and not modules.
  const attw = `${bin}/attw ${tarball} --no-definitely-typed --entrypoints . format web menu testing clack inquirer register`;
  expect(await runShell(work, attw)).toMatchObject({ stdout: expect.stringContaining("No problems found"), status: 0 });
});
