import { InputReader } from "../../core/index.js";
import { wholeNumber } from "../arguments.js";
import { type Option, quote, UsageError } from "../command.js";

/** An option as it was given. */
export interface Given {
  readonly name: string;
  /** Its last value. */
  readonly text: string;
  readonly all: readonly string[];
  /** Reads `text` as a value of the type that is asked for. */
  parse(): unknown;
}

/** An option of `ask`. Most stand for a setting of the reader. */
export interface Setting extends Option {
  /** The option applies to the readers that have one of these. */
  readonly methods?: readonly string[];
  readonly argument?: (given: Given) => unknown;
  readonly needsList?: boolean;
}

type Argument = NonNullable<Setting["argument"]>;

const text: Argument = (given) => given.text;
const count: Argument = (given) => wholeNumber(given.name, given.text);
const bound: Argument = (given) => given.parse();

const milliseconds: Argument = (given) => {
  const [, amount, unit = "s"] = /^(\d+\.?\d*|\.\d+)(ms|s|m)?$/.exec(given.text) ?? [];
  if (amount) return Number(amount) * (unit === "ms" ? 1 : unit === "s" ? 1000 : 60_000);
  throw new UsageError(`--timeout needs seconds, or a time such as 500ms or 2m, but got ${quote(given.text)}.`);
};

const flag = (method: string, help: string, argument?: unknown): Setting => ({
  help,
  methods: [method],
  argument: () => argument,
});

const valued = (methods: string, value: string, argument: Argument, help: string): Setting => ({
  value,
  help,
  methods: methods.split(" "),
  argument,
});

const ofList = (setting: Setting): Setting => ({ ...setting, needsList: true });

/** In the order in which they are applied, which puts the radix before the bounds that are written in it. */
export const SETTINGS: Readonly<Record<string, Setting>> = {
  default: { value: "VALUE", help: "What an empty answer stands for" },
  optional: flag("optional", "Accept an empty answer, and print nothing for it"),
  mask: flag("withInputMasking", "Hide what is typed", true),
  name: valued("withItemName", "NAME", text, "Name the value in refusals and in TEXTIO_ANSWER_<NAME>"),
  timeout: valued("withTimeout", "SECONDS", milliseconds, "After this long, take the default or fail"),
  "max-attempts": valued("withMaxAttempts", "N", count, "Fail after this many refusals (100)"),
  "initial-input": valued("withInitialInput", "TEXT", text, "Start with this text typed"),
  completion: valued("withCompletions", "TEXT", ({ all }) => all, "Let Tab complete to this. It can be repeated"),
  "no-trim": flag("withInputTrimming", "Keep spaces around the answer", false),
  json: { help: "Print the answer as JSON" },
  list: { help: "Ask for several values, and print one a line" },
  separator: ofList(valued("withListSeparator", "TEXT", text, "--list: what is typed between the values (,)")),
  "non-empty": ofList(flag("withValueListChecker", "--list: refuse an empty list", InputReader.nonEmptyListChecker())),
  "no-duplicates": ofList(
    flag("withValueListChecker", "--list: refuse a value given twice", InputReader.noDuplicatesChecker()),
  ),
  radix: valued("withRadix", "N", count, "Whole numbers: the base of what is typed, from 2 to 36"),
  "date-order": valued("withDateOrder", "ORDER", text, "date: how to read 03/04/2031: DMY, MDY or YMD"),
  min: valued("withMinVal", "VALUE", bound, "Numbers, date, char: the least value"),
  max: valued("withMaxVal", "VALUE", bound, "Numbers, date, char: the greatest value"),
  "max-scale": valued("withMaxScale", "N", count, "decimal: the most digits after the mark"),
  "min-length": valued("withMinLength", "N", count, "string: the fewest characters (1)"),
  "max-length": valued("withMaxLength", "N", count, "string: the most characters"),
  pattern: valued("withPattern withKeyPattern", "REGEXP", text, "string, key: what the whole answer must match"),
  "min-words": valued("withMinWords", "N", count, "words: the fewest"),
  "max-words": valued("withMaxWords", "N", count, "words: the most"),
  "true-input": valued("withTrueInput", "TEXT", text, "boolean, confirm: the answer for yes (Y)"),
  "false-input": valued("withFalseInput", "TEXT", text, "boolean, confirm: the answer for no (N)"),
  inline: flag("withAllValuesInline", "choice: name the choices on the prompt's line"),
  "no-numbers": flag("withAllValues", "choice: in a plain list, answer by name and not by number"),
  kind: valued("withKind", "KIND", text, "path: input-file, output-file or directory"),
  "base-directory": valued("withBaseDirectory", "FOLDER", text, "path: where relative paths start"),
  editor: flag("withEditor", "text: open $VISUAL or $EDITOR", true),
};
