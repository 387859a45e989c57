import type { InputReader } from "../readers/input-reader.js";

/** The answers so far, by field. */
export type Answers = Readonly<Record<string, unknown>>;

/** A thing, or a function of the earlier answers that gives it. */
export type Computed<Thing, Earlier> = Thing | ((answers: Earlier) => Thing);

/** What a check across fields found: the field at fault, and what to tell the person. */
export interface FormFault<Key = string> {
  readonly field: Key;
  readonly message: string | readonly string[];
}

/** How a field is asked. */
export interface Asker {
  readonly reader: InputReader<unknown>;
  readonly list: boolean;
}

export interface Field {
  readonly key: string;
  readonly asker: Computed<Asker, Answers>;
  readonly prompt: Computed<string | readonly string[], Answers>;
  readonly when?: ((answers: Answers) => unknown) | undefined;
}

/** Says which field is at fault, or nothing if all is well. It may return a promise in async reads. */
export type FormCheck<Result> = (
  answers: Result,
) => Checked<keyof Result & string> | PromiseLike<Checked<keyof Result & string>>;

// biome-ignore lint/suspicious/noConfusingVoidType: a check may end without a return statement.
type Checked<Key> = FormFault<Key> | null | undefined | void;

/** All that one run needs to know of a form. */
export interface FormPlan {
  readonly fields: readonly Field[];
  readonly checks: readonly FormCheck<Answers>[];
  readonly review: { readonly prompt: string | undefined } | undefined;
  readonly canCancel: boolean;
}
