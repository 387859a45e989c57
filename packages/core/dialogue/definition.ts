import type { Messages } from "../messages/messages.js";
import type { PropertiesConfigurator } from "../properties/terminal-properties.js";
import type { Choice, Choices, Question } from "../terminal/question.js";
import type { QuestionSpec } from "../terminal/question-spec.js";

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

type SchemaResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string }[] };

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
  /** A quick proof that no value of a long list breaks those. Without it, each is put to `constrain`. */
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
  /** The type's name and its own options, in a new object. Without it, the type is `custom`. */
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

/** What the `with…` methods of every reader decide. */
export interface Settings<T> {
  /** Never empty. Only a list can have several. */
  defaults?: readonly T[] | undefined;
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
  separator?: string;
  timeout?: number | undefined;
  signal?: AbortSignal | undefined;
  initialInput?: string | undefined;
  complete?: ((typed: string) => readonly string[]) | undefined;
  placeholder?: string | undefined;
  help?: string | undefined;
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
  /** How a live list differs from the usual one. */
  listHabits?: Pick<Choices, "keepsOrder" | "start" | "skipsHeadings" | "matches">;
  /** Only Ctrl+C cancels. */
  ignoresEscape?: boolean;
  /** The editor opens only at Enter, so the question is seen first. */
  waitsForEditor?: boolean;
}

/** All that the dialogue knows of a reader. */
export type Definition<T> = ValueType<T> & Settings<T>;
