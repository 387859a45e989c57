import { createRequire } from "node:module";
import { resolve } from "node:path";
import { builtInNames, type Candidate, candidates, findBuiltIn, statOfPath } from "../../textio/index.js";
import { quote } from "../command.js";
import type { UserPackage } from "../environment.js";
import type { Problem } from "../verdict.js";

// Making one of these only looks for a keyboard. Others would start a server.
const SAFE_TO_MAKE = ["ansi", "jline", "console"];

/** Whether a module could be loaded from a package. It is not loaded. */
export function canResolve(specifier: string, from: string): boolean {
  try {
    return Boolean(createRequire(from).resolve(specifier));
  } catch {
    return false;
  }
}

function namesModule({ name, reason }: Candidate, { manifest }: UserPackage): boolean {
  // An argument cannot name a module.
  if (reason.startsWith("-D")) return false;
  const isPath = /^\.{0,2}[\\/]/.test(name) || statOfPath(name)?.isFile();
  return canResolve(isPath ? resolve(name) : name, manifest ?? resolve("package.json"));
}

/** Follows the factory's choice, without running the user's code, starting a server or opening a window. */
export function describeTerminal(user: UserPackage, report: (problem: Problem) => void): string {
  for (const candidate of candidates()) {
    const { name, reason } = candidate;
    const short = findBuiltIn(name.trim())?.name;
    const failed = `The terminal ${quote(name)} (${reason})`;
    if (short) {
      try {
        if (SAFE_TO_MAKE.includes(short)) candidate.create();
        return `${short}, because ${reason}`;
      } catch (error) {
        report({ severity: "error", message: `${failed} cannot be used. ${(error as Error).message}` });
      }
    } else if (namesModule(candidate, user)) {
      return `the module ${name}, because ${reason}. It was found, but not loaded`;
    } else {
      report({
        severity: user.providers.length > 0 ? "warning" : "error",
        message: `${failed} works only if the program has a provider of that name. Built in: ${builtInNames().join(", ")}.`,
      });
    }
  }
  return "system, because no other can be used";
}
