import { ChildProcess } from "node:child_process";
import { readlinkSync } from "node:fs";
import type { ChildWatch, ChildWatcher } from "../device/device.js";
import { isTerminal } from "../io/descriptors.js";
import { patch } from "./patch.js";
import { isOwnTool } from "./stty.js";

interface SpawnOptions {
  readonly envPairs?: readonly string[];
  readonly stdio?: unknown;
}

type Spawn = (this: unknown, options: SpawnOptions) => unknown;

function writesTo(isWatched: (fd: number) => boolean, { stdio }: SpawnOptions): boolean {
  const entries: unknown[] = Array.isArray(stdio) ? stdio : [stdio, stdio, stdio];
  return entries.some((entry, index) => {
    const fd = entry === "inherit" ? index : typeof entry === "number" ? entry : (entry as { fd?: unknown })?.fd;
    return index > 0 && typeof fd === "number" && isWatched(fd);
  });
}

/** All of `execSync` and its kin pass through this object, however the program has imported them. */
function blockingSpawner(): object | undefined {
  const { NODE_OPTIONS, NODE_PENDING_DEPRECATION } = process.env;
  // Asking for it would print a warning.
  if (NODE_PENDING_DEPRECATION || /--pending-deprecation/.test(`${process.execArgv} ${NODE_OPTIONS}`)) return undefined;
  try {
    const spawner = (process as unknown as { binding(name: string): { spawn?: unknown } }).binding("spawn_sync");
    return typeof spawner.spawn === "function" ? spawner : undefined;
  } catch {
    return undefined;
  }
}

/** Whether a child has a terminal as its output. Only Linux tells that, and that a child has ended while the thread blocks. */
function printsOnTerminal({ pid, stdio }: ChildProcess): boolean {
  if (process.platform !== "linux") return stdio.some((stream, fd) => fd > 0 && stream === null);
  return [1, 2].some((fd) => {
    try {
      return /^\/dev\/(pts\/|tty|console)/.test(readlinkSync(`/proc/${pid}/fd/${fd}`));
    } catch (error) {
      return (error as { code?: string }).code === "EACCES";
    }
  });
}

/** The children that started before a watch did. */
function earlierChildren(): ChildProcess[] {
  const handles = (process as { _getActiveHandles?(): unknown[] })._getActiveHandles?.() ?? [];
  return handles.filter((handle) => handle instanceof ChildProcess);
}

/** A service that the program does not wait for, such as esbuild's, inherits stderr and prints nothing. */
const isAwaited = (child: ChildProcess): boolean =>
  (child as { _handle?: { hasRef?(): boolean } })._handle?.hasRef?.() !== false;

/** Follows the program's child processes, and which of them can print on a watched descriptor. Watches may end in any order. */
export function watchChildren(watcher: ChildWatcher, isWatched: (fd: number) => boolean = isTerminal): ChildWatch {
  /** Each that is running, and whether it can print. */
  const children = new Map<ChildProcess, boolean>();
  let blocking: boolean | undefined;
  const follow = (child: ChildProcess, prints: boolean): void => {
    children.set(child, prints);
    child.once("exit", () => children.delete(child) && watcher.ended?.(prints));
  };
  for (const child of earlierChildren()) follow(child, printsOnTerminal(child));

  const watched = (spawn: Spawn): Spawn =>
    function (options) {
      if (isOwnTool(options.envPairs)) return spawn.call(this, options);
      const prints = writesTo(isWatched, options);
      blocking = prints;
      try {
        watcher.starts?.(prints);
        return spawn.call(this, options);
      } finally {
        blocking = undefined;
        if (this instanceof ChildProcess && this.pid !== undefined) follow(this, prints);
        else watcher.ended?.(prints);
      }
    };
  const undo = [ChildProcess.prototype, blockingSpawner()].map((owner) => owner && patch(owner, "spawn", watched));
  const canPrint = ([child, prints]: [ChildProcess, boolean]): boolean =>
    prints && isAwaited(child) && (isWatched !== isTerminal || process.platform !== "linux" || printsOnTerminal(child));
  return {
    get isAnyRunning() {
      return blocking !== undefined || children.size > 0;
    },
    get isAnyPrinting() {
      return blocking === true || [...children].some(canPrint);
    },
    stop() {
      children.clear();
      for (const restore of undo) restore?.();
    },
  };
}
