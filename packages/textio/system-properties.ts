import { warn } from "../core/index.js";

export const TERMINAL_PROPERTY = "textio.terminal";
export const JAVA_TERMINAL_PROPERTY = "org.beryx.textio.TextTerminal";
export const LOCATION_PROPERTY = "textio.properties.location";

// Whoever supplies a program's arguments may not be the one who runs it, so they can neither load code nor answer.
const ALLOWED_IN_ARGUMENTS = [TERMINAL_PROPERTY, JAVA_TERMINAL_PROPERTY, LOCATION_PROPERTY, "textio.locale"];

/** A system property's value, and where it came from. */
export interface SystemProperty {
  readonly value: string;
  readonly source: "code" | "argument" | "environment";
  /** How to name it in a message: `TEXTIO_TERMINAL`, say. */
  readonly name: string;
}

const fromCode = new Map<string, string>();

function variableOf(key: string): string {
  return key.toUpperCase().replace(/[^A-Z\d]/g, "_");
}

function fromArguments(key: string): string | undefined {
  const start = `-D${key}=`;
  const end = process.argv.indexOf("--");
  const argument = process.argv.slice(1, end < 0 ? undefined : end).findLast((text) => text.startsWith(start));
  if (argument === undefined || ALLOWED_IN_ARGUMENTS.includes(key)) return argument?.slice(start.length);
  warn(`-D${key} is ignored, because an argument cannot set it. Set ${variableOf(key)} instead.`);
  return undefined;
}

/** An empty argument or variable counts as none. */
export function findSystemProperty(key: string): SystemProperty | undefined {
  const set = fromCode.get(key);
  if (set !== undefined) return { value: set, source: "code", name: key };
  const argument = fromArguments(key);
  if (argument) return { value: argument, source: "argument", name: `-D${key}` };
  const name = variableOf(key);
  const value = process.env[name];
  return value ? { value, source: "environment", name } : undefined;
}

/**
 * Settings of the whole process. The property `textio.a.b` comes from `set`, else from an argument
 * `-Dtextio.a.b=value`, else from the variable `TEXTIO_A_B`.
 */
export const SystemProperties: {
  /** The value from the first source that has one. */
  get(key: string): string | undefined;
  /** Sets a value, which wins over arguments and variables. Do it before the first use of the factory. */
  set(key: string, value: string | number | boolean | undefined): void;
  /** Forgets what `set` gave for one key, or for all. */
  clear(key?: string): void;
} = {
  get: (key) => findSystemProperty(key)?.value,
  set(key, value) {
    if (value === undefined) fromCode.delete(key);
    else fromCode.set(key, String(value));
  },
  clear(key) {
    if (key === undefined) fromCode.clear();
    else fromCode.delete(key);
  },
};
