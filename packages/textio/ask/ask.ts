import { ConfigurationError, type TerminalSource } from "../../core/index.js";
import type { Ask } from "./ask-functions.js";
import { readerOf } from "./reader-of.js";
import type { GivenSpec } from "./spec-options.js";

const PLAIN_TYPES = [
  "string",
  "password",
  "text",
  "words",
  "key",
  "confirm",
  "int",
  "bigint",
  "number",
  "decimal",
  "date",
  "path",
];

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
  if ([prompt].flat().every((line) => typeof line === "string")) return prompt as string | readonly string[];
  throw new ConfigurationError("The first argument must be the prompt, as text.");
}

/** The functions of `ask` or `askAsync`. `source` is called at each question. */
export function createAsk<IsAsync extends boolean>(source: () => TerminalSource, isAsync: IsAsync): Ask<IsAsync> {
  const read = (prompt: unknown, options: unknown, fixed: GivenSpec): unknown => {
    const [lines, spec] = [requirePrompt(prompt), specOf(options, fixed)];
    const reader = readerOf(source(), spec);
    if (isAsync) return spec.list ? reader.readListAsync(lines) : reader.readAsync(lines);
    return spec.list ? reader.readList(lines) : reader.read(lines);
  };
  // A mistake in the options rejects, as any other failure of an async question does.
  const put: typeof read = isAsync ? async (...question) => read(...question) : read;
  const functions: Record<string, (prompt: unknown, second: unknown, third: unknown) => unknown> = {
    choice: (prompt, choices, options) => put(prompt, options, { type: "choice", choices }),
    choices: (prompt, choices, options) => put(prompt, options, { type: "choice", choices, list: true }),
    search: (prompt, source, options) => put(prompt, options, { type: "search", source }),
  };
  for (const type of PLAIN_TYPES) functions[type] = (prompt, options) => put(prompt, options, { type });
  return functions as unknown as Ask<IsAsync>;
}
