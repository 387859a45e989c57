import { VARIABLE_PREFIX, visible } from "../../core/index.js";
import { isTerminal, statOf } from "../../terminals/index.js";
import { findApplication, findPropertiesFile, table } from "../../textio/index.js";
import { type Arguments, type Command, plural, print, quote, UsageError } from "../command.js";
import { adoptPackageOf, divertWarnings, type UserPackage } from "../environment.js";
import { type Problem, STRICT, statusFor, summarize } from "../verdict.js";
import { checkProperties } from "./properties.js";
import { canResolve, describeTerminal } from "./terminal.js";

const USAGE = `Usage: textio doctor [--strict]

Says which terminal a program in this folder would get and why, which properties file it would find, and what in that
file is wrong or unknown. Run it with the program's variables, -D arguments and redirections.
It loads none of the program's code, and exits with 1 if it finds an error.
`;

const VARIABLES = /^(TEXTIO_.*|TERM|COLORTERM|NO_COLOR|NODE_DISABLE_COLORS|FORCE_COLOR|ACCESSIBLE|CI)$/i;

function describeStream(name: string, fd: number): string {
  const stat = statOf(fd);
  if (!stat) return `${name} is closed`;
  return `${name} is a ${isTerminal(fd) ? "terminal" : stat.isFile() ? "file" : stat.isCharacterDevice() ? "device" : "pipe"}`;
}

function describeVariables(): string {
  const set = Object.entries(process.env).filter(([name]) => VARIABLES.test(name));
  const isAnswer = (name: string): boolean => name.toUpperCase().startsWith(VARIABLE_PREFIX);
  // An answer may be a secret.
  return (
    set
      .map(([name, value]) => (isAnswer(name) ? `${name} (hidden)` : `${name}=${value}`))
      .sort()
      .join(", ") || "none"
  );
}

function describeProviders({ manifest = "", providers }: UserPackage, report: (problem: Problem) => void): string {
  if (providers.length === 0) return "none listed. One that the program registers in code is not seen here";
  for (const listed of providers) {
    if (typeof listed === "string" && canResolve(listed, manifest)) continue;
    report({ severity: "error", message: `${manifest}: the provider ${JSON.stringify(listed)} cannot be found.` });
  }
  const names = providers.map((listed) => JSON.stringify(listed)).join(", ");
  return `${names}: listed, but not loaded. Unless a terminal is named, the program asks these for one first`;
}

function describeProperties(report: (problem: Problem) => void): string {
  const found = findPropertiesFile();
  if (!found) return `no textio.properties in ${findApplication().folders.join(" or ") || "this folder"}`;
  for (const problem of checkProperties(found.entries)) report(problem);
  return `${found.file} (${plural(found.entries.size, "key")})`;
}

function run(args: Arguments): number {
  if (args.positionals[0] !== undefined) throw new UsageError(`Unexpected argument ${quote(args.positionals[0])}.`);
  const problems: Problem[] = [];
  const report = (problem: Problem): void => void problems.push(problem);
  const user = adoptPackageOf();
  divertWarnings((message) => report({ severity: "error", message }));
  const facts: [string, string][] = [
    ["Terminal", describeTerminal(user, report)],
    ["Streams", ["stdin", "stdout", "stderr"].map(describeStream).join(", ")],
    ["Variables", describeVariables()],
    ["Package", user.manifest ?? "no package.json in this folder or above"],
    ["Providers", describeProviders(user, report)],
    ["Properties", describeProperties(report)],
  ];
  const lines = problems.map(({ severity, message }) => `${severity}: ${visible(message)}\n`);
  print(
    `${table(facts.map(([name, fact]) => [name, visible(fact)]))}\n${lines.join("")}Found ${summarize(problems)}.\n`,
  );
  return statusFor(problems, args);
}

export const doctor: Command = { usage: USAGE, options: { strict: STRICT }, run };
