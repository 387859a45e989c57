import { resolve } from "node:path";
import { completeTerminal, type MinimalTerminal, type TextTerminal, warn } from "../core/index.js";
import { SystemTextTerminal } from "../terminals/index.js";
import { findApplication } from "./application.js";
import { defaultTerminal } from "./default-terminal.js";
import { statOfPath } from "./files.js";
import { loadModuleLoader } from "./load-module.lazy.js";
import { findBuiltIn, findProvider, knownNames, listProviders } from "./providers.js";
import {
  findSystemProperty,
  JAVA_TERMINAL_PROPERTY,
  type SystemProperty,
  TERMINAL_PROPERTY,
} from "./system-properties.js";

/** A terminal that the factory may try. */
export interface Candidate {
  readonly name: string;
  /** Why it is tried. */
  readonly reason: string;
  /** Gives nothing if a provider declines, and throws if the terminal cannot be made. */
  create(): MinimalTerminal | null | undefined;
}

function createNamed({ value, source }: SystemProperty): MinimalTerminal {
  const provider = findProvider(value.trim());
  if (provider) {
    const terminal = provider.getTextTerminal();
    if (!terminal) throw new Error("its provider gave no terminal");
    return terminal;
  }
  if (source === "argument") throw new Error("no terminal has that name, and an argument cannot name a module");
  if (value.startsWith("file:"))
    return loadModuleLoader().loadTerminal(process.getBuiltinModule("node:url").fileURLToPath(value), value);
  // A path starts from the working folder, like any in a shell. A package is one of the application's.
  const isPath = /^\.{0,2}[\\/]/.test(value) || (/\.[cm]?[jt]s$/.test(value) && statOfPath(value) !== undefined);
  const from = findApplication().manifest?.file ?? resolve("package.json");
  return loadModuleLoader().loadTerminal(isPath ? resolve(value) : value, from);
}

/** The three steps of the choice, as the terminals to try in turn. */
export function* candidates(): Generator<Candidate> {
  const named = findSystemProperty(TERMINAL_PROPERTY) ?? findSystemProperty(JAVA_TERMINAL_PROPERTY);
  if (named) yield { name: named.value, reason: `${named.name} names it`, create: () => createNamed(named) };
  for (const provider of listProviders()) {
    yield { name: provider.name, reason: "a provider offers it", create: () => provider.getTextTerminal() };
  }
  const fitting = defaultTerminal();
  yield { ...fitting, create: () => findBuiltIn(fitting.name)?.getTextTerminal() };
}

export function chooseTerminal(): TextTerminal {
  for (const { name, reason, create } of candidates()) {
    try {
      const terminal = create();
      if (terminal) return completeTerminal(terminal);
    } catch (error) {
      const known = knownNames().join(", ");
      warn(
        `The terminal "${name}" (${reason}) cannot be used: ${loadModuleLoader().causeOf(error)}. Known terminals: ${known}.`,
      );
    }
  }
  return completeTerminal(new SystemTextTerminal());
}
