import { AnswerSet, ConfigurationError, InvalidAnswerError, Unattended } from "../../core/index.js";
import { MockTextTerminal } from "../../terminals/index.js";
import { TextIO } from "../../textio/index.js";
import { applying } from "../arguments.js";
import { type Arguments, optionOf, UsageError } from "../command.js";
import { SETTINGS } from "./settings.js";
import type { AnswerType, Reader } from "./types.js";

/** What the command line asks for. */
export interface Request {
  readonly type: AnswerType;
  readonly choices: readonly string[];
  readonly args: Arguments;
}

const KEY = "value";

/** Reads an option's value as the library reads a supplied answer, so that a script means the same in every locale. */
function parseOption(request: Request, name: string, applies: (setting: string) => boolean, list: boolean): unknown {
  const textIO = new TextIO(new MockTextTerminal());
  // The `answers` option would load the code for answers files too, which slows every start.
  const answers = new AnswerSet([{ key: KEY, given: optionOf(request.args, name), source: name }]);
  textIO.answerFrom(new Unattended({ sources: [answers], noInput: true }));
  const reader = createReader(textIO, request, applies);
  try {
    return list ? reader.readList(KEY) : reader.read(KEY);
  } catch (error) {
    if (error instanceof InvalidAnswerError) throw new UsageError(`--${name} is refused. ${error.reason}`);
    throw asUsageError(error);
  }
}

/** Settings that contradict each other show only as the read starts, and came from the command line. */
export function asUsageError(error: unknown): unknown {
  if (!(error instanceof ConfigurationError)) return error;
  return new UsageError(error.message.replace(` Prompt: "${error.prompt}".`, ""));
}

/** `--min` on a string is surely meant as `--min-length`. */
function adviceOn(name: string, reader: Reader): string {
  const meant = [`${name}-length`, `${name}-words`].find((other) =>
    SETTINGS[other]?.methods?.some((own) => own in reader),
  );
  return meant ? ` Did you mean --${meant}?` : "";
}

/** Makes the reader, with those options that `applies` lets through. */
export function createReader(textIO: TextIO, request: Request, applies = (_setting: string): boolean => true): Reader {
  const { type, choices, args } = request;
  const reader = type.create(textIO, choices) as Reader;
  for (const [name, { methods, argument, needsList }] of Object.entries(SETTINGS)) {
    const all = args.options.get(name);
    if (!all || !methods || !applies(name)) continue;
    if (needsList && !args.options.has("list")) throw new UsageError(`--${name} needs --list.`);
    const method = methods.find((candidate) => candidate in reader);
    if (!method)
      throw new UsageError(`--${name} does not apply to the type ${type.names[0]}.${adviceOn(name, reader)}`);
    const parse = (): unknown =>
      parseOption(request, name, (other) => other === "radix" || other === "date-order", false);
    const value = argument?.({ name, all, text: all.at(-1) as string, parse });
    applying(name, () => Reflect.apply(Reflect.get(reader, method), reader, [value]));
  }
  return reader;
}

/** The values that `--default` stands for: one, or for a list any number. */
export function defaultsOf(request: Request): readonly unknown[] {
  const { type, args } = request;
  const text = optionOf(args, "default");
  const list = args.options.has("list");
  if (text === undefined) return [];
  // `--default "$last"` must work while that variable is still empty, even where that is no value.
  const mayBeEmpty =
    type.names[0] === "string" && !["list", "pattern", "min-length"].some((name) => args.options.has(name));
  if (text === "") return mayBeEmpty ? [""] : [];
  // A default path is checked only when it is taken.
  const parsed = parseOption(request, "default", (name) => !["kind", "name", "optional"].includes(name), list);
  return list ? (parsed as unknown[]) : [parsed];
}
