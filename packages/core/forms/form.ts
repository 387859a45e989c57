import type { Unattended } from "../answers/unattended.js";
import type { Dialogue } from "../dialogue/dialogue.js";
import { runAsync, runBlocking } from "../dialogue/drivers.js";
import { ConfigurationError } from "../errors.js";
import { InputReader } from "../readers/input-reader.js";
import type { ListResultOf, Narrowed, ResultOf } from "../readers/result-types.js";
import type { AskResult, ChoiceEntry, TypedSpec, ValueOfType } from "../readers/spec-types.js";
import type { QuestionSpec, SpecType } from "../terminal/question-spec.js";
import type { TextTerminal } from "../terminal/text-terminal.js";
import type { Answers, Asker, Computed, Field, FormCheck, FormPlan } from "./field.js";
import { FormRun } from "./form-run.js";

/** How a field differs from a plain one. */
export interface FieldOptions<Earlier, List extends boolean = boolean> {
  /** The field is asked, and is in the result, only if this holds for the earlier answers. */
  readonly when?: ((answers: Earlier) => unknown) | undefined;
  /** Reads a list, as `readList` does. */
  readonly list?: List;
}

type ReaderOfSpec = (spec: Readonly<Record<string, unknown>>) => InputReader<unknown>;

type Flat<Members> = { [Key in keyof Members]: Members[Key] } & {};
type FieldValue<Reader, List> = List extends true ? ListResultOf<Reader> : ResultOf<Reader>;
type FieldPrompt<Earlier> = Computed<string | readonly string[], Earlier>;

/**
 * Questions that are answered together, and in which the person can go back. Each method changes the form and returns
 * it, and a form can be read again.
 *
 * @example
 * const order = textIO.newForm()
 *   .field("gift", textIO.newBooleanInputReader(), "Is it a gift?")
 *   .field("note", textIO.newStringInputReader(), "Note", { when: (answers) => answers.gift })
 *   .read(); // { gift: boolean; note?: string }
 */
export class Form<Result = Record<never, never>> {
  readonly #terminal: TextTerminal;
  readonly #unattended: Unattended | undefined;
  readonly #fields = new Map<string, Field>();
  readonly #checks: FormCheck<Answers>[] = [];
  readonly #readerOf: ReaderOfSpec;
  #review: FormPlan["review"];
  #canCancel = false;

  /** @internal */
  constructor(terminal: TextTerminal, unattended: Unattended | undefined, readerOf: ReaderOfSpec) {
    this.#readerOf = readerOf;
    this.#terminal = terminal;
    this.#unattended = unattended;
  }

  // Specs come first: a function's result takes its literal types from the first overload that is tried.
  /** Adds a question that a spec describes, as `ask` would put it. The spec and the prompt may be functions of the earlier answers. */
  field<
    Key extends string,
    Type extends SpecType,
    const Entry extends ChoiceEntry = never,
    List extends boolean = false,
    Absent extends boolean = false,
    Output = ValueOfType<Type, Entry>,
    Condition = never,
  >(
    key: Key,
    spec: Computed<TypedSpec<Type, Entry, List, Absent, Output>, Result>,
    prompt?: FieldPrompt<Result>,
    options?: { readonly when?: ((answers: Result) => Condition) | undefined },
  ): Form<
    Flat<
      Result &
        ([Condition] extends [never]
          ? Record<Key, AskResult<Output, List, Absent>>
          : Partial<Record<Key, AskResult<Output, List, Absent>>>)
    >
  >;
  /** Adds a question. The reader and the prompt may be functions of the earlier answers. */
  field<Key extends string, Reader extends Narrowed<unknown>, List extends boolean = false>(
    key: Key,
    reader: Computed<Reader, Result>,
    prompt: FieldPrompt<Result>,
    options?: { readonly when?: undefined; readonly list?: List },
  ): Form<Flat<Result & Record<Key, FieldValue<Reader, List>>>>;
  /** Adds a question that is asked only `when` the earlier answers call for it. */
  field<Key extends string, Reader extends Narrowed<unknown>, List extends boolean = false>(
    key: Key,
    reader: Computed<Reader, Result>,
    prompt: FieldPrompt<Result>,
    options: FieldOptions<Result, List>,
  ): Form<Flat<Result & Partial<Record<Key, FieldValue<Reader, List>>>>>;
  /** Adds a question from a spec whose type is known only at run time. */
  field<Key extends string, Spec extends QuestionSpec>(
    key: Key,
    spec: Spec & (QuestionSpec["type"] extends Spec["type"] ? unknown : never),
    prompt?: FieldPrompt<Result>,
    options?: Omit<FieldOptions<Result>, "list">,
  ): Form<Flat<Result & Record<Key, unknown>>>;
  // TypeScript 7 explains only why the last overload failed, so the last takes all that is valid.
  /** Adds a question whose answer's type cannot be told, as from a function that gives a reader or a spec. */
  field<
    Key extends string,
    Type extends SpecType,
    const Entry extends ChoiceEntry = never,
    List extends boolean = false,
  >(
    key: Key,
    question: Computed<TypedSpec<Type, Entry, List, boolean, unknown> | Narrowed<unknown>, Result>,
    prompt: FieldPrompt<Result>,
    options?: FieldOptions<Result>,
  ): Form<Flat<Result & Partial<Record<Key, unknown>>>>;
  field(key: string, reader: unknown, prompt: unknown = key, options: FieldOptions<Result> = {}): unknown {
    if (typeof key !== "string" || key === "") throw new ConfigurationError("A field needs a key.");
    if (this.#fields.has(key)) throw new ConfigurationError(`The form already has a field "${key}".`);
    const { when } = options;
    const asker =
      typeof reader === "function"
        ? (answers: Answers): Asker => this.#askerOf(key, reader(answers), options)
        : this.#askerOf(key, reader, options);
    if (when !== undefined && typeof when !== "function") {
      throw new ConfigurationError(`The field "${key}" needs a function of the earlier answers as its "when".`);
    }
    this.#fields.set(key, { key, asker, prompt, when } as Field);
    return this;
  }

  #askerOf(key: string, given: unknown, { when: _, list = false, ...others }: FieldOptions<Result>): Asker {
    if (given instanceof InputReader) return { reader: given, list };
    if (typeof given !== "object" || given === null || !("type" in given)) {
      throw new ConfigurationError(
        `The field "${key}" needs a reader or a spec, or a function that gives one: field(key, { type: "string" }, prompt).`,
      );
    }
    // A check that is silently dropped would let any answer through.
    const [stray] = Object.keys(others);
    if (stray !== undefined) {
      throw new ConfigurationError(
        `The field "${key}" takes only "when" and "list" after its prompt, and not "${stray}". Other options go beside "type".`,
      );
    }
    const spec: Record<string, unknown> = {
      ...given,
      ...(list && { list }),
    };
    return { reader: this.#readerOf(spec), list: spec.list === true };
  }

  /** Escape and Ctrl+C throw `CancelledError` at every question of the form, and at its review. */
  withCancel(canCancel = true): this {
    this.#canCancel = canCancel;
    return this;
  }

  /** Adds a check across fields. It runs once all are answered, and sends the person to the field that it names. */
  withCheck(check: FormCheck<Result>): this {
    this.#checks.push(check as FormCheck<Answers>);
    return this;
  }

  /** Ends with a list of the answers, secrets masked, in which any one can be changed. */
  withReview(prompt?: string | boolean): this {
    this.#review = prompt === false ? undefined : { prompt: typeof prompt === "string" ? prompt : undefined };
    return this;
  }

  #dialogue(): Dialogue<Result> {
    const plan = {
      fields: [...this.#fields.values()],
      checks: [...this.#checks],
      review: this.#review,
      canCancel: this.#canCancel,
    };
    return new FormRun(this.#terminal, plan, this.#unattended).dialogue() as Dialogue<Result>;
  }

  /** Asks every field that applies, blocking the thread. */
  read(): Result {
    return runBlocking(this.#terminal, this.#dialogue());
  }

  /** `read` without blocking. The whole form takes one turn on the terminal. */
  readAsync(): Promise<Result> {
    return runAsync(this.#terminal, this.#dialogue());
  }
}
