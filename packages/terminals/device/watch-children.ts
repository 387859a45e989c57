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

interface Watcher {
  readonly lend: () => () => void;
  readonly isWatched: (fd: number) => boolean;
}

function writesTo(isWatched: (fd: number) => boolean, { args, stdio }: SpawnOptions): boolean {
  if (args?.at(-1) === GUARD_NAME) return false;
  const entries: unknown[] = Array.isArray(stdio) ? stdio : [stdio, stdio, stdio];
  return entries.some((entry, index) => {
    const fd = entry === "inherit" ? index : typeof entry === "number" ? entry : (entry as { fd?: unknown })?.fd;
    return index > 0 && typeof fd === "number" && isWatched(fd);
  });
}

let blocking: { readonly spawner: Spawner | undefined } | undefined;

/** All of `execSync` and its kin pass through this object, however the program has imported them. */
function blockingSpawner(): Spawner | undefined {
  blocking ??= { spawner: findBlockingSpawner() };
  return blocking.spawner;
}

function findBlockingSpawner(): Spawner | undefined {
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

const watchers = new Set<Watcher>();
/** The spawners that are wrapped, each with what unwraps it. */
const wrapped = new Map<Spawner, () => void>();

function wrap(spawner: Spawner): void {
  const { spawn } = spawner;
  function watched(this: unknown, options: SpawnOptions): unknown {
    const returns = [...watchers].flatMap(({ lend, isWatched }) => (writesTo(isWatched, options) ? lend() : []));
    try {
      return spawn.call(this, options);
    } finally {
      for (const takeBack of returns) {
        if (this instanceof ChildProcess && this.pid !== undefined) this.once("exit", takeBack);
        else takeBack();
      }
    }
  }
  const restore = shadow(spawner, "spawn", watched);
  wrapped.set(spawner, () => {
    // Whoever has wrapped it since, as a tracer does, must stay. Ours then only passes calls on.
    if (spawner.spawn !== watched) return;
    restore();
    wrapped.delete(spawner);
  });
}

/**
 * Calls `lend` just before a child process starts that can print on a watched descriptor, and what that returns when
 * the child has ended. It returns the function that ends the watch. Watches may end in any order.
 */
export function watchChildren(lend: Watcher["lend"], isWatched: Watcher["isWatched"] = isTerminal): () => void {
  const watcher = { lend, isWatched };
  if (watchers.size === 0) {
    for (const spawner of [ChildProcess.prototype as unknown as Spawner, blockingSpawner()]) {
      if (spawner && !wrapped.has(spawner)) wrap(spawner);
    }
  }
  watchers.add(watcher);
  return () => {
    if (watchers.delete(watcher) && watchers.size === 0) for (const unwrap of wrapped.values()) unwrap();
  };
}
