import type { MinimalTerminal } from "../core/index.js";
import type { TextTerminalProvider } from "./provider.js";

/** Loads an ES or CommonJS module at once, as code in the file `from` would. */
function loadExports(specifier: string, from: string): unknown[] {
  const loaded = process.getBuiltinModule("node:module").createRequire(from)(specifier);
  return [loaded?.default, loaded, ...Object.values(loaded ?? {})];
}

const has = (value: unknown, method: string): boolean =>
  typeof (value as Record<string, unknown> | undefined)?.[method] === "function";

/** The first export that has the method, or an instance of the first class that does. */
function pick(exports: readonly unknown[], method: string): unknown {
  const classes = exports.filter((value) => typeof value === "function" && value.prototype) as (new () => unknown)[];
  const found = exports.find((value) => has(value, method) || has((value as typeof Object)?.prototype, method));
  if (has(found, method)) return found;
  // Methods written as fields show only on an instance.
  const type = (found as (new () => unknown) | undefined) ?? classes[0];
  const instance = type && new type();
  return has(instance, method) ? instance : undefined;
}

export function loadTerminal(specifier: string, from: string): MinimalTerminal {
  const terminal = pick(loadExports(specifier, from), "rawPrint");
  if (!terminal) throw new Error("it exports no terminal class with read, rawPrint and println");
  return terminal as MinimalTerminal;
}

export function loadProvider(specifier: string, from: string): TextTerminalProvider {
  const provider = pick(loadExports(specifier, from), "getTextTerminal") as TextTerminalProvider | undefined;
  if (!provider) throw new Error("it exports no provider with getTextTerminal");
  const { name = specifier, priority } = provider;
  return { name, priority, getTextTerminal: () => provider.getTextTerminal() };
}

/** The first line of an error's message: Node adds a stack of modules below it. */
export function causeOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return (message.split("\n")[0] as string).replace(/\.$/, "");
}
