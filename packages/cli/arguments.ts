import { parseArgs } from "node:util";
import { ConfigurationError, problemOf } from "../core/index.js";
import { type Arguments, type Option, quote, UsageError } from "./command.js";

// Anything else that starts with a dash is text: a negative number, or a prompt such as "-> Name".
const OPTION = /^(--[a-z]|-[a-z]+$|--$)/i;

/** The library itself reads these from `process.argv`. */
export function isSystemProperty(arg: string): boolean {
  return /^-D(textio|org\.beryx\.textio)\.[\w.]+=/.test(arg);
}

/** Options may stand anywhere before `--`. `--help` and `-h` are always known. */
export function parseArguments(args: readonly string[], known: Readonly<Record<string, Option>>): Arguments {
  const types = Object.entries(known).map(([name, { value }]) => [name, { type: value ? "string" : "boolean" }]);
  const { tokens } = parseArgs({
    args: args.map((arg) => (OPTION.test(arg) ? arg : "text")),
    options: { ...Object.fromEntries(types), help: { type: "boolean", short: "h" } },
    // The strict mode refuses every value that starts with a dash.
    strict: false,
    tokens: true,
  });
  const positionals: string[] = [];
  const options = new Map<string, string[]>();
  let ended = false;
  for (const token of tokens) {
    const arg = args[token.index] as string;
    if (token.kind === "option-terminator") ended = true;
    else if (token.kind === "positional") {
      if (ended || !isSystemProperty(arg)) positionals.push(arg);
    } else if (token.name !== "help" && !Object.hasOwn(known, token.name)) {
      throw unknownOption(arg.replace(/=.*/s, ""), token.name, Object.keys(known));
    } else {
      const value = token.inlineValue === false ? args[token.index + 1] : token.value;
      const takesValue = known[token.name]?.value !== undefined;
      if (!takesValue && value !== undefined) throw new UsageError(`--${token.name} takes no value.`);
      if (takesValue && (value === undefined || (!token.inlineValue && /^--([a-z]|$)/.test(value)))) {
        throw new UsageError(`--${token.name} needs a value. Join one that starts with -- to it: --${token.name}=--x`);
      }
      const values = options.get(token.name) ?? [];
      values.push(value ?? "");
      options.set(token.name, values);
    }
  }
  return { positionals, options };
}

function unknownOption(written: string, name: string, known: readonly string[]): UsageError {
  const bare = (text: string): string => text.toLowerCase().replaceAll("-", "");
  const wanted = bare(written);
  const near = known.filter((other) => bare(other).includes(wanted) || wanted.includes(bare(other)));
  const best = near.filter((other) => bare(other) === wanted);
  const named = (best.length > 0 ? best : near).map((other) => `--${other}`).join(" or ");
  const advice = name.length > 1 && named ? ` Did you mean ${named}?` : "";
  return new UsageError(`Unknown option ${quote(written)}.${advice}`);
}

/** The one argument that a command takes. */
export function onlyOne(positionals: readonly string[], what: string): string {
  const [first, second] = positionals;
  if (!first) throw new UsageError(`The ${what} is missing.`);
  if (second !== undefined) throw new UsageError(`Expected one ${what}, but ${quote(second)} follows it.`);
  return first;
}

export function wholeNumber(option: string, text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new UsageError(`--${option} needs a whole number that is not negative, but got ${quote(text)}.`);
}

/** Passes an option to one of the library's settings, whose refusal then names the option. */
export function applying(option: string, apply: () => unknown): void {
  try {
    apply();
  } catch (error) {
    if (!(error instanceof ConfigurationError)) throw error;
    throw new UsageError(`--${option}${problemOf(error)}`);
  }
}
