import { pathToFileURL } from "node:url";
import { ConfigurationError, visible } from "../core/index.js";
import {
  checkMenu,
  formatMenuProblem,
  type MenuExtensions,
  MenuValidationError,
  MenuWalkerInitiator,
  menuToMermaid,
} from "../menu/index.js";
import { TextIoFactory } from "../textio/index.js";
import { onlyOne } from "./arguments.js";
import {
  type Arguments,
  type Command,
  FAILURE,
  Failure,
  optionOf,
  print,
  quote,
  SUCCESS,
  tell,
  UsageError,
} from "./command.js";
import { adoptPackageOf } from "./environment.js";
import { findModule } from "./modules.js";
import { STRICT, statusFor, summarize } from "./verdict.js";

const USAGE = `Usage: textio menu run FILE [--adapters MODULE]
       textio menu check FILE... [--adapters MODULE] [--strict]
       textio menu graph FILE

  run    Checks a menu written in YAML, and runs it
  check  Lists its errors and warnings, and exits with 1 if it has errors
  graph  Prints it as a Mermaid flowchart

The module exports any of adapters, inputProcessors and validators:

  export const adapters = [new Calculator()];

Without one, check passes over the names of rules, adapters and fields.
`;

const EXPORTS = ["adapters", "inputProcessors", "validators"];

async function loadExtensions(args: Arguments): Promise<MenuExtensions> {
  const path = optionOf(args, "adapters");
  if (path === undefined) return {};
  const module = await import(pathToFileURL(findModule(path)).href);
  // Node does not find every export of a CommonJS module, but its default has them all.
  const found = [module.default, module].find((holder) => EXPORTS.some((name) => holder?.[name] !== undefined));
  if (found) return found;
  throw new Failure(`${path} exports none of ${EXPORTS.join(", ")}. Write: export const adapters = [new MyAdapter()];`);
}

function lacksCode(error: unknown): error is MenuValidationError {
  const codes = ["unknown-adapter", "unknown-field", "unknown-rule"];
  return error instanceof MenuValidationError && error.problems.some(({ code }) => codes.includes(code));
}

async function runMenu(files: readonly string[], args: Arguments): Promise<number> {
  const file = onlyOne(files, "menu file");
  adoptPackageOf(file);
  const walker = MenuWalkerInitiator.initMenu(file);
  try {
    await walker.withExtensions(await loadExtensions(args)).runAsync();
  } catch (error) {
    if (optionOf(args, "adapters") !== undefined || !lacksCode(error)) throw error;
    throw new Failure(`${error.message}\nThe menu names code of yours. Give its module with --adapters MODULE.`);
  }
  TextIoFactory.getTextIO().dispose();
  return SUCCESS;
}

function checkFile(file: string, extensions: MenuExtensions, args: Arguments): number {
  try {
    const problems = checkMenu(file, extensions);
    print([...problems.map(formatMenuProblem), `${visible(file)}: ${summarize(problems)}.\n`].join("\n"));
    return statusFor(problems, args);
  } catch (error) {
    // One unreadable file does not stop the check of the others.
    if (!(error instanceof ConfigurationError)) throw error;
    tell(error.message);
    return FAILURE;
  }
}

async function checkMenus(files: readonly string[], args: Arguments): Promise<number> {
  if (files.length === 0) throw new UsageError("The menu file is missing.");
  const extensions = await loadExtensions(args);
  return files.map((file) => checkFile(file, extensions, args)).includes(FAILURE) ? FAILURE : SUCCESS;
}

async function graphMenu(files: readonly string[]): Promise<number> {
  print(menuToMermaid(onlyOne(files, "menu file")));
  return SUCCESS;
}

const ACTIONS = new Map([
  ["run", { act: runMenu, takes: ["adapters"] }],
  ["check", { act: checkMenus, takes: ["adapters", "strict"] }],
  ["graph", { act: graphMenu, takes: [] }],
]);

export const menu: Command = {
  usage: USAGE,
  options: {
    adapters: { value: "MODULE", help: "The path of the module with the code that the menu names" },
    strict: STRICT,
  },
  run(args) {
    const [name, ...files] = args.positionals;
    const action = ACTIONS.get(name ?? "");
    if (!action) throw new UsageError(`Expected run, check or graph${name ? `, but got ${quote(name)}` : ""}.`);
    const unfit = [...args.options.keys()].find((option) => !action.takes.includes(option));
    if (unfit) throw new UsageError(`--${unfit} does not apply to menu ${name}.`);
    return action.act(files, args);
  },
};
