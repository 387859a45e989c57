import { createRequire } from "node:module";
import { englishMessages } from "../core/index.js";
import {
  isSystemProperty,
  type Option,
  parseArguments,
  rowOf,
  statusOf,
  table,
  wantsTraces,
  windowWidth,
} from "../textio/index.js";
import { loadAsk } from "./ask/ask.lazy.js";
import { BAD_USAGE, type Command, FAILURE, Failure, print, quote, SUCCESS, tell, UsageError } from "./command.js";
import { loadDoctor } from "./doctor/doctor.lazy.js";
import { loadForm } from "./form.lazy.js";
import { loadMenu } from "./menu.lazy.js";
import { loadSay } from "./say.lazy.js";
import { loadServe } from "./serve.lazy.js";
import { loadTask } from "./task.lazy.js";

// `ask` runs in shell loops, so a command loads nothing of the others.
const COMMANDS = new Map<string, () => Command>([
  ["ask", () => loadAsk().ask],
  ["form", () => loadForm().form],
  ["say", () => loadSay().say],
  ["task", () => loadTask().task],
  ["menu", () => loadMenu().menu],
  ["serve", () => loadServe().serve],
  ["doctor", () => loadDoctor().doctor],
]);

const HELP = `Usage: textio COMMAND [options]

Commands:
  ask TYPE PROMPT   Ask for one value, and print the answer: age=$(textio ask int --min 13 Age)
  form SCHEMA.json  Ask for the fields of a JSON Schema, and print the answers as JSON
  say KIND TEXT     Print a message: textio say success Deployed
  task LABEL -- CMD Run a command under a spinner: textio task Building -- make
  menu run FILE     Run a menu written in YAML
  menu check FILE   List the errors and warnings of a menu
  menu graph FILE   Print a menu as a Mermaid flowchart
  serve MODULE      Serve a program to many people, in their browsers
  doctor            Say which terminal and properties file are used here, and what is wrong

Options:
  -h, --help        Show this help, or after a command, that command's
  -v, --version     Show the version

Exit status: 0 success, 1 failure, 2 bad usage, 130 interrupted.
`;

function helpOf(usage: string, options: ReadonlyMap<string, Option>): string {
  const rows = [...options].map(([name, option]) => rowOf(name, option));
  return `${usage}\nOptions:\n${table(rows, windowWidth())}`;
}

function show(text: string): number {
  print(text);
  return SUCCESS;
}

function dispatch(name: string | undefined, args: readonly string[]): number | Promise<number> {
  if (name === undefined) throw new UsageError(`A command is missing.\n\n${HELP}`);
  if (["help", "--help", "-h"].includes(name)) return args[0] ? dispatch(args[0], ["--help"]) : show(HELP);
  if (["--version", "-v", "-V"].includes(name)) {
    return show(`${createRequire(import.meta.url)("textio/package.json").version}\n`);
  }
  const command = COMMANDS.get(name)?.();
  if (!command)
    throw new UsageError(`Unknown command ${quote(name)}. The commands: ${[...COMMANDS.keys()].join(", ")}.`);
  const known = new Map(Object.entries({ ...command.options, help: { short: "h", help: "Show this help" } }));
  const own = command.passesOn ? args.findIndex((arg) => !arg.startsWith("-")) + 1 : 0;
  const parsed = parseArguments(own > 0 ? args.toSpliced(own, 0, "--") : args, known, englishMessages);
  if (parsed.faults.length > 0) throw new UsageError(parsed.faults.map(([, problem]) => problem).join("\n"));
  return parsed.options.has("help") ? show(helpOf(command.usage, known)) : command.run(parsed);
}

/** Runs the `textio` command, and gives its exit status. It throws what only a stack trace can explain. */
export async function main(args: readonly string[]): Promise<number> {
  const start = args.findIndex((arg) => !isSystemProperty(arg));
  const [name, ...rest] = start < 0 ? [] : args.slice(start);
  try {
    return await dispatch(name, rest);
  } catch (error) {
    if (error instanceof UsageError) {
      tell(`${error.message}\nSee: textio ${name && COMMANDS.has(name) ? `${name} ` : ""}--help`);
      return BAD_USAGE;
    }
    // By its code, because a user's module may have its own copy of the library.
    const isOurs = String((error as { code?: unknown } | undefined)?.code).startsWith("ERR_TEXTIO_");
    if (isOurs ? wantsTraces() : !(error instanceof Failure)) throw error;
    if (statusOf(error) === SUCCESS) return show(`${(error as Error).message}\n`);
    tell((error as Error).message);
    return statusOf(error) ?? FAILURE;
  }
}
