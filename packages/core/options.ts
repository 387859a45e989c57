/** The options of a question that JSON can hold. */
export interface SpecOptions {
  /** The answer may be none, which gives `undefined`: an empty one, or a space where there is a default. */
  readonly optional?: boolean | undefined;
  /** The answer is a secret. */
  readonly mask?: boolean | undefined;
  /** Names the value in refusals, and is the key of a supplied answer. */
  readonly name?: string | undefined;
  /** A line of explanation while the question is open. */
  readonly help?: string | undefined;
  /** Dim text in an empty field. It is never the answer. */
  readonly placeholder?: string | undefined;
  /** Text that is already typed, on terminals that can edit. */
  readonly initialInput?: string | undefined;
  /** After this many milliseconds the default is taken, or `ReadTimeoutError` thrown. */
  readonly timeout?: number | undefined;
  /** How many answers may be refused. The default is 100. */
  readonly maxAttempts?: number | undefined;
  /** Keeps spaces around the answer. */
  readonly noTrim?: boolean | undefined;
  /** Whether Escape and Ctrl+C throw `CancelledError`. They do unless this is `false`. */
  readonly cancel?: boolean | undefined;
  /** Whether colour codes in labels, hints and headings are obeyed. They are unless this is `false`. */
  readonly styled?: boolean | undefined;
  /** `false` keeps answers out of the history. With a file, the history lasts between runs. */
  readonly history?: boolean | { readonly file: string } | undefined;

  /** Asks for any number of values. */
  readonly list?: boolean | undefined;
  /** What is typed between the values of a list. The default is a comma. */
  readonly separator?: string | undefined;
  /** Refuses an empty list. */
  readonly nonEmpty?: boolean | undefined;
  /** Refuses a list with a value given twice. */
  readonly noDuplicates?: boolean | undefined;
  /** The fewest values of a list. */
  readonly minItems?: number | undefined;
  /** The most values of a list. */
  readonly maxItems?: number | undefined;

  /** The least number, date or character. */
  readonly min?: number | string | undefined;
  /** The greatest number, date or character. */
  readonly max?: number | string | undefined;
  /** The base in which a whole number is typed, from 2 to 36. */
  readonly radix?: number | undefined;
  /** The most digits after a decimal's mark. */
  readonly maxScale?: number | undefined;
  /** How to read `03/04/2031`. */
  readonly dateOrder?: "DMY" | "MDY" | "YMD" | undefined;
  /** The fewest characters of a string. The default is 1. */
  readonly minLength?: number | undefined;
  /** The most characters of a string. */
  readonly maxLength?: number | undefined;
  /** A regular expression that the whole string or key must match. */
  readonly pattern?: string | undefined;
  /** Asks for a password twice. A supplied answer is given once. */
  readonly confirm?: boolean | undefined;
  /** The fewest words. */
  readonly minWords?: number | undefined;
  /** The most words. */
  readonly maxWords?: number | undefined;
  /** The answer that means yes, in place of `Y`. */
  readonly trueInput?: string | undefined;
  /** The answer that means no, in place of `N`. */
  readonly falseInput?: string | undefined;
  /** What a path must lead to. */
  readonly kind?: "input-file" | "output-file" | "directory" | undefined;
  /** Where relative paths start. */
  readonly baseDirectory?: string | undefined;
  /** Opens `$VISUAL` or `$EDITOR` for a text, on a file with this extension. */
  readonly editor?: boolean | { readonly extension?: string | undefined } | undefined;

  /** Draws the choices as a table with this heading. Each gives its `cells`. */
  readonly columns?: readonly string[] | undefined;
  /** Names the choices on the prompt's line. */
  readonly inline?: boolean | undefined;
  /** Shows the entries' numbers in a drawn list too. */
  readonly numbers?: boolean | undefined;
  /** Leaves the numbers out of a plain list too, so that it is answered by name. */
  readonly noNumbers?: boolean | undefined;
}

/** @internal */
export type OptionName = keyof SpecOptions | "default" | "choices" | "completion" | "trim" | CodeOption;
type CodeOption = "check" | "schema" | "signal" | "source" | "widget";

/** A `value` is one of the question's own type. The reader that gets it checks it, as it does `entries`. */
type Takes =
  | ("boolean" | "text" | "separator" | "count" | "time" | "oneOf" | "pattern" | "editor" | "history" | "heading")
  | ("value" | "entries" | "texts" | "function" | "signal" | "schema" | "widget");

/** @internal */
export interface Option {
  readonly takes: Takes;
  /** The least and the greatest `count`. */
  readonly range?: readonly [min: number, max?: number];
  readonly oneOf?: readonly string[];
  /** Its line in the command's help. An option without one has no flag. */
  readonly help?: string;
  /** The flag, where that is not the name in kebab-case. One that starts with `no-` then turns the option off. */
  readonly flag?: string;
  /** Which questions take it. Without a scope, those of the types that list it. */
  readonly scope?: "all" | "lists";
  /** Its name among a reader's settings, if that is another. */
  readonly setting?: "itemName" | "trimming" | "canCancel" | "styledLabels";
  /** The values that mean the same as leaving it out. */
  readonly none?: readonly unknown[];
}

/**
 * Every option, in the order of the help. The checks, the spec and the flags are made from this, and an error says
 * what is accepted with the message `accepts.<name>`, if there is one.
 * @internal
 */
export const OPTIONS: Readonly<Record<OptionName, Option>> = {
  default: { takes: "value", scope: "all", help: "What an empty answer stands for" },
  optional: { takes: "boolean", scope: "all", help: "Accept no value, and print nothing for it" },
  mask: { takes: "boolean", scope: "all", help: "Hide what is typed" },
  name: { takes: "text", scope: "all", setting: "itemName", help: "Name it in refusals and in TEXTIO_ANSWER_<NAME>" },
  help: { takes: "text", scope: "all", flag: "help-text", help: "Explain the question while it is open" },
  placeholder: { takes: "text", scope: "all", help: "Show this dimly in the empty field" },
  initialInput: { takes: "text", scope: "all", help: "Start with this text typed" },
  completion: { takes: "texts", scope: "all", help: "Let Tab complete to this. It can be repeated" },
  timeout: { takes: "time", none: [Infinity], scope: "all", help: "After this long, take the default or fail" },
  maxAttempts: { takes: "count", range: [1], scope: "all", help: "Fail after this many refusals (100)" },
  trim: { takes: "boolean", scope: "all", setting: "trimming" },
  noTrim: { takes: "boolean", scope: "all", help: "Keep spaces around the answer" },
  cancel: { takes: "boolean", scope: "all", setting: "canCancel", flag: "no-cancel", help: "Let Escape do nothing" },
  styled: { takes: "boolean", scope: "all", setting: "styledLabels", help: "Obey colour codes in the choices" },
  history: { takes: "history", none: [true], scope: "all", help: "Keep the answers in this file, for Up to recall" },
  check: { takes: "function", scope: "all" },
  schema: { takes: "schema", scope: "all" },
  signal: { takes: "signal", scope: "all" },
  widget: { takes: "widget", scope: "all" },
  list: { takes: "boolean", scope: "all", help: "Ask for several values, and print one a line" },

  min: { takes: "value", help: "Numbers, date, char: The least value" },
  max: { takes: "value", help: "Numbers, date, char: The greatest value" },
  minLength: { takes: "count", help: "The fewest characters (1)" },
  maxLength: { takes: "count", none: [0, -1], help: "The most characters" },
  minWords: { takes: "count", none: [0], help: "The fewest words" },
  maxWords: { takes: "count", range: [1], help: "The most words" },
  maxScale: { takes: "count", help: "The most digits after the mark" },
  radix: { takes: "count", range: [2, 36], none: [10], help: "Whole numbers: The base of what is typed, from 2 to 36" },
  pattern: { takes: "pattern", none: [""], help: "What the whole answer must match" },
  confirm: { takes: "boolean", help: "Ask twice" },
  dateOrder: { takes: "oneOf", oneOf: ["DMY", "MDY", "YMD"], help: "How to read 03/04/2031" },
  trueInput: { takes: "text", help: "The answer for yes (Y)" },
  falseInput: { takes: "text", help: "The answer for no (N)" },
  kind: { takes: "oneOf", oneOf: ["input-file", "output-file", "directory"], help: "What it must lead to" },
  baseDirectory: { takes: "text", help: "Where relative paths start" },
  editor: { takes: "editor", none: [false], help: "Open $VISUAL or $EDITOR" },
  choices: { takes: "entries" },
  source: { takes: "function" },
  columns: { takes: "heading" },
  inline: { takes: "boolean", help: "Name the choices on the prompt's line" },
  numbers: { takes: "boolean", help: "Show the numbers in a drawn list too" },
  noNumbers: { takes: "boolean", help: "In a plain list, answer by name and not by number" },

  separator: { takes: "separator", scope: "lists", help: "What is typed between the values (,)" },
  nonEmpty: { takes: "boolean", scope: "lists", help: "Refuse an empty list" },
  noDuplicates: { takes: "boolean", scope: "lists", help: "Refuse a value given twice" },
  minItems: { takes: "count", none: [0], scope: "lists", help: "The fewest values" },
  maxItems: { takes: "count", range: [1], none: [Infinity], scope: "lists", help: "The most values" },
};

/** @internal */
export const OPTION_NAMES = Object.keys(OPTIONS) as readonly OptionName[];
