// Measures the packed package beside its peers. Usage: npm run bench [-- section...]
import { execFileSync, execSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync } from "node:fs";
import { cpus, loadavg } from "node:os";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

const SECTIONS = [
  "startup",
  "flood",
  "list",
  "idle",
  "pipe",
  "forms",
  "flags",
  "task",
  "tools",
  "size",
  "earlier",
  "web",
];
const wanted = process.argv.length > 2 ? process.argv.slice(2) : SECTIONS;
if (!wanted.every((name) => SECTIONS.includes(name))) {
  console.error(`The sections are: ${SECTIONS.join(", ")}.`);
  process.exit(2);
}

process.chdir(fileURLToPath(new URL(".", import.meta.url)));
const npm = (command) => execSync(`npm ${command} --ignore-scripts --loglevel=error`, { encoding: "utf8" }).trim();
if (!existsSync("node_modules/listr2")) npm("ci --no-audit --no-fund");
const tarball = resolve("node_modules", npm("pack .. --pack-destination node_modules").split("\n").at(-1));
rmSync("node_modules/textio", { recursive: true, force: true });
mkdirSync("node_modules/textio");
execFileSync("tar", ["-xzf", tarball, "-C", "node_modules/textio", "--strip-components=1"]);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, load ${loadavg()[0].toFixed(1)}`);
for (const name of wanted) {
  if (name === "web") execFileSync(process.execPath, ["web.js"], { stdio: "inherit" });
  else await (await import(`./${name}.js`)).run(tarball);
}
