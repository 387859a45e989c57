// Packs textio, and runs every *.test.js of this folder on that tarball. Arguments go to `node --test`:
// npm run toolchains -- --test-name-pattern=webpack
import { execSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readdirSync, realpathSync, renameSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL(".", import.meta.url)));
const sh = (command, cwd) => execSync(command, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", 2] });
const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (changedAt("node_modules/.package-lock.json") < changedAt("package-lock.json")) {
  sh("npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error");
}

// Outside the project, so that no app finds a package by looking upwards.
const work = realpathSync(mkdtempSync(join(tmpdir(), "textio-toolchains-")));
try {
  // The working tree as a repository, so that uncommitted changes are tested too.
  const files = sh("git ls-files -z --cached --others --exclude-standard", "..").split("\0");
  for (const file of files.filter((name) => name && existsSync(join("..", name)))) {
    cpSync(join("..", file), join(work, "repository", file));
  }
  const identity = "-c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false";
  sh(`git init -q && git add . && git ${identity} commit -qm test`, join(work, "repository"));
  const packed = sh(`npm pack --silent --pack-destination "${work}"`, "..").trim().split("\n").at(-1);
  renameSync(join(work, packed), join(work, "textio.tgz"));

  const tests = readdirSync(".").filter((name) => name.endsWith(".test.js"));
  const flags = ["--test", "--test-reporter=spec", ...process.argv.slice(2)];
  const env = { ...process.env, TOOLCHAINS_WORK: work };
  process.exitCode = spawnSync(process.execPath, [...flags, ...tests], { env, stdio: "inherit" }).status ?? 1;
} finally {
  rmSync(work, { recursive: true, force: true });
}
