// Installs and builds whatever is missing or stale. It leaves stdin and stdout to the command that follows it.
import { spawnSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const filesIn = (folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name));

function run(command, args, options) {
  const { status } = spawnSync(command, args, { stdio: ["ignore", 2, 2], ...options });
  if (status !== 0) process.exit(status ?? 1);
}

if (changedAt("node_modules/.package-lock.json") < changedAt("package-lock.json")) {
  console.error("Installing the dependencies...");
  const flags = ["--include=dev", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"];
  run("npm", ["ci", ...flags], { shell: process.platform === "win32" });
}

const sources = ["package.json", ...["entries", "packages", "scripts"].flatMap(filesIn)];
if (sources.some((file) => changedAt(file) > changedAt("dist/THIRD-PARTY-NOTICES.txt"))) {
  run(process.execPath, ["scripts/build.js"]);
}
