import { readFileSync } from "node:fs";
import { now } from "../../core/index.js";
import { runTool } from "./stty.js";

// Elsewhere than on Linux the answer costs a process, so it is kept for this many milliseconds.
const KEPT = 2000;
let known: { readonly at: number; readonly groups: readonly string[] } | undefined;

/** The process's own group, and the one that has its terminal. */
function groups(): readonly string[] {
  if (process.platform === "linux") {
    const fields = readFileSync("/proc/self/stat", "latin1")
      .replace(/^.*\) /s, "")
      .split(" ");
    return [fields[2] as string, fields[5] as string];
  }
  if (known && now() - known.at < KEPT) return known.groups;
  const printed = runTool("ps", ["-o", "pgid=", "-o", "tpgid=", "-p", String(process.pid)], "ignore") ?? "";
  known = { at: now(), groups: printed.trim().split(/\s+/) };
  return known.groups;
}

/** A background job must leave the terminal's mode and the shell's line alone. */
export function isInBackground(): boolean {
  try {
    const [own, foreground] = process.platform === "win32" ? [] : groups();
    return Number(foreground) > 0 && own !== foreground;
  } catch {
    return false;
  }
}
