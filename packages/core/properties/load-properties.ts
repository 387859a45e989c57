import { loadPropertySource, warn } from "../host.js";
import { loadKnownProperties } from "./known-properties.lazy.js";
import { themeKind } from "./themes.js";
import { describeBadValue } from "./values.js";

export interface LoadedProperties {
  readonly values: Map<string, string>;
  /** The file and the key as written there, for each value that came from a file. */
  readonly origins: Map<string, string>;
}

/** Takes the entries under a terminal's prefixes. A later prefix wins, and a bad value is reported and left out. */
export function loadProperties(prefixes: readonly string[]): LoadedProperties {
  const loaded: LoadedProperties = { values: new Map(), origins: new Map() };
  const source = loadPropertySource();
  if (!source) return loaded;

  const take = (key: string, value: string, origin: string): void => {
    // Choosing a theme must not slow the start, and the table of all the kinds is costly.
    const kind = key === "theme" ? themeKind : loadKnownProperties().kindOfProperty(key);
    if (kind && value.trim() !== "" && kind.parse(value) === undefined) {
      warn(describeBadValue(origin, value, kind));
      return;
    }
    loaded.values.set(key, value);
    loaded.origins.set(key, origin);
  };
  for (const prefix of prefixes) {
    for (const [key, value] of source.entries) {
      if (key.startsWith(`${prefix}.`)) take(key.slice(prefix.length + 1), value, `${source.file}: ${key}`);
    }
  }
  for (const [key, value] of source.overrides) take(key, value, `The system property textio.${key}`);
  return loaded;
}
