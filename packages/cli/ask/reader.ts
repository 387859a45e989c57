import {
  AnswerSet,
  ConfigurationError,
  type InputReader,
  InvalidAnswerError,
  OPTIONS,
  type OptionName,
  optionsOf,
  SettingError,
  type SpecType,
  Unattended,
} from "../../core/index.js";
import { MockTextTerminal } from "../../terminals/index.js";
import { readerOf, TextIO, typeNamed } from "../../textio/index.js";
import { type Arguments, optionOf, UsageError } from "../command.js";
import { FLAGGED, flagOf, valueOfFlag } from "./flags.js";

/** What the command line asks for. */
export interface Request {
  readonly type: SpecType;
  readonly choices: readonly string[];
  readonly args: Arguments;
}

type Spec = Record<string, unknown>;

const KEY = "value";

/** Reads an option's value as the library reads a supplied answer, so that a script means the same in every locale. */
function parseOption(request: Request, name: OptionName, spec: Spec): unknown {
  const textIO = new TextIO(new MockTextTerminal());
  // The `answers` option would load the code for answers files too, which slows every start.
  const answers = new AnswerSet([{ key: KEY, given: optionOf(request.args, name), source: name }]);
  textIO.answerFrom(new Unattended({ sources: [answers], noInput: true }));
  try {
    return readSpec(textIO, spec, KEY);
  } catch (error) {
    if (error instanceof InvalidAnswerError) throw new UsageError(`--${name} is refused. ${error.reason}`);
    throw asUsageError(error);
  }
}

/** What is wrong with a spec came from the command line. */
export function asUsageError(error: unknown): unknown {
  if (!(error instanceof ConfigurationError)) return error;
  if (error instanceof SettingError && error.option) return new UsageError(`--${flagOf(error.option)}${error.problem}`);
  return new UsageError(error.message.replace(` Prompt: "${error.prompt}".`, ""));
}

function requireOption(name: OptionName, { type, args }: Request): void {
  if (OPTIONS[name].scope === "lists" && !args.options.has("list"))
    throw new UsageError(`--${flagOf(name)} needs --list.`);
  const options = optionsOf(typeNamed(type));
  if (options.includes(name)) return;
  // `--min` on a string is surely meant as `--min-length`.
  const meant = options.find((other) => other.startsWith(name) && !OPTIONS[other].scope);
  throw new UsageError(
    `--${flagOf(name)} does not apply to the type ${type}.${meant ? ` Did you mean --${flagOf(meant)}?` : ""}`,
  );
}

/** The spec that the command line stands for, but for its default. */
export function specOf(request: Request): Spec {
  const { type, args } = request;
  const spec: Spec = { type };
  // Nobody can see trailing spaces, so no answer needs them. They are still printed.
  if (type === "choice") spec.choices = request.choices.map((value) => ({ value, label: value.trimEnd() }));
  for (const name of FLAGGED) {
    const given = args.options.get(flagOf(name));
    if (!given || name === "default") continue;
    requireOption(name, request);
    spec[name] = valueOfFlag(name, given);
  }
  // A bound is written as an answer is, and may lie beyond an int's usual range.
  const { radix, dateOrder } = spec;
  const widest = type === "int" && { min: Number.MIN_SAFE_INTEGER, max: Number.MAX_SAFE_INTEGER };
  const unbounded = {
    type,
    ...widest,
    ...(radix !== undefined && { radix }),
    ...(dateOrder !== undefined && { dateOrder }),
  };
  for (const name of FLAGGED) {
    if (name in spec && OPTIONS[name].takes === "value") spec[name] = parseOption(request, name, unbounded);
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
  const mayBeEmpty = type === "string" && !["list", "pattern", "min-length"].some((name) => args.options.has(name));
  if (text === "") return mayBeEmpty ? "" : undefined;
  // A default path is checked only when it is taken.
  const { kind: _kind, name: _name, optional: _optional, ...spec } = specOf(request);
  return parseOption(request, "default", spec);
}
