import { booleanKind } from "../core/index.js";
import { isTerminal, mayPatch, statOf } from "../terminals/index.js";
import { statOfPath } from "./files.js";
import { SystemProperties } from "./system-properties.js";

function leadsNowhere(fd: number): boolean {
  const stat = statOf(fd);
  // Under Wine, a redirected file cannot be examined though it can be read.
  if (!stat) return process.platform !== "win32";
  if (!stat.isCharacterDevice() || isTerminal(fd)) return false;
  return process.platform === "win32" || Number(stat.rdev) === statOfPath("/dev/null")?.rdev;
}

function wantsWindow(): boolean {
  const { CI, DISPLAY, WAYLAND_DISPLAY, SSH_CONNECTION } = process.env;
  const alwaysHasDesktop = (process.platform === "win32" || process.platform === "darwin") && !SSH_CONNECTION;
  if (CI || !(DISPLAY || WAYLAND_DISPLAY || alwaysHasDesktop)) return false;
  return [0, 1, 2].every(leadsNowhere) && !booleanKind.parse(SystemProperties.get("textio.no.input") ?? "");
}

/** The built-in terminal that fits the standard streams, and why. */
export function defaultTerminal(): { readonly name: string; readonly reason: string } {
  if (!isTerminal(0)) {
    if (wantsWindow()) return { name: "window", reason: "no standard stream leads anywhere, and there is a desktop" };
    return { name: "system", reason: "stdin is not a terminal" };
  }
  if (!isTerminal(1) && !isTerminal(2)) return { name: "system", reason: "neither stdout nor stderr is a terminal" };
  if (process.env.TERM === "dumb") return { name: "console", reason: "TERM is dumb" };
  if (process.env.ACCESSIBLE) return { name: "console", reason: "ACCESSIBLE is set" };
  if (!mayPatch()) return { name: "console", reason: "textio.patching is false" };
  return { name: "ansi", reason: "stdin is a terminal, and so is stdout or stderr" };
}
