import { booleanKind, type PropertySource, setHost, visible } from "../core/index.js";
import { openOutput, setEncodingSource, setPatchSetting } from "../terminals/index.js";
import { findPropertiesFile } from "./properties-file.js";
import { SystemProperties } from "./system-properties.js";
import { watchForUncaught } from "./uncaught.js";

// Terminal properties that the one who runs a program may need to set, without a file.
const SET_FROM_OUTSIDE = ["locale", "theme", "system.echo", "system.read.ahead", "ansi.lists", "ansi.color.mode"];
const MAX_WARNINGS = 100;

function loadProperties(): PropertySource {
  const overrides = new Map<string, string>();
  for (const key of SET_FROM_OUTSIDE) {
    const value = SystemProperties.get(`textio.${key}`);
    if (value !== undefined) overrides.set(key, value);
  }
  const found = findPropertiesFile();
  return { file: found?.file, entries: found?.entries ?? new Map(), overrides };
}

const warned = new Set<string>();

function warnOnce(message: string): void {
  if (warned.has(message) || warned.size >= MAX_WARNINGS) return;
  warned.add(message);
  openOutput(2).write(`textio: ${visible(message)}\n`);
}

/** Gives the core its files and its stderr. */
export function installNodeHost(): void {
  setHost({ loadProperties, warn: warnOnce, noteError: watchForUncaught });
  setEncodingSource(() => SystemProperties.get("textio.encoding"));
  setPatchSetting(() => booleanKind.parse(SystemProperties.get("textio.patching") ?? "") ?? true);
}
