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

/** An option of `ask`. Most stand for the option of a spec that has the same name. */
export interface Setting extends Option {
  /** Gives the value that the spec holds. */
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

const flag = (help: string): Setting => ({ help, argument: () => true });

const valued = (value: string, argument: Argument, help: string): Setting => ({ value, help, argument });

const ofList = (setting: Setting): Setting => ({ ...setting, needsList: true });

export const SETTINGS: Readonly<Record<string, Setting>> = {
  default: { value: "VALUE", help: "What an empty answer stands for" },
  optional: flag("Accept an empty answer, and print nothing for it"),
  mask: flag("Hide what is typed"),
  name: valued("NAME", text, "Name the value in refusals and in TEXTIO_ANSWER_<NAME>"),
  timeout: valued("SECONDS", milliseconds, "After this long, take the default or fail"),
  "max-attempts": valued("N", count, "Fail after this many refusals (100)"),
  "initial-input": valued("TEXT", text, "Start with this text typed"),
  completion: valued("TEXT", ({ all }) => all, "Let Tab complete to this. It can be repeated"),
  "no-trim": flag("Keep spaces around the answer"),
  json: { help: "Print the answer as JSON" },
  list: flag("Ask for several values, and print one a line"),
  separator: ofList(valued("TEXT", text, "--list: what is typed between the values (,)")),
  "non-empty": ofList(flag("--list: refuse an empty list")),
  "no-duplicates": ofList(flag("--list: refuse a value given twice")),
  radix: valued("N", count, "Whole numbers: the base of what is typed, from 2 to 36"),
  "date-order": valued("ORDER", text, "date: how to read 03/04/2031: DMY, MDY or YMD"),
  min: valued("VALUE", bound, "Numbers, date, char: the least value"),
  max: valued("VALUE", bound, "Numbers, date, char: the greatest value"),
  "max-scale": valued("N", count, "decimal: the most digits after the mark"),
  "min-length": valued("N", count, "string: the fewest characters (1)"),
  "max-length": valued("N", count, "string: the most characters"),
  pattern: valued("REGEXP", text, "string, key: what the whole answer must match"),
  "min-words": valued("N", count, "words: the fewest"),
  "max-words": valued("N", count, "words: the most"),
  "true-input": valued("TEXT", text, "boolean, confirm: the answer for yes (Y)"),
  "false-input": valued("TEXT", text, "boolean, confirm: the answer for no (N)"),
  inline: flag("choice: name the choices on the prompt's line"),
  "no-numbers": flag("choice: in a plain list, answer by name and not by number"),
  kind: valued("KIND", text, "path: input-file, output-file or directory"),
  "base-directory": valued("FOLDER", text, "path: where relative paths start"),
  editor: flag("text: open $VISUAL or $EDITOR"),
};
