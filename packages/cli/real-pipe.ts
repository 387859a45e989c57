import { spawnSync } from "node:child_process";
import { constants, mkdtempSync, openSync, rmSync } from "node:fs";
import { Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** A pipe's descriptor for a child to write to, and the stream that reads it. */
export interface RealPipe {
  readonly fd: number;
  readonly reader: Socket;
}

/** Node's own pipes are sockets, so a command's `> /dev/stderr` fails on them. Gives nothing where there is no `mkfifo`. */
export function openRealPipe(): RealPipe | undefined {
  let folder: string | undefined;
  try {
    folder = mkdtempSync(join(tmpdir(), "textio-"));
    const path = join(folder, "pipe");
    if (process.platform === "win32" || spawnSync("mkfifo", [path]).status !== 0) return undefined;
    const reader = new Socket({ fd: openSync(path, constants.O_RDONLY | constants.O_NONBLOCK), writable: false });
    return { fd: openSync(path, constants.O_WRONLY), reader };
  } catch {
    return undefined;
  } finally {
    if (folder) rmSync(folder, { recursive: true });
  }
}
