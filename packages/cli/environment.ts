import { dirname, resolve } from "node:path";
import { setHost } from "../core/index.js";
import { adoptApplication } from "../textio/index.js";

/** The user's package, as far as the command goes by it. */
export interface UserPackage {
  readonly manifest: string | undefined;
  /** What it lists under `textio.providers`. */
  readonly providers: readonly unknown[];
}

/**
 * Makes the library look for properties and terminal modules around a file of the user's, and not around textio's own
 * script. The folder may be a stranger's, so the providers that its package lists are never loaded.
 */
export function adoptPackageOf(file = "package.json"): UserPackage {
  let folder: string | undefined;
  try {
    folder = dirname(resolve(file));
  } catch {
    // The working folder has been deleted.
  }
  const { manifest } = adoptApplication(folder);
  return { manifest: manifest?.file, providers: [manifest?.textio?.providers ?? []].flat() };
}

/** From now on the library's warnings go to `warn`, and a new terminal has no properties. */
export function divertWarnings(warn: (message: string) => void): void {
  setHost({ warn, loadProperties: () => ({ entries: new Map(), overrides: new Map() }) });
}
