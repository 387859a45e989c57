// A history file is UTF-8, with one JSON string a line, the oldest first. Any other line, such as one that a kill has
// cut short, is skipped. Processes only append to it, and so need no lock but to shorten it.
import * as fs from "node:fs";
import { dirname } from "node:path";
import { warn } from "../../../core/index.js";

const MAX_SIZE = 1024 * 1024;
const KEPT_SIZE = MAX_SIZE / 2;
// A draft of this age was left by a process that was killed.
const STALE_AFTER = 10_000;
const { O_RDONLY, O_RDWR, O_APPEND, O_CREAT, O_NONBLOCK = 0 } = fs.constants;

/** A history is a convenience, so a failure only warns. `/dev/null` and other devices hold none. */
function withFile<T>(file: string, flags: number, use: (fd: number, stats: fs.Stats) => T): T | undefined {
  let fd: number | undefined;
  try {
    if (flags & O_CREAT) fs.mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    fd = fs.openSync(file, flags | O_NONBLOCK, 0o600);
    const stats = fs.fstatSync(fd);
    return stats.isFile() ? use(fd, stats) : undefined;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code !== "ENOENT" || flags & O_CREAT) warn(`The history in ${file} is not kept: ${code ?? message}.`);
    return undefined;
  } finally {
    if (fd !== undefined) fs.closeSync(fd);
  }
}

function bytesOf(fd: number, start: number, end: number): Buffer {
  const bytes = Buffer.alloc(Math.max(0, end - start));
  return bytes.subarray(0, fs.readSync(fd, bytes, 0, bytes.length, start));
}

/** The last lines, without the end of the one before them. */
function tailOf(fd: number, size: number): Buffer {
  const bytes = bytesOf(fd, Math.max(0, size - KEPT_SIZE), size);
  return size > KEPT_SIZE ? bytes.subarray(bytes.indexOf("\n") + 1 || bytes.length) : bytes;
}

function entryIn(line: string): string[] {
  try {
    return line.trimStart().startsWith('"') ? [JSON.parse(line.trim())] : [];
  } catch {
    return [];
  }
}

/** The last entries, or nothing if the file cannot be read. */
export function readHistory(file: string, count: number): string[] | undefined {
  const text = withFile(file, O_RDONLY, (fd, { size }) => tailOf(fd, size).toString());
  return text
    ?.split("\n")
    .slice(-2 * count)
    .flatMap(entryIn);
}

const isAt = (file: string, { ino }: fs.Stats): boolean => fs.statSync(file).ino === ino;

/** Replaces the file with its end. The draft's fixed name lets only one process do so at a time. */
function shorten(file: string, fd: number): void {
  const draft = `${file}.draft`;
  const earlier = fs.statSync(draft, { throwIfNoEntry: false });
  if (earlier && Math.abs(Date.now() - earlier.mtimeMs) > STALE_AFTER) fs.rmSync(draft, { force: true });
  const stats = fs.fstatSync(fd);
  try {
    fs.writeFileSync(draft, tailOf(fd, stats.size), { flag: "wx", mode: 0o600 });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EEXIST") return;
    throw error;
  }
  if (isAt(file, stats)) {
    fs.renameSync(draft, file);
    // What others have added meanwhile.
    fs.appendFileSync(file, bytesOf(fd, stats.size, fs.fstatSync(fd).size));
  } else fs.rmSync(draft);
}

export function appendHistory(file: string, entry: string): void {
  const wasReplaced = withFile(file, O_RDWR | O_APPEND | O_CREAT, (fd, stats) => {
    if (stats.mode & 0o077) fs.fchmodSync(fd, 0o600);
    const isTorn = stats.size > 0 && bytesOf(fd, stats.size - 1, stats.size).toString() !== "\n";
    const written = fs.writeSync(fd, `${isTorn ? "\n" : ""}${JSON.stringify(entry)}\n`);
    if (!isAt(file, stats)) return true;
    if (stats.size + written > MAX_SIZE) shorten(fs.realpathSync(file), fd);
    return false;
  });
  if (wasReplaced) appendHistory(file, entry);
}
