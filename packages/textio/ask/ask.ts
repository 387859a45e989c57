import {
  type Answerer,
  ConfigurationError,
  type GivenSpec,
  type InputReader,
  type TerminalSource,
  type TextTerminal,
  TYPE_NAMES,
} from "../../core/index.js";
import { type Ask, WITHOUT_FUNCTION } from "./ask-functions.js";
import { loadPause } from "./pause.lazy.js";
import { readerOf } from "./reader-of.js";

function specOf(options: unknown, fixed: GivenSpec): GivenSpec {
  if (options === undefined || options === null) return fixed;
  if (typeof options !== "object" || Array.isArray(options)) {
    throw new ConfigurationError("The options must be an object, such as { default: … }.");
  }
  const clash = Object.keys(fixed).find((name) => (Reflect.get(options, name) ?? fixed[name]) !== fixed[name]);
  if (clash) throw new ConfigurationError(`The option "${clash}" is decided by the function that was called.`);
  return { ...options, ...fixed };
}

function requirePrompt(prompt: unknown): string | readonly string[] {
  if (typeof prompt === "string") return prompt;
  if (Array.isArray(prompt) && prompt.every((line) => typeof line === "string")) return prompt;
  throw new ConfigurationError("The first argument must be the prompt, as text.");
}

/** What `ask` needs of a `TextIO`. */
interface Source {
  getTextTerminal(): TextTerminal;
  readonly answerer: Answerer | undefined;
}

/** The functions of `ask` or `askAsync`. `source` is called at each question. */
export function createAsk<IsAsync extends boolean>(source: () => Source, isAsync: IsAsync): Ask<IsAsync> {
  // A question without options keeps its reader, because making one costs more than reading a piped line.
  const kept = new WeakMap<GivenSpec, { readonly terminal: TerminalSource; readonly reader: InputReader<unknown> }>();
  const read = (prompt: unknown, options: unknown, fixed: GivenSpec): unknown => {
    const lines = requirePrompt(prompt);
    const spec = specOf(options, fixed);
    const terminal = source();
    const known = kept.get(spec);
    const reader = known?.terminal === terminal ? known.reader : readerOf(terminal, spec);
    if (spec === fixed && reader !== known?.reader) kept.set(spec, { terminal, reader });
    if (isAsync) return spec.list ? reader.readListAsync(lines) : reader.readAsync(lines);
    return spec.list ? reader.readList(lines) : reader.read(lines);
  };
  // A mistake in the options rejects, as any other failure of an async question does.
  const rejecting: typeof read = (prompt, options, fixed) => {
    try {
      return read(prompt, options, fixed);
    } catch (error) {
      return Promise.reject(error);
    }
  };
  const ask = isAsync ? rejecting : read;
  const pause = (text: unknown): unknown => {
    const lines = text === undefined ? text : requirePrompt(text);
    const textIO = source();
    return textIO.answerer?.noInput ? undefined : loadPause().pause(textIO.getTextTerminal(), lines, isAsync);
  };
  const functions: Record<string, (prompt: unknown, second: unknown, third: unknown) => unknown> = {
    pause: isAsync ? async (text) => pause(text) : pause,
    choice: (prompt, choices, options) => ask(prompt, options, { type: "choice", choices }),
    choices: (prompt, choices, options) => ask(prompt, options, { type: "choice", choices, list: true }),
    search: (prompt, source, options) => ask(prompt, options, { type: "search", source }),
  };
  for (const type of TYPE_NAMES) {
    const fixed = { type };
    if (!WITHOUT_FUNCTION.some((name) => name === type))
      functions[type] ??= (prompt, options) => ask(prompt, options, fixed);
  }
  return functions as unknown as Ask<IsAsync>;
}
