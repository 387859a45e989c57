import { join } from "node:path";
import { expect, test } from "vitest";
import { makeProject, program, ROOT } from "../support/project.js";
import { runShell } from "../support/shell.js";

test.each([
  ["core/a.ts", 'import { b } from "../terminals/index.js";', "core cannot depend on terminals"],
  ["menu/a.ts", 'export {\n  b,\n} from "../web/index.js";', "menu cannot depend on web"],
  ["terminals/a.ts", 'import type { B } from "../core/errors.js";', "core is reached only through its index"],
  ["core/a.ts", 'const fs = process.getBuiltinModule("node:fs");', "core must not need Node"],
])("the import check refuses %s with %j", async (file, source, problem) => {
  const folder = makeProject({ [`packages/${file}`]: source, "entries/index.ts": "" });
  const { stdout, status } = await runShell(folder, `node ${join(ROOT, "scripts/check-imports.js")}`);
  expect([stdout, status]).toEqual([expect.stringContaining(problem), 1]);
});

test.each([
  'import { a } from "./a.js";',
  'import type { A } from "./a.js";',
  'export * from "./a.js";',
  'import * as a from "./a.js";',
])("the import check refuses a circle that %j closes", async (closing) => {
  const folder = makeProject({
    "packages/core/a.ts": 'import { b } from "./b.js";',
    "packages/core/b.ts": 'import { c } from "./c.js";',
    "packages/core/c.ts": closing,
    "entries/index.ts": "",
  });
  const { stdout, status } = await runShell(folder, `node ${join(ROOT, "scripts/check-imports.js")}`);
  const circle = ["a", "b", "c", "a"].map((name) => `packages/core/${name}.ts`).join(" -> ");
  expect([stdout, status]).toEqual([`These files import in a circle: ${circle}.\n`, 1]);
});

test("a piped answer loads only the start-up files, the line reader and the checks", async () => {
  const hooks = `import { writeSync } from "node:fs";
    export const load = (url, context, next) => { if (url.startsWith("file:")) writeSync(2, url + "\\n"); return next(url, context); };`;
  const body = `textIO.newIntInputReader().read("N");
    console.error(Object.keys(process.getBuiltinModule("node:module").createRequire(import.meta.url).cache).join("\\n"));`;
  const register = 'import { register } from "node:module"; register("./hooks.js", import.meta.url);';
  const folder = makeProject({ "app.js": program(body), "hooks.js": hooks, "register.js": register });
  const { stderr } = await runShell(folder, "node --import ./register.js app.js", {
    input: "1\n",
    env: { TEXTIO_THEME: undefined },
  });
  expect([...new Set(stderr.match(/[^/\n]+\.c?js$/gm))]).toEqual([
    "app.js",
    "index.node.js",
    "shared-start.cjs",
    "lazy-terminals-lines-line-reader.cjs",
    "lazy-core-dialogue-after-reply.cjs",
  ]);
});

test.each(["import", "require"])("loading the package by %s leaves the standard streams alone", async (how) => {
  const script = `for (const name of ["stdin", "stdout", "stderr"])
      Object.defineProperty(process, name, { get: () => process.exit(3) });
    ${how}("textio");`;
  expect((await runShell(makeProject({ "app.cjs": script }), "node app.cjs")).status).toBe(0);
});
