import { test } from "node:test";
import { asCommonJs, makeApp } from "./support/app.js";
import { checkApps, nameOnWeb } from "./support/checks.js";

const APPS = ["readme", "tour", "name"];
const forEachApp = (fileOf) => Object.fromEntries(APPS.map(fileOf));
const testOf = (app, head = "") => `${head}import { main } from "./${app}.mjs";\ntest("${app}", main, 200_000);\n`;
const scriptOf = (app) => [`${app}.ts`, `import { main } from "./${app}.mjs";\nmain() satisfies Promise<void>;\n`];

const RUNNERS = {
  "node with import": { command: (app) => `node run-${app}.mjs` },
  "node with require": { command: (app) => `node run-${app}.cjs` },
  "tsx in an ES project": {
    files: { "package.json": '{ "type": "module" }', ...forEachApp(scriptOf) },
    command: (app) => `tsx ${app}.ts`,
  },
  "tsx in a CommonJS project": { files: forEachApp(scriptOf), command: (app) => `tsx ${app}.ts` },
  "Jest with no configuration": {
    files: forEachApp((app) => [`${app}.test.js`, asCommonJs(testOf(app))]),
    command: (app) => `jest ${app}.test`,
  },
  "Jest with ES modules": {
    files: { "package.json": '{ "type": "module" }', ...forEachApp((app) => [`${app}.test.js`, testOf(app)]) },
    command: (app) => `node --experimental-vm-modules --no-warnings $TOOLS/jest/bin/jest.js ${app}.test`,
  },
  // vitest's default pool and `node --test` give a test no stdin, so the apps that read it are run in the ways that do.
  vitest: {
    files: forEachApp((app) => [`${app}.test.mjs`, testOf(app)]),
    command: (app) => `vitest run --globals ${app === "tour" ? "" : "--pool=threads"} ${app}.test`,
  },
  "node --test": {
    files: forEachApp((app) => [`${app}.test.mjs`, testOf(app, 'import { test } from "node:test";\n')]),
    command: (app) => `node ${app === "tour" ? "--test" : ""} ${app}.test.mjs`,
  },
};

for (const [name, { files, command }] of Object.entries(RUNNERS)) {
  test(name, async (t) => {
    const folder = await makeApp(files);
    await checkApps(t, folder, command);
    await t.test("the web terminal takes an answer", () => nameOnWeb(folder, command("name")));
  });
}
