/** What a question asks for. The names are those of `textio ask`, with `search`, and `custom` for a reader of one's own. */
export type QuestionType =
  | "string"
  | "password"
  | "text"
  | "words"
  | "char"
  | "key"
  | "boolean"
  | "confirm"
  | "choice"
  | "search"
  | "byte"
  | "short"
  | "int"
  | "long"
  | "bigint"
  | "float"
  | "double"
  | "number"
  | "decimal"
  | "date"
  | "path"
  | "custom";

/** A value that JSON can hold. A `bigint` beyond the safe integers is its digits, as text. */
export type SpecValue = string | number | boolean | readonly SpecValue[];

/** One entry of a list, with more to say than its value. */
export interface ChoiceSpec<Value = string | number | boolean> {
  /** What choosing the entry gives, and what a supplied answer names it by. */
  readonly value: Value;
  /** What the person sees. The default is the value, as text. */
  readonly label?: string | undefined;
  /** A remark beside the label. */
  readonly hint?: string | undefined;
  /** The heading of the run of entries that this one belongs to. */
  readonly group?: string | undefined;
  /** Shows the entry without letting it be chosen. A text says why. */
  readonly disabled?: boolean | string | undefined;
}

/**
 * A question as a plain object: a type, and options named as the flags of `textio ask` are, in camelCase. As
 * `question.spec` it holds only JSON values and no secret, and leaves out each option that was not set.
 *
 * @example
 * const port: QuestionSpec = { type: "int", min: 1, max: 65535, default: 8080, help: "Where the service listens" };
 */
export interface QuestionSpec {
  readonly type: QuestionType;
  /** What an empty answer stands for. For a list, an array. */
  readonly default?: SpecValue | undefined;
  /** An empty answer gives `undefined`, unless there is a default. */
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

  /** Asks for any number of values. */
  readonly list?: boolean | undefined;
  /** What is typed between the values of a list. The default is a comma. */
  readonly separator?: string | undefined;
  /** Refuses an empty list. */
  readonly nonEmpty?: boolean | undefined;
  /** Refuses a list with a value given twice. */
  readonly noDuplicates?: boolean | undefined;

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

  /** The entries of a choice. In `question.spec` each is an object with a label, made when they are first read. */
  readonly choices?: readonly (ChoiceSpec | string | number | boolean)[] | undefined;
  /** Names the choices on the prompt's line. */
  readonly inline?: boolean | undefined;
  /** Shows the entries' numbers in a drawn list too. */
  readonly numbers?: boolean | undefined;
  /** Leaves the numbers out of a plain list too, so that it is answered by name. */
  readonly noNumbers?: boolean | undefined;
}
