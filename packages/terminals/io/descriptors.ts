import { type BigIntStats, closeSync, constants, fstatSync, openSync } from "node:fs";

/** The part of a libuv handle that Node leaves undocumented, and that other runtimes may lack. */
interface WithHandle {
  readonly _handle?: { setBlocking?(blocking: boolean): number } | null;
}

export function codeOf(error: unknown): string | undefined {
  return (error as { code?: string } | undefined)?.code;
}

/** Gives `undefined` for a closed descriptor. */
export function statOf(fd: number): BigIntStats | undefined {
  try {
    // After a plain stat of a pipe, Node's module loader stops following symbolic links.
    return fstatSync(fd, { bigint: true });
  } catch {
    return undefined;
  }
}

export function isTerminal(fd: number): boolean {
  // Loading node:tty costs a piped run a few milliseconds, and only a character device can be a terminal.
  if (process.platform !== "win32" && !statOf(fd)?.isCharacterDevice()) return false;
  return process.getBuiltinModule("node:tty").isatty(fd);
}

/** Whether the process has a terminal, even if none of its standard streams leads there. */
export function hasTerminal(): boolean {
  try {
    if (!isTerminal(1) && !isTerminal(2)) closeSync(openSync("/dev/tty", constants.O_RDONLY | constants.O_NONBLOCK));
    return true;
  } catch {
    return false;
  }
}

/** Sets whether the descriptor under a stream blocks. Says whether that worked. */
export function setBlocking(stream: object | undefined, blocking: boolean): boolean {
  return (stream as WithHandle | undefined)?._handle?.setBlocking?.(blocking) === 0;
}

/** Bun and Deno cannot stop a descriptor from blocking, so there it is opened a second time, if that is possible. */
export function openNonBlockingTwin(fd: number, isKeyboard: boolean): number | undefined {
  if (!(process.versions.bun || process.versions.deno) || process.platform === "win32") return undefined;
  try {
    const path = isKeyboard && process.platform !== "linux" ? "/dev/tty" : `/dev/fd/${fd}`;
    return openSync(path, constants.O_RDONLY | constants.O_NONBLOCK | constants.O_NOCTTY);
  } catch {
    return undefined;
  }
}
