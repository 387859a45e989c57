import { readFileSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { statOfPath } from "./files.js";

/** Where the running program lives. */
export interface Application {
  /** From the entry script's folder up to its package root. Without a package, that folder alone. */
  readonly folders: readonly string[];
  /** The package.json at that root. */
  readonly manifest?: { readonly file: string; readonly textio?: { readonly providers?: unknown } } | undefined;
}

function entryFolder(): string | undefined {
  const script = process.argv[1];
  // After `node -e`, the first argument is the program's own and names no script.
  if (!script || script === "-" || process.execArgv.some((flag) => /^(-e|-p|-pe|--eval|--print)(=|$)/.test(flag))) {
    return undefined;
  }
  try {
    return dirname(realpathSync.native(script));
  } catch {
    // Node adds a missing extension without telling `argv`.
    return dirname(script);
  }
}

function readManifest(file: string): { name?: unknown; textio?: { providers?: unknown } } | undefined {
  if (!statOfPath(file)?.isFile()) return undefined;
  try {
    return JSON.parse(readFileSync(file, "utf8").replace(/^\ufeff/, "")) ?? {};
  } catch {
    return {};
  }
}

function locate(start: string | undefined): Application {
  if (start === undefined) return { folders: [] };
  const folders: string[] = [];
  let nearest: Application | undefined;
  for (let folder = start; folder !== folders.at(-1); folder = dirname(folder)) {
    folders.push(folder);
    const file = join(folder, "package.json");
    const manifest = readManifest(file);
    if (!manifest) continue;
    const found = { folders: [...folders], manifest: { file, textio: manifest.textio } };
    // A build folder may have a package.json that only sets the module type.
    if (Object.keys(manifest).some((key) => key !== "type")) return found;
    nearest ??= found;
  }
  return nearest ?? { folders: [start] };
}

let application: Application | undefined;

export function findApplication(): Application {
  application ??= locate(entryFolder());
  return application;
}

/** Takes the package around a folder for the application, and gives it. Its providers are never loaded. */
export function adoptApplication(folder: string | undefined): Application {
  const found = locate(folder);
  application = { folders: found.folders, manifest: found.manifest && { file: found.manifest.file } };
  return found;
}
