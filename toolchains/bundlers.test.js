import { cpSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { makeApp, makeFolder } from "./support/app.js";
import { checkApps, nameOnWeb, nameWithoutWebFiles } from "./support/checks.js";
import { run } from "./support/processes.js";

// One bundle holds all the apps, and its argument picks one.
const files = {
  "all.mjs": `import { main as name } from "./name.mjs";
import { main as readme } from "./readme.mjs";
import { main as tour } from "./tour.mjs";
({ name, readme, tour })[process.argv[2]]();\n`,
  "vite.config.mjs": "export default { ssr: { noExternal: true } };\n",
};
const plugin = (name) => `-p $TOOLS/@rollup/plugin-${name}/dist/es/index.js`;

// Each gives the command, the flag that minifies, and the file that it makes under out/.
const BUNDLERS = {
  "esbuild as ESM": [
    "esbuild all.mjs --bundle --platform=node --format=esm --outfile=out/app.mjs",
    "--minify",
    "app.mjs",
  ],
  "esbuild as CommonJS": ["esbuild all.mjs --bundle --platform=node --outfile=out/app.cjs", "--minify", "app.cjs"],
  webpack: [
    "webpack ./all.mjs --target node -o out --fail-on-warnings",
    "--mode production",
    "main.js",
    "--mode development",
  ],
  Rollup: [
    `rollup all.mjs -o out/app.mjs ${plugin("node-resolve")} ${plugin("commonjs")}`,
    plugin("terser"),
    "app.mjs",
  ],
  rolldown: ["rolldown all.mjs --platform node -o out/app.mjs", "--minify", "app.mjs"],
  Vite: ["vite build --ssr all.mjs --outDir out", "--minify", "all.mjs"],
  ncc: ["ncc build all.mjs --no-cache -o out", "--minify", "index.mjs"],
};

for (const [name, [bundle, minified, file, plain = ""]] of Object.entries(BUNDLERS)) {
  for (const [manner, flag] of Object.entries({ plain, minified })) {
    test(`${name}, ${manner}`, async (t) => {
      const project = await makeApp(files);
      await run(project, `${bundle} ${flag}`);
      await t.test("the web terminal works beside the package", () => nameOnWeb(project, `node out/${file} name`));

      const alone = makeFolder();
      cpSync(join(project, "out"), alone, { recursive: true });
      await checkApps(t, alone, (app) => `node ${file} ${app}`);
      await t.test("without the package, the web terminal says what to do", () =>
        nameWithoutWebFiles(alone, `node ${file} name`),
      );
    });
  }
}
