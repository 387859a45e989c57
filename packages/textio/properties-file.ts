import { join, resolve } from "node:path";
import { warn } from "../core/index.js";
import { findApplication } from "./application.js";
import { describeFileError, statOfPath } from "./files.js";
import { loadPropertiesParser } from "./parse-properties.lazy.js";
import { findSystemProperty, LOCATION_PROPERTY } from "./system-properties.js";

const FILE_NAME = "textio.properties";

/** The terminal properties file in force. */
export interface PropertiesFile {
  readonly file: string;
  readonly entries: ReadonlyMap<string, string>;
}

// A server makes a terminal for each session.
let cached: (PropertiesFile & { readonly version: string }) | undefined;

function load(file: string): PropertiesFile | undefined {
  const stat = statOfPath(file);
  const version = stat?.isFile() ? `${stat.mtimeMs} ${stat.size}` : "";
  if (cached?.file === file && cached.version === version) return cached;
  try {
    const entries = loadPropertiesParser().readProperties(file, (problem) => warn(`${file}: ${problem}`));
    // Text-IO trims values too. The spaces around a message can be part of its wording.
    for (const [key, value] of entries) if (!/(^|\.)message\./.test(key)) entries.set(key, value.trim());
    cached = { file, entries, version };
    return cached;
  } catch (error) {
    warn(`The properties file ${file} cannot be read, because ${describeFileError(error)}.`);
    return undefined;
  }
}

function workingFolder(): string[] {
  try {
    return [process.cwd()];
  } catch {
    // It has been deleted.
    return [];
  }
}

/** The first readable one of the named file, the one in the working folder and the application's own. */
export function findPropertiesFile(): PropertiesFile | undefined {
  const named = findSystemProperty(LOCATION_PROPERTY)?.value;
  const chosen = named && load(resolve(named));
  if (chosen) return chosen;
  for (const folder of [...workingFolder(), ...findApplication().folders]) {
    const file = join(folder, FILE_NAME);
    // Only a regular file: opening a pipe of that name would hang.
    const found = statOfPath(file)?.isFile() && load(file);
    if (found) return found;
  }
  return undefined;
}
