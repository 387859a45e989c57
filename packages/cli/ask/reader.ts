import {
  AnswerSet,
  ConfigurationError,
  type InputReader,
  InvalidAnswerError,
  type SpecType,
  Unattended,
} from "../../core/index.js";
import { MockTextTerminal } from "../../terminals/index.js";
import { optionsOf, readerOf, TextIO } from "../../textio/index.js";
import { type Arguments, optionOf, UsageError } from "../command.js";
import { SETTINGS } from "./settings.js";
import type { AnswerType } from "./types.js";

/** What the command line asks for. */
export interface Request {
  readonly type: AnswerType;
  readonly choices: readonly string[];
  readonly args: Arguments;
}

type Spec = Record<string, unknown>;

const KEY = "value";

/** Reads an option's value as the library reads a supplied answer, so that a script means the same in every locale. */
function parseOption(request: Request, name: string, applies: (setting: string) => boolean): unknown {
  const textIO = new TextIO(new MockTextTerminal());
  // The `answers` option would load the code for answers files too, which slows every start.
  const answers = new AnswerSet([{ key: KEY, given: optionOf(request.args, name), source: name }]);
  textIO.answerFrom(new Unattended({ sources: [answers], noInput: true }));
  try {
    return readSpec(textIO, specOf(request, applies), KEY);
  } catch (error) {
    if (error instanceof InvalidAnswerError) throw new UsageError(`--${name} is refused. ${error.reason}`);
    throw asUsageError(error);
  }
}

/** What is wrong with a spec came from the command line. */
export function asUsageError(error: unknown): unknown {
  if (!(error instanceof ConfigurationError)) return error;
  const flagOf = (_: string, option: string): string => `--${option.replace(/[A-Z]/g, "-$&").toLowerCase()}`;
  return new UsageError(
    error.message.replace(` Prompt: "${error.prompt}".`, "").replace(/^The option "(\w+)"/, flagOf),
  );
}

const optionNamed = (flag: string): string => flag.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

function requireOption(flag: string, type: SpecType): void {
  const options = optionsOf(type);
  if (options.includes(optionNamed(flag))) return;
  // `--min` on a string is surely meant as `--min-length`.
  const meant = [`${flag}-length`, `${flag}-words`].find((other) => options.includes(optionNamed(other)));
  throw new UsageError(`--${flag} does not apply to the type ${type}.${meant ? ` Did you mean --${meant}?` : ""}`);
}

/** The spec that the command line stands for, with those flags that `applies` lets through. */
export function specOf(request: Request, applies = (_flag: string): boolean => true): Spec {
  const { args } = request;
  const [type] = request.type.names;
  const spec: Spec = { type };
  // Nobody can see trailing spaces, so no answer needs them. They are still printed.
  if (type === "choice") spec.choices = request.choices.map((value) => ({ value, label: value.trimEnd() }));
  for (const [name, { argument, needsList }] of Object.entries(SETTINGS)) {
    const all = args.options.get(name);
    if (!all || !argument || !applies(name)) continue;
    if (needsList && !args.options.has("list")) throw new UsageError(`--${name} needs --list.`);
    requireOption(name, type);
    const parse = (): unknown => parseOption(request, name, (other) => other === "radix" || other === "date-order");
    spec[optionNamed(name)] = argument({ name, all, text: all.at(-1) as string, parse });
  }
  return spec;
}

/** Asks, as the spec says. */
export function readSpec(textIO: TextIO, spec: Spec, prompt: string): unknown {
  const reader = createReader(textIO, spec);
  return spec.list ? reader.readList(prompt) : reader.read(prompt);
}

export function createReader(textIO: TextIO, spec: Spec): InputReader<unknown> {
  try {
    return readerOf(textIO, spec, "text-io");
  } catch (error) {
    throw asUsageError(error);
  }
}

/** What `--default` stands for: a value, or for a list any number. */
export function defaultOf(request: Request): unknown {
  const { type, args } = request;
  const text = optionOf(args, "default");
  if (text === undefined) return undefined;
  // `--default "$last"` must work while that variable is still empty, even where that is no value.
  const mayBeEmpty =
    type.names[0] === "string" && !["list", "pattern", "min-length"].some((name) => args.options.has(name));
  if (text === "") return mayBeEmpty ? "" : undefined;
  // A default path is checked only when it is taken.
  return parseOption(request, "default", (name) => !["kind", "name", "optional"].includes(name));
}
