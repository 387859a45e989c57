import { existsSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { Worker, type WorkerOptions } from "node:worker_threads";
import { ConfigurationError } from "../core/index.js";

/** This file, or the bundle that holds it. A bundle that is an ES module has no `__filename`, but is the main script. */
const PLACES = [(): string => __filename, (): string => realpathSync(process.argv[1] ?? "")];

/** It is found by the package's name, so also from an application's bundle. */
function packageFolder(): string {
  for (const place of PLACES) {
    try {
      return dirname(createRequire(place()).resolve("textio/package.json"));
    } catch {
      // The next place may know the package.
    }
  }
  throw new ConfigurationError(
    'The web terminal needs files that a bundle cannot hold: mark "textio" as external, and install it beside the bundle.',
  );
}

/** A file of the built package. */
export function builtFile(name: string): string {
  const file = join(packageFolder(), "dist", name);
  if (existsSync(file)) return file;
  // A tracer deploys only what is imported.
  throw new ConfigurationError(`The web terminal needs ${file}, which is missing: deploy all of textio's dist folder.`);
}

/** Starts entries/web-thread.ts. */
export function startThread(options: WorkerOptions): Worker {
  const file = builtFile("web-thread.cjs");
  // Text, because a thread inherits Node's flags, and with `--input-type` among them it refuses to start from a file.
  const load = (path: string): string =>
    `process.getBuiltinModule("node:module").createRequire(${JSON.stringify(path)})(${JSON.stringify(path)})`;
  // Yarn keeps packages in archives, which a thread without the program's NODE_OPTIONS could not read.
  const yarn =
    process.versions.pnp && `process.versions.pnp || ${load(createRequire(file).resolve("pnpapi"))}.setup();`;
  return new Worker(`${yarn ?? ""}${load(file)}`, { ...options, eval: true });
}
