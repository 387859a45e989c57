import { abbreviate, describeBadValue, english, kindOfProperty } from "../../core/index.js";
import { builtInNames } from "../../textio/index.js";
import type { Problem } from "../verdict.js";

// System properties, which look like the file's keys.
const SYSTEM_PROPERTY = /^textio\.(terminal|properties\.location|answers|record|no\.input|web\.port|window\.browser)$/;

const hasPrefix = (key: string): boolean =>
  ["textio", ...builtInNames()].some((prefix) => key.startsWith(`${prefix}.`));
const withoutPrefix = (key: string): string => key.slice(key.indexOf(".") + 1);

function isKnown(key: string): boolean {
  const code = /\.message\.(\w+\.\w+)$/.exec(key)?.[1];
  return hasPrefix(key) && (code ? Object.hasOwn(english, code) : kindOfProperty(withoutPrefix(key)) !== undefined);
}

function whyUnknown(key: string): string {
  if (SYSTEM_PROPERTY.test(key)) {
    return `has no effect in a file. Set the variable ${key.toUpperCase().replaceAll(".", "_")}.`;
  }
  const respelled = key
    .toLowerCase()
    .replace("colour", "color")
    .replace(/background\.?color/, "bgcolor")
    .replace(/[_-]/g, ".");
  // Any other first word is more likely a scope, such as `error`, than a slip in `textio`.
  const reprefixed = respelled.replace(/^te?x\w*\.(io\.)?/, "textio.");
  const meant = [reprefixed, `textio.${key}`, `textio.${respelled}`].find(isKnown);
  const advice = meant ? ` Did you mean ${meant}?` : "";
  if (!hasPrefix(key)) return `starts with no prefix of a built-in terminal.${advice}`;
  return `${key.includes(".message.") ? "names no message" : "is no property"} that textio knows.${advice}`;
}

/** A bad value is an error. An unknown key is a warning, because the program may have a use for it. */
export function* checkProperties(entries: ReadonlyMap<string, string>): Generator<Problem> {
  for (const [key, value] of entries) {
    const kind = isKnown(key) ? kindOfProperty(withoutPrefix(key)) : undefined;
    if (!kind) yield { severity: "warning", message: `${abbreviate(key, 100)} ${whyUnknown(key)}` };
    else if (value.trim() !== "" && kind.parse(value) === undefined) {
      yield { severity: "error", message: `${describeBadValue(key, value, kind)}.` };
    }
  }
}
