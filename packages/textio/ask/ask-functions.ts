import type {
  AskOptions,
  AskResult,
  ChoiceEntry,
  ChoiceValue,
  SearchSource,
  SpecType,
  ValueOfType,
} from "../../core/index.js";

/** The prompt: a line, or several. */
type Wording = string | readonly string[];

type Given<IsAsync, Result> = IsAsync extends true ? Promise<Result> : Result;

type AskFor<Type extends SpecType, IsAsync> = <
  List extends boolean = false,
  Absent extends boolean = false,
  Output = ValueOfType<Type>,
>(
  prompt: Wording,
  options?: AskOptions<Type, never, List, Absent, Output>,
) => Given<IsAsync, AskResult<Output, List, Absent>>;

/** One function for each kind of question. Escape and Ctrl+C throw `CancelledError`. */
export interface Ask<IsAsync extends boolean = false> {
  /** One line of text. */
  readonly string: AskFor<"string", IsAsync>;
  /** A secret, with any spaces around it. */
  readonly password: AskFor<"password", IsAsync>;
  /** Several lines. */
  readonly text: AskFor<"text", IsAsync>;
  /** Words and quoted strings. */
  readonly words: AskFor<"words", IsAsync>;
  /** One key, without Enter where the terminal can. */
  readonly key: AskFor<"key", IsAsync>;
  /** Yes or no. */
  readonly confirm: AskFor<"confirm", IsAsync>;
  /** A whole number of 32 bits. */
  readonly int: AskFor<"int", IsAsync>;
  /** A whole number of any size. */
  readonly bigint: AskFor<"bigint", IsAsync>;
  /** A finite number. */
  readonly number: AskFor<"number", IsAsync>;
  /** An exact decimal number, as a string such as `19.90`. */
  readonly decimal: AskFor<"decimal", IsAsync>;
  /** A day, as a string such as `2031-03-25`. */
  readonly date: AskFor<"date", IsAsync>;
  /** The absolute path of a file or folder. */
  readonly path: AskFor<"path", IsAsync>;
  /** The value of one of the choices. */
  readonly choice: <
    const Entry extends ChoiceEntry,
    List extends boolean = false,
    Absent extends boolean = false,
    Output = ChoiceValue<Entry>,
  >(
    prompt: Wording,
    choices: Iterable<Entry> & object,
    options?: AskOptions<"choice", Entry, List, Absent, Output>,
  ) => Given<IsAsync, AskResult<Output, List, Absent>>;
  /** The values of any number of the choices. */
  readonly choices: <const Entry extends ChoiceEntry, Absent extends boolean = false, Output = ChoiceValue<Entry>>(
    prompt: Wording,
    choices: Iterable<Entry> & object,
    options?: AskOptions<"choice", Entry, true, Absent, Output>,
  ) => Given<IsAsync, AskResult<Output, true, Absent>>;
  /** The value of one of the choices that `source` gives for what the person types. */
  readonly search: <const Entry extends ChoiceEntry, Absent extends boolean = false, Output = ChoiceValue<Entry>>(
    prompt: Wording,
    source: SearchSource<Entry>,
    options?: AskOptions<"search", Entry, false, Absent, Output>,
  ) => Given<IsAsync, AskResult<Output, false, Absent>>;
}
