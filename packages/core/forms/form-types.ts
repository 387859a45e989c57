// What the compiler derives from a form's result.
import type { AskOptions, Check, ChoiceEntry, SearchSource } from "../readers/spec-types.js";
import type { SpecType } from "../terminal/question-spec.js";

type Plain = string | number | bigint | boolean | symbol | null | undefined | Date | ((...args: never) => unknown);

/** The paths of a value's members, such as `db.host`, with `Item` for the place in an array. Six levels are spelled out. */
export type PathIn<Value, Item extends string, Levels extends unknown[] = []> = Value extends Plain
  ? never
  : Levels["length"] extends 6
    ? string
    : Value extends readonly (infer Element)[]
      ? Element extends Plain
        ? never
        : `${Item}${PathIn<Element, Item, Levels>}`
      : { [Key in keyof Value & string]: Key | `${Key}.${PathIn<Value[Key], Item, [...Levels, 0]>}` }[keyof Value &
          string];

/** Any part of a form's result. A value may also be text, as a supplied answer may. */
export type FormValues<Value> = Value extends Plain
  ? Value | string | null
  : Value extends readonly (infer Element)[]
    ? readonly FormValues<Element>[]
    : { readonly [Key in keyof Value]?: FormValues<Value[Key]> | undefined };

type AnyOptions = { [Type in SpecType]: AskOptions<Type, never, false> }[SpecType];
type KeysOf<Options> = Options extends unknown ? keyof Options : never;
type OptionOf<Options, Name> = Options extends unknown ? Options[Name & keyof Options] : never;

/** What is laid over a field of a schema: the options of `ask`, and these. */
export type SchemaFieldOptions<Value = unknown, Checked = NonNullable<Value>> = {
  readonly [Name in Exclude<KeysOf<AnyOptions>, "default" | "check" | "list">]?: OptionOf<AnyOptions, Name>;
} & {
  readonly prompt?: string | readonly string[] | undefined;
  /** Another type of question, such as `path` or `text` for a string. */
  readonly type?: SpecType | undefined;
  /** With `false` it is never asked, and still takes a supplied answer or its default. */
  readonly ask?: boolean | undefined;
  readonly default?: Value | undefined;
  readonly check?: Check<Checked> | undefined;
  readonly list?: boolean | undefined;
  readonly choices?: readonly ChoiceEntry[] | undefined;
  readonly source?: SearchSource<ChoiceEntry> | undefined;
  /** The fewest items of a repeat. */
  readonly minItems?: number | undefined;
  /** The most items of a repeat. */
  readonly maxItems?: number | undefined;
};

type ValueAt<Value, Path> = Value extends readonly (infer Element)[]
  ? ValueAt<Element, Path>
  : Path extends keyof Value
    ? Value[Path]
    : Path extends `${infer Key extends keyof Value & string}.${infer Rest}`
      ? ValueAt<Value[Key], Rest>
      : never;

/** How a form differs from its schema, whose input is `Input`. */
export interface SchemaFormOptions<Input = unknown> {
  /** Options by path, such as `db.host`, or `routes.path` for every item of a repeat. */
  readonly fields?:
    | (unknown extends Input
        ? Readonly<Record<string, SchemaFieldOptions<unknown, never>>>
        : { readonly [Path in PathIn<Input, "">]?: SchemaFieldOptions<ValueAt<Input, Path>> })
    | undefined;
}

/** How a form's command line differs from the usual one. */
export interface FlagOptions {
  /** The arguments, in place of the process's. The help is then thrown as an error's message, so a test can catch it. */
  readonly argv?: readonly string[] | undefined;
  /** The command, as people type it. */
  readonly name?: string | undefined;
  /** Says in the help what the command does. */
  readonly description?: string | undefined;
  /** What `--version` prints. */
  readonly version?: string | undefined;
  /** The fields that bare arguments answer, in order. A last one that is a list takes the rest. */
  readonly positional?: readonly string[] | undefined;
  /** A letter for a field's flag, such as `{ port: "p" }`. */
  readonly short?: Readonly<Record<string, string>> | undefined;
  /** A run in which the person answered ends with the command that repeats it. */
  readonly printCommand?: boolean | undefined;
}
