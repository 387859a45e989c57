import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { makeProject, ROOT } from "../support/project.js";
import { runShell, startShell } from "../support/shell.js";
import { ADAPTERS, MENU, RUNNER } from "./support.js";

const manifestIn = (folder: string) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** Packing runs a package's `prepare`, and a rebuild would take dist/ from under the other tests. */
function copyWithoutScripts(source: string, names: string[]) {
  const copy = makeProject({ "package.json": JSON.stringify({ ...manifestIn(source), scripts: undefined }) });
  rmSync(join(copy, "node_modules"), { recursive: true });
  for (const name of names) cpSync(join(source, name), join(copy, name), { recursive: true });
  return copy;
}

test("every command works through npx from the installed tarball", { timeout: 180_000 }, async () => {
  const { files, version } = manifestIn(ROOT);
  const app = makeProject({ "menu.yml": MENU, "adapters.js": ADAPTERS, "app.js": RUNNER });
  rmSync(join(app, "node_modules"), { recursive: true });
  const env = { npm_config_offline: "true", npm_config_cache: join(app, "cache"), npm_config_update_notifier: "false" };
  const install = `npm pack --ignore-scripts '${copyWithoutScripts(ROOT, files)}' && npm install --no-audit --no-fund ./*.tgz`;
  expect(await runShell(app, install, { env })).toMatchObject({ status: 0 });

  const script = `set -e
    npx textio --version
    age=$(npx textio ask int --min 13 Age); echo "age=$age"
    npx textio menu check menu.yml
    npx textio menu graph menu.yml
    npx textio menu run menu.yml --adapters adapters.js
    npx textio doctor`;
  const { status, stdout } = await runShell(app, script, { env, input: "5\n20\nsquare\n12\nquit\n" });
  expect(status).toBe(0);
  expect(stdout).toContain(`${version}\nage=20\nmenu.yml: no problems.\nflowchart TD\n`);
  expect(stdout).toMatch(/It is 144.*Goodbye.*Found no problems/s);

  const server = startShell(app, "npx textio serve app.js", env);
  await server.waitFor("/\n", "stderr");
  const url = /http:\S+/.exec(server.output.stderr)?.[0] as string;
  expect(await (await fetch(`${url}textterm.js`)).text()).toContain("createTextTerm");
});
