import type { SpecOptions } from "../options.js";

/** What a type gives, the names of its own options, and what its default and its bounds may be. */
interface Shape<Value, Own extends keyof SpecOptions = never, In = Value> {
  readonly value: Value;
  readonly own: Own;
  readonly in: In;
}

type Line<Own extends keyof SpecOptions = never> = Shape<string, "minLength" | "maxLength" | "pattern" | Own>;
type YesOrNo = Shape<boolean, "trueInput" | "falseInput">;
type Ordered<Value, Own extends keyof SpecOptions = never, In = Value> = Shape<Value, "min" | "max" | Own, In>;
type BigWhole = Ordered<bigint, "radix", bigint | number | `${bigint}`>;

/** The types of question, for the compiler. `Chosen` is the value of a choice. */
export interface Shapes<Chosen = never> {
  /** One line of text. */
  readonly string: Line;
  /** A secret, with any spaces around it. */
  readonly password: Line<"confirm">;
  /** Several lines. */
  readonly text: Shape<string, "editor">;
  /** Words and quoted strings. */
  readonly words: Shape<string[], "minWords" | "maxWords", readonly string[]>;
  readonly char: Ordered<string>;
  /** One key, without Enter where the terminal can. */
  readonly key: Shape<string, "pattern">;
  readonly boolean: YesOrNo;
  /** Yes or no. */
  readonly confirm: YesOrNo;
  readonly choice: Shape<Chosen, "inline" | "numbers" | "noNumbers" | "columns">;
  readonly search: Shape<Chosen, "columns">;
  readonly byte: Ordered<number, "radix">;
  readonly short: Ordered<number, "radix">;
  /** A whole number of 32 bits. A `min` or `max` beyond those widens the range, up to the safe integers. */
  readonly int: Ordered<number, "radix">;
  readonly long: BigWhole;
  /** A whole number of any size. */
  readonly bigint: BigWhole;
  readonly float: Ordered<number>;
  readonly double: Ordered<number>;
  /** A finite number. */
  readonly number: Ordered<number>;
  /** An exact decimal number, as a string such as `19.90`. */
  readonly decimal: Ordered<string, "maxScale", string | number | bigint>;
  /** A day, as a string such as `2031-03-25`. */
  readonly date: Ordered<string, "dateOrder">;
  /** The absolute path of a file or folder. */
  readonly path: Shape<string, "kind" | "baseDirectory">;
}

/** A type that a spec can ask for. */
export type SpecType = keyof Shapes;

/** What a question asks for. The names are those of `textio ask`, with `search`, and `custom` for a reader of one's own. */
export type QuestionType = SpecType | "custom";

/**
 * Known without loading any type.
 * @internal
 */
export const TYPE_NAMES = (
  "string password text words char key boolean confirm choice search " +
  "byte short int long bigint float double number decimal date path"
).split(" ") as readonly SpecType[];

/** A value that JSON can hold. A `bigint` beyond the safe integers is its digits, as text. */
export type SpecValue = string | number | boolean | readonly SpecValue[];

/** Text about an entry, or a function that gives it. */
export type Description = string | undefined | (() => string | undefined | PromiseLike<string | undefined>);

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
  /** Shown under the list while the entry is highlighted. A function is called only then, and may give a promise. */
  readonly description?: Description;
  /** The entry's row in a list with `columns`. */
  readonly cells?: readonly unknown[] | undefined;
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
export interface QuestionSpec extends SpecOptions {
  readonly type: QuestionType;
  /** What an empty answer stands for. For a list, an array. */
  readonly default?: SpecValue | undefined;
  /** The entries of a choice. In `question.spec` each is an object with a label, made when they are first read. */
  readonly choices?: readonly (ChoiceSpec | string | number | boolean)[] | undefined;
}
