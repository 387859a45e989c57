import type {
  AskResult,
  CheckResult,
  ChoiceEntry,
  ChoiceValue,
  OptionsFor,
  SearchSource,
  Shapes,
  SpecType,
  ValueOfType,
} from "../../core/index.js";

/** The types that `ask` has under another name, or only for Java's sake. */
export const WITHOUT_FUNCTION = ["char", "boolean", "byte", "short", "long", "float", "double"] as const;

/** The prompt: a line, or several. */
type Wording = string | readonly string[];

type Result<IsAsync, Out, List, Absent> = IsAsync extends true
  ? Promise<AskResult<Out, List, Absent>>
  : AskResult<Out, List, Absent>;

/**
 * Makes a compile error of `Option` if `T` is known to be a `Kind`. `Part` is inferred only from such a `T`, and is tested
 * first, since a test of a caller's type parameter is never resolved.
 */
type Refuse<Part, T, Kind, Option> = [Part] extends [never]
  ? unknown
  : unknown extends T
    ? unknown
    : [T] extends [Kind]
      ? Option
      : unknown;

interface SchemaOf<In> {
  readonly validate: unknown;
  readonly types?: { readonly input?: In; readonly output: unknown } | undefined;
}

type Waiting<IsAsync> = IsAsync extends true ? unknown : { check: "An async check needs askAsync" };
type Listing<Value> = Value extends readonly unknown[] ? unknown : { schema: "A schema gets each value, not the list" };

/** Options without a check or a schema that cannot work. `Ret` is what the check returns, and `In` what the schema takes. */
type Options<IsAsync, Type extends SpecType, Chosen, List, Absent, Out, Ret, In, Late, Item> = OptionsFor<
  Type,
  Chosen,
  List,
  Absent,
  Out
> & {
  readonly check?: ((value: never) => Ret) | undefined;
  readonly schema?: { readonly "~standard": SchemaOf<In> } | undefined;
} & {
  readonly check?: ((value: never) => PromiseLike<Late> | CheckResult | boolean) | undefined;
  readonly schema?: { readonly "~standard": SchemaOf<readonly Item[]> } | { readonly "~standard": unknown } | undefined;
} & Refuse<Late, Ret, PromiseLike<unknown>, Waiting<IsAsync>> &
  Refuse<Item, In, readonly unknown[], Listing<Shapes<Chosen>[Type]["value"]>>;

type AskFor<Type extends SpecType, IsAsync> = <
  List extends boolean = false,
  Absent extends boolean = false,
  Out = ValueOfType<Type>,
  Ret = unknown,
  In = unknown,
  Late = never,
  Item = never,
>(
  prompt: Wording,
  options?: Options<IsAsync, Type, never, List, Absent, Out, Ret, In, Late, Item>,
) => Result<IsAsync, Out, List, Absent>;

type Plain = Exclude<ChoiceEntry, object>;

/** Infers `Entry`, and is then checked as any entries, so that a misspelt key in a literal is found. */
type Entries<Entry> = Iterable<[Entry] extends [never] ? Entry : ChoiceEntry> & object;

// Plain values have a signature of their own, because a caller's type parameter cannot be resolved to a `ChoiceValue`.
interface AskChoice<IsAsync> {
  <
    const Value extends Plain,
    List extends boolean = false,
    Absent extends boolean = false,
    Out = Value,
    Ret = unknown,
    In = unknown,
    Late = never,
    Item = never,
  >(
    prompt: Wording,
    choices: Iterable<Value> & object,
    options?: Options<IsAsync, "choice", Value, List, Absent, Out, Ret, In, Late, Item>,
  ): Result<IsAsync, Out, List, Absent>;
  <
    const Entry extends ChoiceEntry,
    List extends boolean = false,
    Absent extends boolean = false,
    Out = ChoiceValue<Entry>,
    Ret = unknown,
    In = unknown,
    Late = never,
    Item = never,
  >(
    prompt: Wording,
    choices: Entries<Entry>,
    options?: Options<IsAsync, "choice", ChoiceValue<Entry>, List, Absent, Out, Ret, In, Late, Item>,
  ): Result<IsAsync, Out, List, Absent>;
}

interface AskChoices<IsAsync> {
  <
    const Value extends Plain,
    Absent extends boolean = false,
    Out = Value,
    Ret = unknown,
    In = unknown,
    Late = never,
    Item = never,
  >(
    prompt: Wording,
    choices: Iterable<Value> & object,
    options?: Options<IsAsync, "choice", Value, true, Absent, Out, Ret, In, Late, Item>,
  ): Result<IsAsync, Out, true, Absent>;
  <
    const Entry extends ChoiceEntry,
    Absent extends boolean = false,
    Out = ChoiceValue<Entry>,
    Ret = unknown,
    In = unknown,
    Late = never,
    Item = never,
  >(
    prompt: Wording,
    choices: Entries<Entry>,
    options?: Options<IsAsync, "choice", ChoiceValue<Entry>, true, Absent, Out, Ret, In, Late, Item>,
  ): Result<IsAsync, Out, true, Absent>;
}

type AskPlain<IsAsync> = {
  [Type in keyof Shapes as Exclude<Type, (typeof WITHOUT_FUNCTION)[number] | "choice" | "search">]: AskFor<
    Type,
    IsAsync
  >;
};

/** One function for each kind of question. Escape and Ctrl+C throw `CancelledError`. */
export interface Ask<IsAsync extends boolean = false> extends AskPlain<IsAsync> {
  /** Waits for Enter, and leaves no line. With nobody there, it goes on. */
  readonly pause: (text?: Wording) => IsAsync extends true ? Promise<void> : void;
  /** The value of one of the choices. */
  readonly choice: AskChoice<IsAsync>;
  /** The values of any number of the choices. */
  readonly choices: AskChoices<IsAsync>;
  /** The value of one of the choices that `source` gives for what the person types, or with `list` of several. */
  readonly search: <
    const Entry extends ChoiceEntry,
    Absent extends boolean = false,
    Out = ChoiceValue<Entry>,
    Ret = unknown,
    In = unknown,
    List extends boolean = false,
    Late = never,
    Item = never,
  >(
    prompt: Wording,
    source: SearchSource<Entry>,
    options?: Options<IsAsync, "search", ChoiceValue<Entry>, List, Absent, Out, Ret, In, Late, Item>,
  ) => Result<IsAsync, Out, List, Absent>;
}
