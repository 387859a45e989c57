import { readdirSync, realpathSync, statSync } from "node:fs";
import { dirname, join } from "node:path";

export interface Entry {
  readonly name: string;
  readonly isFolder: boolean;
  /** The name as it is sorted and filtered. */
  readonly folded: string;
}

export interface Folder {
  readonly path: string;
  /** Folders first, and then by name. */
  readonly entries: readonly Entry[];
  /** The system's code for why it cannot be read. */
  readonly error?: string | undefined;
}

export const fold = (name: string): string => name.normalize().toLowerCase();

export const entryOf = (name: string, isFolder: boolean): Entry => ({ name, isFolder, folded: fold(name) });

/** A link that leads nowhere, or round in a loop, is no folder. */
export function isFolder(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;
  } catch {
    return false;
  }
}

/** Where a link has led back to a folder on the way, that folder, so that going round makes no path longer. */
function withoutLoop(path: string): string {
  const real = realpathSync.native(path);
  for (let inner = path; dirname(inner) !== inner; inner = dirname(inner)) {
    if (realpathSync.native(dirname(inner)) === real) return dirname(inner);
  }
  return path;
}

export function readFolder(path: string): Folder {
  try {
    const entries = readdirSync(path, { withFileTypes: true })
      .map((found) =>
        entryOf(found.name, found.isSymbolicLink() ? isFolder(join(path, found.name)) : found.isDirectory()),
      )
      .sort(
        (a, b) => Number(b.isFolder) - Number(a.isFolder) || (a.folded < b.folded ? -1 : Number(a.folded > b.folded)),
      );
    return { path: withoutLoop(path), entries };
  } catch (error) {
    return { path, entries: [], error: (error as NodeJS.ErrnoException).code ?? "EIO" };
  }
}
