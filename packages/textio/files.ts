import { closeSync, openSync, readSync, type Stats, statSync } from "node:fs";
import { codeOf } from "../terminals/index.js";

const CHUNK_SIZE = 64 * 1024;

/** Gives `undefined` for a path that is missing or out of reach. */
export function statOfPath(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Reads a file, or a pipe with a name. Throws as soon as it proves larger than `limit` bytes. */
export function readFileUpTo(path: string, limit: number): Buffer {
  const fd = openSync(path, "r");
  try {
    const chunks: Buffer[] = [];
    for (let total = 0; total <= limit; ) {
      const chunk = Buffer.allocUnsafe(CHUNK_SIZE);
      const size = readSync(fd, chunk);
      if (size === 0) return Buffer.concat(chunks);
      chunks.push(chunk.subarray(0, size));
      total += size;
    }
    throw new RangeError(`it is larger than the limit of ${limit / 2 ** 20} MiB`);
  } finally {
    closeSync(fd);
  }
}

const FILE_PROBLEMS: Readonly<Record<string, string>> = {
  ENOENT: "it does not exist",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

/** Completes "cannot be read, because …". */
export function describeFileError(error: unknown): string {
  return FILE_PROBLEMS[codeOf(error) ?? ""] ?? (error as Error).message.replace(/\.$/, "");
}
