import { execSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { APPS, printTable } from "./harness.js";

function measure(name, specifier) {
  const folder = mkdtempSync(join(tmpdir(), "textio-size-"));
  try {
    writeFileSync(join(folder, "package.json"), JSON.stringify({ dependencies: { [name]: specifier } }));
    execSync("npm install --ignore-scripts --no-audit --no-fund --prefer-offline --loglevel=error", { cwd: folder });
    const modules = join(folder, "node_modules");
    const files = readdirSync(modules, { recursive: true }).filter((file) => !file.startsWith("."));
    const bytes = files
      .map((file) => statSync(join(modules, file)))
      .reduce((sum, stat) => sum + (stat.isFile() ? stat.size : 0), 0);
    const { packages } = JSON.parse(readFileSync(join(folder, "package-lock.json"), "utf8"));
    return [name, Object.keys(packages).length - 1, `${(bytes / 1000).toFixed(0)} kB`];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const BUNDLED = {
  textio: 'import { ask } from "textio"; ask.string("Name"); ask.confirm("Sure?");',
  "@clack/prompts":
    'import { confirm, text } from "@clack/prompts"; await text({ message: "Name" }); await confirm({ message: "Sure?" });',
  "@inquirer/prompts":
    'import { confirm, input } from "@inquirer/prompts"; await input({ message: "Name" }); await confirm({ message: "Sure?" });',
};

function bundled([name, contents]) {
  const options = { bundle: true, minify: true, platform: "node", format: "esm", write: false };
  const { outputFiles } = buildSync({ ...options, stdin: { contents, resolveDir: APPS } });
  return [name, `${(outputFiles[0].contents.length / 1000).toFixed(0)} kB`];
}

export function run(tarball) {
  const { dependencies } = JSON.parse(readFileSync(new URL("package.json", import.meta.url), "utf8"));
  const rows = Object.entries({ textio: `file:${tarball}`, ...dependencies }).map((entry) => measure(...entry));
  printTable("Installed alone", ["Package", "Packages", "Bytes in files"], rows);
  printTable(
    "An app with two questions, bundled by esbuild",
    ["Library", "Size"],
    Object.entries(BUNDLED).map(bundled),
  );
}
