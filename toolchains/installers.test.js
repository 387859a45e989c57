import assert from "node:assert/strict";
import { test } from "node:test";
import { makeApp, REPOSITORY, TARBALL } from "./support/app.js";
import { checkApps, nameOnWeb } from "./support/checks.js";
import { run } from "./support/processes.js";

const YARN_FILES = {
  "yarn.lock": "",
  ".yarnrc.yml": "nodeLinker: pnp\nenableGlobalCache: false\nenableTelemetry: false\nglobalFolder: .yarn/global\n",
};
const INSTALLERS = {
  "npm from a tarball": { install: `npm install --no-audit --no-fund ${TARBALL}` },
  "npm from a git URL": { install: `npm install --no-audit --no-fund git+file://${REPOSITORY}` },
  pnpm: { install: `pnpm add --store-dir .store --config.update-notifier=false ${TARBALL}`, exec: "pnpm exec" },
  "Yarn PnP": { install: `yarn add textio@file:${TARBALL}`, files: YARN_FILES, node: "yarn node", exec: "yarn run" },
};

for (const [name, { install, files, node = "node", exec = "npx --no --" }] of Object.entries(INSTALLERS)) {
  test(name, async (t) => {
    const folder = await makeApp(files, install);
    for (const extension of ["mjs", "cjs"]) {
      await t.test(`from .${extension}`, (t) => checkApps(t, folder, (app) => `${node} run-${app}.${extension}`));
    }
    await t.test("the web terminal takes an answer", () => nameOnWeb(folder, `${node} run-name.mjs`));
    await t.test("the command runs", async () => {
      assert.match(await run(folder, `${exec} textio ask int Age`, { input: "30\n" }), /30\n/);
    });
  });
}
