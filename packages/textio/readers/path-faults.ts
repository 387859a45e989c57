import { accessSync, constants, lstatSync, type Stats, statSync } from "node:fs";
import { dirname } from "node:path";
import type { MessageCode, Messages } from "../../core/index.js";
import { codeOf } from "../../terminals/index.js";
import { statOfPath } from "../files.js";

/** What a path must lead to: a file to read, a place to write a file, or an existing folder. */
export type PathKind = "input-file" | "output-file" | "directory";

const SYSTEM_FAULTS: Readonly<Record<string, MessageCode>> = {
  ENOTDIR: "path.throughFile",
  EACCES: "path.unreachable",
  EPERM: "path.unreachable",
  ELOOP: "path.brokenLink",
  ENAMETOOLONG: "path.tooLong",
};

function unlessAllowed(path: string, mode: number, fault: MessageCode): MessageCode | undefined {
  try {
    accessSync(path, mode);
    return undefined;
  } catch {
    return fault;
  }
}

function faultOfMissing(path: string, kind: PathKind): MessageCode | undefined {
  if (lstatSync(path, { throwIfNoEntry: false })) return "path.brokenLink";
  if (kind !== "output-file") return kind === "directory" ? "path.noFolder" : "path.noFile";
  if (!statOfPath(dirname(path))) return "path.noParent";
  return unlessAllowed(dirname(path), constants.W_OK, "path.unwritable");
}

function faultOfExisting(path: string, kind: PathKind, stat: Stats): MessageCode | undefined {
  if (kind === "directory") return stat.isDirectory() ? undefined : "path.notFolder";
  if (stat.isDirectory()) return "path.isFolder";
  if (kind === "output-file") return unlessAllowed(path, constants.W_OK, "path.unwritable");
  return stat.isFile() ? unlessAllowed(path, constants.R_OK, "path.unreadable") : "path.special";
}

/** Says why an absolute path is not of its kind. It changes nothing on the disk. */
export function pathFaults(path: string, kind: PathKind, messages: Messages): string[] {
  let fault: MessageCode | undefined;
  try {
    fault = faultOfExisting(path, kind, statSync(path));
  } catch (error) {
    const code = codeOf(error) ?? "";
    fault = code === "ENOENT" ? faultOfMissing(path, kind) : SYSTEM_FAULTS[code];
    if (code !== "ENOENT" && !fault) return [messages.text("path.failed", { code })];
  }
  return fault ? [messages.text(fault)] : [];
}
