import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { makeProject, ROOT, shown } from "../support/project.js";
import { KEYS, startPty } from "../support/pty.js";

test("the worker's keyboard serves blocking, async and timed reads, and leaves a child process its keys", async () => {
  const folder = makeProject();
  const entryPoints = [join(ROOT, "test/terminals/worker-app.ts")];
  const banner = { js: 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);' };
  buildSync({ entryPoints, bundle: true, platform: "node", format: "esm", banner, outfile: join(folder, "app.js") });
  const pty = startPty(folder, "node app.js");
  for (const [prompt, keys] of [
    ["First", `añф${KEYS.left}你\r`],
    ["Child", "mine\r"],
    ["got mine\nSecond", "two\r"],
  ]) {
    await pty.waitFor(prompt);
    pty.type(keys);
  }
  expect([await pty.exited, shown(pty.text())]).toEqual([0, [["añ你ф", "two", "late"]]]);
});
