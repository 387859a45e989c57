import { accessSync, constants, realpathSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { statOfPath } from "../files.js";

/** The file behind any links, if `replacePrivately` can write it. Otherwise throws the cause. */
export function replaceableFile(path: string): string {
  const stat = statOfPath(path);
  // Renaming over a device such as /dev/null would destroy it.
  if (stat && !stat.isFile()) throw new Error(stat.isDirectory() ? "it is a folder" : "it is not a regular file");
  const file = stat ? realpathSync(path) : path;
  if (!statOfPath(dirname(file))?.isDirectory()) throw new Error("its folder does not exist");
  accessSync(dirname(file), constants.W_OK);
  return file;
}

/** Replaces a file in one step with one that only its owner can read. */
export function replacePrivately(file: string, text: string): void {
  const draft = join(dirname(file), `.${basename(file).slice(0, 40)}.${Math.random().toString(36).slice(2)}`);
  try {
    writeFileSync(draft, text, { mode: 0o600, flag: "wx" });
    renameSync(draft, file);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}
