import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { Worker, type WorkerOptions } from "node:worker_threads";

/** A file of the built package. It is found by the package's name, so also from an application's bundle. */
export function builtFile(name: string): string {
  return join(dirname(createRequire(import.meta.url).resolve("textio/package.json")), "dist", name);
}

/** Starts entries/web-thread.ts. */
export function startThread(options: WorkerOptions): Worker {
  // A thread inherits Node's flags, and with `--input-type` among them it refuses to start from a file.
  const url = pathToFileURL(builtFile("web-thread.js"));
  return new Worker(`import(${JSON.stringify(url)})`, { ...options, eval: true });
}
