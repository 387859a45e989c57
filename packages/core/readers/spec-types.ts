// The types of specs as a program writes them: each option with the value type of its question, and the result.
import type { CheckResult, StandardSchema } from "../dialogue/definition.js";
import type { SpecOptions } from "../options.js";
import type { ChoiceSpec, Shapes, SpecType } from "../terminal/question-spec.js";
import type { Widget } from "../widgets/widget.js";

/** Gives the matches of a term. `signal` is aborted once they are no longer wanted. A promise serves async reads only. */
export type SearchSource<Entry> = (
  term: string,
  context: { readonly signal: AbortSignal },
) => Iterable<Entry> | PromiseLike<Iterable<Entry>>;

/** An entry of a list in a spec: a plain value, or an object with a `value` of any type. */
export type ChoiceEntry = string | number | bigint | boolean | ChoiceSpec<unknown>;

/** What choosing an entry gives. */
export type ChoiceValue<Entry> = Entry extends { readonly value: infer Value } ? Value : Entry;

/** Accepts with `true` or nothing, and refuses with `false` or with what to tell the person. A promise serves async reads only. */
export type Check<Value> = (value: Value) => CheckResult | boolean | PromiseLike<CheckResult | boolean>;

/** The type itself, in a place from which it is not inferred. */
type Fixed<T> = [T][T extends unknown ? 0 : never];

/** The options that a program may write otherwise than JSON holds them. */
interface WrittenOptions<In> extends Omit<SpecOptions, "min" | "max" | "pattern"> {
  /** The least value to accept. */
  readonly min?: In | undefined;
  /** The greatest value to accept. */
  readonly max?: In | undefined;
  /** A regular expression that the whole answer must match. */
  readonly pattern?: string | RegExp | undefined;
}

/** What one answer of a type is, before any schema. */
export type ValueOfType<Type extends SpecType, Entry = never> = Shapes<ChoiceValue<Entry>>[Type]["value"];

interface CommonOptions<Value, In, List, Absent, Output>
  extends Omit<SpecOptions, Shapes[SpecType]["own"] | "list" | "optional"> {
  /** What an empty answer stands for. It is checked when it is taken. */
  readonly default?: Fixed<List extends true ? readonly In[] : In> | undefined;
  /** Asks for any number of values. */
  readonly list?: List | undefined;
  /** An empty answer gives `undefined`. Where there is a default, a space does. */
  readonly optional?: Absent | undefined;
  /** Checks the answer. For a list, it gets the whole list. */
  readonly check?: Check<Fixed<List extends true ? Value[] : Value>> | undefined;
  /** A Standard Schema that each value passes through. Its output is the result. */
  readonly schema?: StandardSchema<Output> | undefined;
  /** Throws `ReadAbortedError` once it is aborted. */
  readonly signal?: AbortSignal | undefined;
  /** What Tab completes to. */
  readonly completion?: (Iterable<string> & object) | ((typed: string) => Iterable<string>) | undefined;
  /** Draws the question on the ansi terminal. See `textio/widget`. */
  readonly widget?: Widget | undefined;
  /** The opposite of `noTrim`. */
  readonly trim?: boolean | undefined;
}

/** The options of a type whose choices, if it has any, give `Chosen`. */
export type OptionsFor<Type extends SpecType, Chosen, List, Absent, Output> = CommonOptions<
  Shapes<Chosen>[Type]["value"],
  Shapes<Chosen>[Type]["in"],
  List,
  Absent,
  Output
> &
  Pick<WrittenOptions<Shapes[Type]["in"]>, Shapes[Type]["own"]> &
  (Type extends "text" | "words" | "key" ? { readonly list?: false | undefined } : unknown);

/** The options of one type of question. */
export type AskOptions<
  Type extends SpecType,
  Entry = never,
  List extends boolean = boolean,
  Absent extends boolean = boolean,
  Output = unknown,
> = OptionsFor<Type, ChoiceValue<Entry>, List, Absent, Output>;

/** An option that one type must have, and no other may. */
type Needed<Type, Owner, Name extends string> = Type extends Owner
  ? Record<Name, unknown>
  : { [_ in Name]?: undefined };

/** A spec, with all that its result's type is inferred from. */
export type TypedSpec<Type extends SpecType, Entry, List extends boolean, Absent extends boolean, Output> = {
  readonly type: Type;
  readonly choices?: readonly Entry[];
  readonly source?: SearchSource<Entry>;
} & Needed<Fixed<Type>, "choice", "choices"> &
  Needed<Fixed<Type>, "search", "source"> &
  AskOptions<Fixed<Type>, Fixed<Entry>, List, Absent, Output>;

/** What a question gives. */
export type AskResult<Output, List, Absent> = Fixed<
  (List extends true ? Output[] : Output) | (Absent extends true ? undefined : never)
>;
