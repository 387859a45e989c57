import type { MessageCode } from "../messages/catalogue.js";
import type { Messages } from "../messages/messages.js";
import type { SpecOptions } from "../options.js";
import type { PropertiesConfigurator } from "../properties/terminal-properties.js";
import type { Choice, Choices, Question, Reply } from "../terminal/question.js";
import type { Description, QuestionSpec } from "../terminal/question-spec.js";
import type { WholePattern } from "../text/whole-pattern.js";
import type { Widget } from "../widgets/widget.js";
import type { Dialogue } from "./dialogue.js";

/** A value, or the messages that say why the text is not one. */
export type ParseResult<T> = { readonly value: T } | { readonly errors: string | readonly string[] };

/** A refusal by a built-in reader. Its errors follow the "Invalid value" line, and never quote the input. */
export interface Unexpected {
  readonly errors: readonly string[];
  readonly builtIn: true;
}

export function unexpected(...errors: string[]): Unexpected {
  return { errors, builtIn: true };
}

/** Messages, one message, or nothing if all is well. */
// biome-ignore lint/suspicious/noConfusingVoidType: a checker may end without a return statement.
export type CheckResult = string | readonly string[] | null | undefined | void;

/** Says what is wrong with a value. It may return a promise in async reads. */
export type ValueChecker<T> = (
  value: T,
  itemName: string | undefined,
  messages: Messages,
) => CheckResult | PromiseLike<CheckResult>;

/** Words the refusal of text that cannot be parsed. */
export type ParseErrorMessagesProvider = (text: string, itemName: string | undefined) => CheckResult;

/** Words the refusal of a number that is not in a numbered list. */
export type InvalidIndexErrorMessagesProvider = (
  text: string,
  itemName: string | undefined,
  minIndex: number,
  maxIndex: number,
) => CheckResult;

export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: unknown })[] | undefined;
}

type SchemaResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

/** A schema of zod, valibot, ArkType or any other library that implements Standard Schema. */
export interface StandardSchema<Output = unknown> {
  readonly "~standard": {
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
    readonly types?: { readonly output: Output } | undefined;
  };
}

export interface PossibleValues<T> {
  readonly values: readonly T[];
  readonly layout: "list" | "numbered" | "inline";
  /** Set where the values are numbered only because a plain list has no better way to be answered. */
  readonly numberedByDefault?: boolean;
}

/** What a type of reader decides: how to parse, show and compare its values. */
export interface ValueType<T> {
  parse(text: string, messages: Messages): ParseResult<T> | Unexpected;
  format(value: T, messages: Messages): string;
  equals(a: T, b: T): boolean;
  /** Fixed constraints. A default or possible value that breaks one is the program's mistake. */
  constrain(value: T, messages: Messages): readonly string[];
  /** A quick proof that no value of a long list breaks those. Without it, each goes through `constrain`. */
  allFit?(values: readonly T[]): boolean;
  /** Constraints that depend on the outside world. A default that breaks one is refused like any other answer. */
  verify?(value: T, messages: Messages): readonly string[];
  /** Replaces the dropping of spaces around an answer. */
  trim?(text: string): string;
  /** Writes a value so that it reads back the same in any locale, where `format` would not. */
  canonical?(value: T): string;
  /** Reads the spellings that only a supplied answer may have. */
  parseCanonical?(text: string): T | undefined;
  /** For a value that is itself a list: the text that has these entries. */
  joinEntries?(entries: readonly string[]): string;
  /** Set where `readList` makes no sense. */
  single?: boolean;
  /** Says what is contradictory in the reader's own settings. */
  findConflict?(messages: Messages): string | undefined;
  /** Stands in brackets after the prompt, as `Y/N` does. */
  usage?(messages: Messages): string;
  /** What separates a list's entries, where a comma will not do. */
  listSeparator?(messages: Messages): string | undefined;
  /** In the program's own words, which may hold any character. */
  describeChoice?(value: T, messages: Messages): Pick<Choice, "hint" | "group" | "disabled">;
  descriptionOf?(value: T): Description;
  cellsOf?(value: T): readonly unknown[] | undefined;
  /** Names the type in specs. A reader with a parser of the program's has none, and is `custom`. */
  builtInType?: QuestionSpec["type"];
  /** What an error calls an answer of this type. */
  noun?: MessageCode | undefined;
  /** What a refusal calls it, as in "Expected a byte value". */
  valueName?: MessageCode;
  /** The least and the greatest value that the type can hold. */
  limits?: readonly [T, T] | undefined;
  /** Replaces the type and its own options in the spec. */
  describe?(): QuestionSpec;
  /** The value next to the typed one, within the bounds. */
  step?(typed: string, direction: 1 | -1, messages: Messages): string | undefined;
  /** Says in full what the typed text stands for. */
  explain?(typed: string, messages: Messages): string | undefined;
  /** Finds the possible values for a term, where they are not known beforehand. */
  search?(term: string, signal: AbortSignal): readonly T[] | Promise<readonly T[]>;
  /** What a read gives for a value, where that is not the value itself. */
  resultOf?(value: T): unknown;
  mode: Question["mode"];
}

/** What a spec's options and the `with…` methods decide. An option that is held as it is given needs no line here. */
export interface Settings<T> extends Omit<SpecOptions, "min" | "max" | "pattern"> {
  min?: T | undefined;
  max?: T | undefined;
  pattern?: WholePattern | undefined;
  /** Never empty. Only a list can have several. */
  defaults?: readonly T[] | undefined;
  /** The values of the stated default that are not among the choices. */
  staleDefaults?: readonly unknown[];
  /** A space is an empty answer like any other, and takes the default of an optional question. */
  keepsDefault?: boolean;
  possibleValues?: PossibleValues<T> | undefined;
  masking: boolean;
  trimming: boolean;
  promptAdjustments: boolean;
  optional: boolean;
  maxAttempts: number;
  itemName?: string | undefined;
  formatter?: ((value: T) => string) | undefined;
  parseErrors?: ParseErrorMessagesProvider;
  indexErrors?: InvalidIndexErrorMessagesProvider;
  checkers: readonly ValueChecker<T>[];
  listCheckers: readonly ValueChecker<readonly T[]>[];
  schema?: StandardSchema;
  configurator?: PropertiesConfigurator;
  signal?: AbortSignal | undefined;
  complete?: ((typed: string) => readonly string[]) | undefined;
  widget?: Widget | undefined;
  styledLabels?: boolean;
  canCancel?: boolean;
  /** The name by which a spec asked for this type, which may be a synonym of the reader's own. */
  typeName?: QuestionSpec["type"];
  /** A default is checked like any answer when it is taken, and not with the configuration. */
  checksDefaultWhenTaken?: boolean;
  /** A numbered list also takes an entry's label or value. */
  takesNames?: boolean;
  /** May refuse the empty answer to an optional question. */
  absenceChecker?: ValueChecker<undefined>;
  /** How a drop-in's list differs from textio's own. */
  listOptions?: Pick<Choices, "keepsOrder" | "start" | "skipsHeadings" | "matches" | "stopsAtEnds" | "takesOnlyTicks">;
  /** It only waits for Enter. */
  isPause?: true;
  /** @internal Puts each attempt at a drop-in's drawn question, by calling `show` with it or with a changed one. */
  draw?: ((question: Question, show: (question: Question) => Dialogue<Reply>) => Dialogue<Reply>) | undefined;
  /** Only Ctrl+C cancels. */
  ignoresEscape?: boolean;
  /** The editor opens only at Enter, so the question is seen first. */
  waitsForEditor?: boolean;
  /** The editor's file is the text itself, with no line end added or cut. */
  keepsLastNewline?: boolean;
}

/** All that the dialogue knows of a reader. */
export type Definition<T> = ValueType<T> & Settings<T>;
