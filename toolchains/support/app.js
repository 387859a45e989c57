import { mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { run } from "./processes.js";

const WORK = process.env.TOOLCHAINS_WORK;
if (!WORK) throw new Error("Start the suite with `npm run toolchains`.");

export const TARBALL = join(WORK, "textio.tgz");
export const REPOSITORY = join(WORK, "repository");

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");

/** The README's first example, in a function as every app is, and with a line that reports its answers. */
function readmeExample() {
  const [, imports, body] = /```ts\n((?:import .*\n)+)([\s\S]*?)```/.exec(read("../../README.md"));
  const report = 'console.log(["Result:", name, port, manager, token.length].join(" "));';
  return `${imports}export async function main() {${body}${report}\n}\n`;
}

/** Only for the plain forms of `import` and `export` that the apps use. */
export const asCommonJs = (source) =>
  source
    .replace(/^import (\{[^}]*\}|\w+) from (".*");$/gm, (_, names, from) => {
      return `const ${names} = require(${from.replace(".mjs", ".cjs")});`;
    })
    .replace(/^export async function main/m, "exports.main = async function");

/** Each `x.mjs` under apps/ exports `main`. `run-x.mjs` calls it, and both have a twin that ends in `.cjs`. */
function standardFiles() {
  const files = { "readme.mjs": readmeExample() };
  for (const name of readdirSync(new URL("../apps", import.meta.url))) files[name] = read(`../apps/${name}`);
  for (const name of Object.keys(files).filter((file) => file.endsWith(".mjs"))) {
    files[`run-${name}`] = `import { main } from "./${name}";\nmain();\n`;
    for (const file of [name, `run-${name}`]) files[file.replace(".mjs", ".cjs")] = asCommonJs(files[file]);
  }
  return files;
}

export function makeFolder(files = {}) {
  const folder = mkdtempSync(join(WORK, "app-"));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** Runs a command that may install packages. */
export function runWithRegistry(folder, command, input) {
  // The developer's variables say how to reach the registry, but those that `npm run` added describe this project.
  const own = Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_(local_)?prefix)|NODE_TEST|TEXTIO_|FORCE_COLOR)/.test(name),
  );
  return run(folder, command, { input, env: { ...Object.fromEntries(own), npm_config_prefer_offline: "true" } });
}

/** A user's project with the apps and further `files`, in which the command `install` has run. */
export async function makeApp(files = {}, install = `npm install --no-audit --no-fund ${TARBALL}`) {
  const folder = makeFolder({ "package.json": '{ "name": "app" }', ...standardFiles(), ...files });
  await runWithRegistry(folder, install);
  return folder;
}
