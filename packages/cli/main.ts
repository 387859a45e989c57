import { createRequire } from "node:module";
import { statusOf, wantsTraces } from "../textio/index.js";
import { isSystemProperty, parseArguments } from "./arguments.js";
import { loadAsk } from "./ask/ask.lazy.js";
import {
  BAD_USAGE,
  type Command,
  FAILURE,
  Failure,
  print,
  quote,
  SUCCESS,
  table,
  tell,
  UsageError,
} from "./command.js";
import { loadDoctor } from "./doctor/doctor.lazy.js";
import { loadMenu } from "./menu.lazy.js";
import { loadSay } from "./say.lazy.js";
import { loadServe } from "./serve.lazy.js";
import { loadTask } from "./task.lazy.js";

// `ask` runs in shell loops, so a command loads nothing of the others.
const COMMANDS = new Map<string, () => Command>([
  ["ask", () => loadAsk().ask],
  ["say", () => loadSay().say],
  ["task", () => loadTask().task],
  ["menu", () => loadMenu().menu],
  ["serve", () => loadServe().serve],
  ["doctor", () => loadDoctor().doctor],
]);

const HELP = `Usage: textio COMMAND [options]

Commands:
  ask TYPE PROMPT   Ask for one value, and print the answer: age=$(textio ask int --min 13 Age)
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

function helpOf({ usage, options }: Command): string {
  const rows = Object.entries(options).map(([name, { value = "", help }]) => [`--${name} ${value}`, help] as const);
  return `${usage}\nOptions:\n${table([...rows, ["-h, --help", "Show this help"]])}`;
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
  const parsed = parseArguments(args, command.options);
  return parsed.options.has("help") ? show(helpOf(command)) : command.run(parsed);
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
    tell((error as Error).message);
    return statusOf(error) ?? FAILURE;
  }
}
