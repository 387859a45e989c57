import { cpSync, existsSync, readFileSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect } from "vitest";
import { makeProject, ROOT } from "./project.js";
import { runShell } from "./shell.js";

export const MANIFEST = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

/** Keeps npm from the network, and from the developer's cache. */
export const OFFLINE = {
  npm_config_offline: "true",
  npm_config_cache: join(tmpdir(), "npm-cache"),
  npm_config_update_notifier: "false",
};

/** What `npm pack` makes. The temporary folder is this run's own, so the first test that asks packs for all. */
async function tarball() {
  const file = join(tmpdir(), "textio.tgz");
  if (existsSync(file)) return file;
  // Packing runs a package's `prepare`, and a rebuild would take dist/ from under the other tests.
  const copy = makeProject({ "package.json": JSON.stringify({ ...MANIFEST, scripts: undefined }) });
  for (const name of MANIFEST.files) cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  const { status, stdout } = await runShell(copy, "npm pack --silent", { env: OFFLINE });
  expect(status).toBe(0);
  renameSync(join(copy, stdout.trim()), file);
  return file;
}

/** A user's project, in which npm has installed the packed package. */
export async function projectFromTarball(files: Record<string, string>) {
  const folder = makeProject(files);
  rmSync(join(folder, "node_modules"), { recursive: true });
  const install = `npm install --no-audit --no-fund '${await tarball()}'`;
  expect(await runShell(folder, install, { env: OFFLINE })).toMatchObject({ status: 0 });
  return folder;
}
