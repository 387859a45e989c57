import { homedir } from "node:os";
import { resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { statOfPath } from "../files.js";

const isWindows = (): boolean => sep === "\\";

/** Undoes what a terminal does to a dropped file's path, or a person does out of habit. */
function unquote(text: string): string {
  // PowerShell puts `& ` before a dropped path, and doubles a quote inside it.
  const single = /^(?:& )?'(.*)'$/s.exec(text)?.[1];
  if (single !== undefined) return single.replaceAll(isWindows() ? "''" : "'\\''", "'");
  const double = /^"(.*)"$/s.exec(text)?.[1];
  if (double !== undefined) return double;
  return isWindows() ? text : text.replace(/\\([^\p{L}\p{N}])/gu, "$1");
}

/** Makes a path absolute. `~` is the home folder. */
export function absolutePath(base: string, path: string): string {
  const atHome = path === "~" || path.startsWith("~/") || path.startsWith(`~${sep}`);
  return resolve(base, atHome ? homedir() + path.slice(1) : path);
}

/** The path that typed text spells, or nothing if it spells none. A file with that very name comes first. */
export function spelledPath(base: string, text: string): string | undefined {
  const unquoted = unquote(text);
  let path = unquoted === text || statOfPath(absolutePath(base, text)) ? text : unquoted;
  try {
    if (/^file:\/\//i.test(path)) path = fileURLToPath(path);
  } catch {
    return undefined;
  }
  return path.includes("\0") ? undefined : path;
}

/** Text that spells exactly this absolute path. */
export function quotePath(path: string): string {
  return path === path.trim() && unquote(path) === path ? path : `"${path}"`;
}
