import { ConfigurationError, type MinimalTerminal, warn } from "../core/index.js";
import { findApplication } from "./application.js";
import { loadModuleLoader } from "./load-module.lazy.js";
import type { TextTerminalProvider } from "./provider.js";

const builtIn = new Map<string, TextTerminalProvider>();
const registered = new Map<string, TextTerminalProvider>();
let declared: TextTerminalProvider[] | undefined;

/** Adds one of textio's own terminals. It is used by name or as a default, and never asked as a provider. */
export function registerBuiltIn(names: readonly string[], getTextTerminal: () => MinimalTerminal): void {
  for (const name of names) builtIn.set(name, { name, getTextTerminal });
}

export function registerProvider(provider: TextTerminalProvider): () => void {
  if (typeof provider?.name !== "string" || provider.name === "" || typeof provider.getTextTerminal !== "function") {
    throw new ConfigurationError("A provider needs a name and a getTextTerminal function.");
  }
  const key = provider.name.toLowerCase();
  registered.set(key, provider);
  return () => {
    if (registered.get(key) === provider) registered.delete(key);
  };
}

function loadDeclared(): TextTerminalProvider[] {
  const { manifest } = findApplication();
  const listed = manifest?.textio?.providers;
  if (!manifest || listed === undefined) return [];
  return [listed].flat().flatMap((specifier) => {
    try {
      if (typeof specifier !== "string") throw new Error("it is not the name of a module");
      return [loadModuleLoader().loadProvider(specifier, manifest.file)];
    } catch (error) {
      warn(
        `${manifest.file}: the provider ${JSON.stringify(specifier)} cannot be used: ${loadModuleLoader().causeOf(error)}.`,
      );
      return [];
    }
  });
}

/** The program's providers, in the order in which to ask them. */
export function listProviders(): TextTerminalProvider[] {
  declared ??= loadDeclared();
  return [...registered.values(), ...declared].sort((a, b) => (b.priority ?? 0) - (a.priority ?? 0));
}

export function findBuiltIn(name: string): TextTerminalProvider | undefined {
  // Text-IO's class names, such as org.beryx.textio.jline.JLineTextTerminal, end in ours.
  return builtIn.get(name.toLowerCase().replace(/^(?:org\.beryx\.textio\.(?:\w+\.)?)?(\w+)textterminal$/, "$1"));
}

export function findProvider(name: string): TextTerminalProvider | undefined {
  return listProviders().find((provider) => provider.name.toLowerCase() === name.toLowerCase()) ?? findBuiltIn(name);
}

export function builtInNames(): string[] {
  return [...builtIn.keys()];
}

export function knownNames(): string[] {
  return [...new Set([...builtIn.keys(), ...listProviders().map((provider) => provider.name)])];
}
