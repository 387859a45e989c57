import type { AnswerSet, SuppliedEntry } from "../answers/answer-set.js";
import type { Lookup } from "../answers/unattended.js";
import type { Answerer } from "../dialogue/answerer.js";
import type { Asking } from "../dialogue/asking.js";
import type { Dialogue } from "../dialogue/dialogue.js";
import type { InvalidAnswerError } from "../errors.js";
import type { Messages } from "../messages/messages.js";
import type { InputReader } from "../readers/input-reader.js";
import type { TextTerminal } from "../terminal/text-terminal.js";
import type { GivenSpec, TypeDefinition } from "../types/type-definition.js";
import type { FlagOptions, PathIn } from "./form-types.js";

/** The answers so far, by field. */
export type Answers = Readonly<Record<string, unknown>>;

/** A thing, or a function of the earlier answers that gives it. */
export type Computed<Thing, Earlier> = Thing | ((answers: Earlier) => Thing);

/** What a check across fields found: the field at fault, and what to tell the person. */
export interface FormFault<Key = string> {
  readonly field: Key;
  readonly message: string | readonly string[];
}

/** A fault at a path within the answers that were checked. */
export interface Fault {
  readonly path: readonly string[];
  readonly message: string | readonly string[];
  /** The value that the message may quote. */
  readonly quotes?: unknown;
}

/** How a field is asked. */
export interface Asker {
  readonly reader: InputReader<unknown>;
  readonly list: boolean;
}

export interface Repeat {
  readonly min: number;
  readonly max: number;
  readonly isUnique?: boolean;
}

/** A form as a field's question. */
export interface Nested {
  readonly plan: () => FormPlan;
  readonly repeat?: Repeat | undefined;
  readonly default?: unknown;
  /** Set where a schema recurs: the same for each place at which that schema does. */
  readonly recursion?: unknown;
}

export const isNested = (asker: Asker | Nested): asker is Nested => "plan" in asker;

/** The key of a field within a group, whose own key is empty if it is the whole form. */
export const keyIn = (group: string, key: string): string => (group ? `${group}.${key}` : key);

type Faults = readonly Fault[] | PromiseLike<readonly Fault[]>;

export interface Field {
  readonly key: string;
  readonly asker: Computed<Asker | Nested, Answers>;
  readonly prompt: Computed<string | readonly string[], Answers>;
  readonly when?: ((answers: Answers) => unknown) | undefined;
  readonly asks?: boolean | undefined;
  /** It applies only if the field with this key, the tag of a union, has one of these values. */
  readonly branch?: { readonly key: string; readonly values: readonly unknown[] } | undefined;
  /** What the result has for no answer. A group with this may be declined. */
  readonly ifEmpty?: "omit" | "null" | undefined;
  /** Checks an answer that its reader has taken. */
  readonly checkValue?: ((value: unknown, messages: Messages) => Faults) | undefined;
  /** Whether its schema takes a typed value as it is. */
  readonly accepts?: ((value: unknown) => boolean) | undefined;
  /** Tells at once what the plan's `finish` would refuse anyway. */
  readonly earlyCheck?: ((value: unknown) => Faults) | undefined;
  /** What `checkValue` or `earlyCheck` demands, in the keywords of JSON Schema. */
  readonly keywords?: Readonly<Record<string, unknown>> | undefined;
}

/** Says which field is at fault, by its key or its path, or nothing if all is well. It may return a promise in async reads. */
export type FormCheck<Result> = (answers: Result) => Checked<Result> | PromiseLike<Checked<Result>>;

type Checked<Result> =
  | FormFault<(keyof Result & string) | PathIn<Result, `${number}.`>>
  | null
  | undefined
  // biome-ignore lint/suspicious/noConfusingVoidType: a check may end without a return statement.
  | void;

type Finished = { readonly value: unknown } | { readonly faults: readonly Fault[] };

/** The fields of a form or a group, and what it does with their answers. */
export interface FormPlan {
  readonly fields: readonly Field[];
  /** Makes the result, which the checks then get. */
  readonly finish?: ((answers: Answers, messages: Messages) => Finished | PromiseLike<Finished>) | undefined;
  readonly checks: readonly ((answers: Answers) => ReturnType<FormCheck<Answers>>)[];
  /** Objects in the shape of the result. The first that has a key answers it. */
  readonly answers: readonly object[];
  readonly defaults: readonly object[];
}

/**
 * A command line, as one run of a form sees it.
 * @internal
 */
export interface RunFlags {
  /** What is wrong with it, whatever the answers are. */
  readonly faults: readonly InvalidAnswerError[];
  readonly isEmpty: boolean;
  /** Whether it has `--yes`, or nothing if a field has taken that name. */
  readonly noInput: boolean | undefined;
  /** The answers of its flags and of its `--answers`, unused so far. */
  sets(): readonly [flags: AnswerSet, ...files: AnswerSet[]];
  /** Adds a question's flag to what the sources hold, and reads its value as that question needs it. */
  adapt(asking: Asking<unknown>, lookup: Lookup): Lookup;
  /** The faults of the flags that are not among the `used` sources. `isOpen` says whose field may yet apply. */
  checkRest(used: ReadonlySet<unknown>, isOpen: (key: string) => boolean): Dialogue<InvalidAnswerError[]>;
  /** The lines of the help for some fields. */
  describe(isWanted: (key: string) => boolean): string;
  /** The run has failed, perhaps for a misspelt key in `--answers`. */
  warnOfTypos(): void;
  /** The run has ended well. If the person answered, it gives all that a command may repeat. */
  end(answered?: {
    readonly written: unknown;
    readonly variables: readonly string[];
    readonly needsYes: boolean;
  }): void;
}

/**
 * What a form needs from outside the core.
 * @internal
 */
export interface FormHost {
  /** Called only when the form is read. */
  target(): { readonly answerer: Answerer | undefined; getTextTerminal(): TextTerminal };
  typeNamed(name: unknown): TypeDefinition;
  readerOf(spec: GivenSpec): InputReader<unknown>;
  /** It does not return if the command line asks for the help. */
  flags(plan: FormPlan, options: FlagOptions, terminal: TextTerminal): RunFlags;
  files(): {
    /** Gives `undefined` for text that is no JSON. */
    parseJson(text: string): unknown;
    recall(file: string): SuppliedEntry[];
    remember(file: string, answers: readonly (readonly [key: string, written: unknown])[]): void;
  };
}
