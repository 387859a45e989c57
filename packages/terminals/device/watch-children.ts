import { ChildProcess } from "node:child_process";
import { isTerminal } from "../io/descriptors.js";
import { shadow } from "../io/shadow.js";
import { GUARD_NAME } from "./paste-guard.js";

interface SpawnOptions {
  readonly args?: readonly string[];
  readonly stdio?: unknown;
}

interface Spawner {
  spawn(options: SpawnOptions): unknown;
}

function writesTo(isWatched: (fd: number) => boolean, { args, stdio }: SpawnOptions): boolean {
  if (args?.at(-1) === GUARD_NAME) return false;
  const entries: unknown[] = Array.isArray(stdio) ? stdio : [stdio, stdio, stdio];
  return entries.some((entry, index) => {
    const fd = entry === "inherit" ? index : typeof entry === "number" ? entry : (entry as { fd?: unknown })?.fd;
    return index > 0 && typeof fd === "number" && isWatched(fd);
  });
}

/** All of `execSync` and its kin pass through this object, however the program has imported them. */
function blockingSpawner(): Spawner | undefined {
  const { NODE_OPTIONS, NODE_PENDING_DEPRECATION } = process.env;
  // Asking for it would print a warning.
  if (NODE_PENDING_DEPRECATION || /--pending-deprecation/.test(`${process.execArgv} ${NODE_OPTIONS}`)) return undefined;
  try {
    const spawner = (process as unknown as { binding(name: string): Spawner }).binding("spawn_sync");
    return typeof spawner.spawn === "function" ? spawner : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Calls `lend` just before a child process starts that can print on a watched descriptor, and what that returns when
 * the child has ended. It returns the function that ends the watch.
 */
export function watchChildren(lend: () => () => void, isWatched: (fd: number) => boolean = isTerminal): () => void {
  const stops = [ChildProcess.prototype as unknown as Spawner, blockingSpawner()].flatMap((spawner) => {
    if (!spawner) return [];
    const { spawn } = spawner;
    return shadow(spawner, "spawn", function watched(this: unknown, options: SpawnOptions) {
      if (!writesTo(isWatched, options)) return spawn.call(this, options);
      const takeBack = lend();
      try {
        return spawn.call(this, options);
      } finally {
        if (this instanceof ChildProcess && this.pid !== undefined) this.once("exit", takeBack);
        else takeBack();
      }
    });
  });
  return () => {
    for (const stop of stops) stop();
  };
}
