import { ConfigurationError, InputReader, isIterable } from "../../core/index.js";
import { addCheck } from "./check-option.js";

/** A spec as JavaScript may give it: nothing in it is known to be right. */
export type GivenSpec = Readonly<Record<string, unknown>>;

type Reader = InputReader<unknown>;

/** One option of a spec: what it takes, and the setting that it stands for. */
interface Option {
  readonly takes: keyof typeof TESTS;
  readonly needsList?: boolean;
  apply(reader: Reader, value: never, spec: GivenSpec): unknown;
}

const TESTS = {
  "true or false": (value: unknown): boolean => typeof value === "boolean",
  text: (value: unknown): boolean => typeof value === "string",
  "a number": (value: unknown): boolean => typeof value === "number",
  "a function": (value: unknown): boolean => typeof value === "function",
  "a regular expression": (value: unknown): boolean =>
    typeof value === "string" || typeof (value as RegExp).source === "string",
  "an AbortSignal": (value: unknown): boolean => typeof (value as AbortSignal).aborted === "boolean",
  "an array or a function": (value: unknown): boolean => typeof value === "function" || isIterable(value),
  "true, false or { extension }": (value: unknown): boolean =>
    typeof value === "boolean" ||
    (typeof value === "object" && Object.keys(value as object).every((name) => name === "extension")),
  // The reader's own setting says what is wrong with these.
  anything: (): boolean => true,
} as const;

/** Passes the value to the first of these settings that the reader has. */
const setting = (takes: Option["takes"], ...methods: string[]): Option => ({
  takes,
  apply: (reader, value) =>
    Reflect.apply(Reflect.get(reader, methods.find((name) => name in reader) ?? ""), reader, [value]),
});

/** Calls a setting if the option is `on`. */
const flag = (method: string, on = true, ...args: unknown[]): Option => ({
  takes: "true or false",
  apply: (reader, value) => value === on && Reflect.apply(Reflect.get(reader, method), reader, args),
});

const ofList = (option: Option): Option => ({ ...option, needsList: true });

/** JSON holds a large `bigint` as its digits. */
export function revived(value: unknown, { type }: GivenSpec): unknown {
  const isDigits = (type === "bigint" || type === "long") && typeof value === "string" && /^-?\d+$/.test(value);
  return isDigits ? BigInt(value) : value;
}

const bound = (method: string): Option => ({
  takes: "anything",
  apply: (reader, value, spec) => setting("anything", method).apply(reader, revived(value, spec) as never, spec),
});

/** The options of every type. */
export const COMMON_OPTIONS: Readonly<Record<string, Option>> = {
  list: { takes: "true or false", apply() {} },
  optional: flag("optional"),
  mask: flag("withInputMasking"),
  name: setting("text", "withItemName"),
  help: setting("text", "withHelp"),
  placeholder: setting("text", "withPlaceholder"),
  initialInput: setting("text", "withInitialInput"),
  completion: setting("an array or a function", "withCompletions"),
  timeout: setting("a number", "withTimeout"),
  maxAttempts: setting("a number", "withMaxAttempts"),
  signal: setting("an AbortSignal", "withSignal"),
  trim: setting("true or false", "withInputTrimming"),
  noTrim: { takes: "true or false", apply: (reader, noTrim) => reader.withInputTrimming(!noTrim) },
  cancel: setting("true or false", "withCancel"),
  styled: setting("true or false", "withStyledLabels"),
  separator: ofList(setting("text", "withListSeparator")),
  nonEmpty: ofList(flag("withValueListChecker", true, InputReader.nonEmptyListChecker())),
  noDuplicates: ofList(flag("withValueListChecker", true, InputReader.noDuplicatesChecker())),
  check: { takes: "a function", apply: addCheck },
  schema: setting("anything", "withSchema"),
};

/** The options of some types. */
export const OWN_OPTIONS: Readonly<Record<string, Option>> = {
  radix: setting("a number", "withRadix"),
  dateOrder: setting("text", "withDateOrder"),
  min: bound("withMinVal"),
  max: bound("withMaxVal"),
  maxScale: setting("a number", "withMaxScale"),
  minLength: setting("a number", "withMinLength"),
  maxLength: setting("a number", "withMaxLength"),
  pattern: setting("a regular expression", "withPattern", "withKeyPattern"),
  minWords: setting("a number", "withMinWords"),
  maxWords: setting("a number", "withMaxWords"),
  trueInput: setting("text", "withTrueInput"),
  falseInput: setting("text", "withFalseInput"),
  numbers: {
    takes: "true or false",
    apply: (reader, shown, spec) =>
      flag(shown ? "withAllValuesNumbered" : "withAllValues").apply(reader, true as never, spec),
  },
  inline: flag("withAllValuesInline"),
  noNumbers: flag("withAllValues"),
  kind: setting("text", "withKind"),
  baseDirectory: setting("text", "withBaseDirectory"),
  editor: setting("true, false or { extension }", "withEditor"),
};

/** Runs a setting, whose refusal then names the option in its place. */
export function naming<T>(name: string, apply: () => T): T {
  try {
    return apply();
  } catch (error) {
    if (!(error instanceof ConfigurationError)) throw error;
    throw new ConfigurationError(
      error.message.replace(/^(with\w+)?/, (method) => `The option "${name}"${method ? "" : ": "}`),
    );
  }
}

export function applyOption(reader: Reader, spec: GivenSpec, name: string, option: Option): void {
  const value = spec[name];
  if (value === undefined || value === null) return;
  // The value is left out, because it may be a secret.
  if (!TESTS[option.takes](value)) throw new ConfigurationError(`The option "${name}" needs ${option.takes}.`);
  if (option.needsList && value && !spec.list) throw new ConfigurationError(`The option "${name}" needs "list".`);
  naming(name, () => option.apply(reader, value as never, spec));
}
