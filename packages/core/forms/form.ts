import { runAsync, runBlocking } from "../dialogue/drivers.js";
import { ConfigurationError } from "../errors.js";
import { MAX_FORM_DEPTH, MAX_FORM_ITEMS } from "../limits.js";
import { InputReader } from "../readers/input-reader.js";
import type { ListResultOf, Narrowed, ResultOf } from "../readers/result-types.js";
import type { AskResult, ChoiceEntry, TypedSpec, ValueOfType } from "../readers/spec-types.js";
import type { QuestionSpec, SpecType } from "../terminal/question-spec.js";
import type { Answers, Asker, Computed, Field, FormCheck, FormHost, FormPlan, Nested } from "./field.js";
import { FormRun, type FormSettings } from "./form-run.js";
import type { FlagOptions, FormValues, SchemaFormOptions } from "./form-types.js";
import { loadSchemas } from "./schema/schemas.lazy.js";

/** How a field differs from a plain one. */
export interface FieldOptions<Earlier, List extends boolean = boolean> {
  /** The field is asked, and is in the result, only if this holds for the earlier answers. */
  readonly when?: ((answers: Earlier) => unknown) | undefined;
  /** Reads a list, as `readList` does. A form is repeated. */
  readonly list?: List;
  /** With `false` it is never asked, and still takes a supplied answer or its default. */
  readonly ask?: boolean | undefined;
  /** The fewest items of a repeated form. */
  readonly minItems?: number | undefined;
  /** The most items of a repeated form. */
  readonly maxItems?: number | undefined;
}

/** A field's options, with the result of its `when` to infer. */
type Options<Earlier, Condition> = {
  readonly when?: ((answers: Earlier) => Condition) | undefined;
  readonly ask?: boolean | undefined;
};
interface Group<Members> {
  readonly "~result": () => Members;
}
type With<Result, Key extends string, Value, Condition> = Flat<
  Result & ([Condition] extends [never] ? Record<Key, Value> : Partial<Record<Key, Value>>)
>;

function requireObject<Given>(method: string, given: Given): Given {
  if (typeof given === "object" && given !== null && !Array.isArray(given)) return given;
  throw new ConfigurationError(`${method} needs an object.`);
}

type Flat<Members> = { [Key in keyof Members]: Members[Key] } & {};
type FieldValue<Reader, List> = List extends true ? ListResultOf<Reader> : ResultOf<Reader>;
type FieldPrompt<Earlier> = Computed<string | readonly string[], Earlier>;

/**
 * Questions that are answered together, and in which the person can go back. Each method changes the form and returns
 * it, and a form can be read again.
 *
 * @example
 * const order = form()
 *   .field("gift", { type: "confirm" }, "Is it a gift?")
 *   .field("note", { type: "string" }, "Note", { when: (answers) => answers.gift })
 *   .read(); // { gift: boolean; note?: string }
 */
export class Form<Result = Record<never, never>> {
  /** Carries the result's type. It does not exist at run time. */
  declare readonly "~result": () => Result;
  readonly #host: FormHost;
  readonly #fields: Field[];
  readonly #keys: Set<string>;
  readonly #settings: FormSettings = { canCancel: false };
  #rest: Omit<FormPlan, "fields">;
  #depth = 0;

  /** @internal */
  constructor(host: FormHost, schema: unknown, options: SchemaFormOptions = {}) {
    const { fields: overrides = {}, ...others } = requireObject("The second argument of a form", options);
    const [stray] = Object.keys(others);
    if ("newForm" in options)
      throw new ConfigurationError("A form takes no TextIO as an argument. Call textIO.newForm(schema).");
    if (stray !== undefined)
      throw new ConfigurationError(`A form has no option "${stray}". Those of its fields go in "fields".`);
    const { fields, ...rest } =
      schema === undefined
        ? { fields: [], checks: [], answers: [], defaults: [] }
        : loadSchemas().planOfSchema(host, schema, requireObject('The option "fields"', overrides));
    this.#host = host;
    this.#fields = [...fields];
    this.#keys = new Set(fields.map(({ key }) => key));
    this.#rest = rest;
  }

  /**
   * The form as it stands. Later changes do not reach the plan.
   * @internal
   */
  get plan(): FormPlan {
    return { ...this.#rest, fields: [...this.#fields] };
  }

  // Specs come first: a function's result takes its literal types from the first overload that is tried.
  /** Adds a question that a spec describes, as for `ask`. The spec and the prompt may be functions of the earlier answers. */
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
    options?: Options<Result, Condition>,
  ): Form<With<Result, Key, AskResult<Output, List, Absent>, Condition>>;
  /** Adds the fields of another form as a group, or with `list: true` as a repeat. */
  field<Key extends string, Members, List extends boolean = false, Condition = never>(
    key: Key,
    form: Computed<Group<Members>, Result>,
    prompt?: FieldPrompt<Result>,
    options?: Options<Result, Condition> & Omit<FieldOptions<Result, List>, "when">,
  ): Form<With<Result, Key, List extends true ? Members[] : Members, Condition>>;
  /** Adds a question. The reader and the prompt may be functions of the earlier answers. */
  field<Key extends string, Reader extends Narrowed<unknown>, List extends boolean = false>(
    key: Key,
    reader: Computed<Reader, Result>,
    prompt: FieldPrompt<Result>,
    options?: { readonly when?: undefined; readonly list?: List; readonly ask?: boolean | undefined },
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
    question: Computed<TypedSpec<Type, Entry, List, boolean, unknown> | Narrowed<unknown> | Group<unknown>, Result>,
    prompt: FieldPrompt<Result>,
    options?: FieldOptions<Result>,
  ): Form<Flat<Result & Partial<Record<Key, unknown>>>>;
  field(key: string, reader: unknown, prompt: unknown = key, options: FieldOptions<Result> = {}): unknown {
    if (typeof key !== "string" || key === "") throw new ConfigurationError("A field needs a key.");
    if (this.#keys.has(key)) throw new ConfigurationError(`The form already has a field "${key}".`);
    const { when, ask } = options;
    const asker =
      typeof reader === "function"
        ? (answers: Answers): Asker | Nested => this.#askerOf(key, reader(answers), options)
        : this.#askerOf(key, reader, options);
    if (when !== undefined && typeof when !== "function") {
      throw new ConfigurationError(`The field "${key}" needs a function of the earlier answers as its "when".`);
    }
    this.#keys.add(key);
    this.#fields.push({ key, asker, prompt, when, asks: ask } as Field);
    return this;
  }

  #nest(key: string, inner: Form<unknown>, options: FieldOptions<Result>): Nested {
    const { when: _, ask: __, list, minItems: min = 0, maxItems: max = Infinity, ...others } = options;
    const [stray] = [
      ...Object.keys(others),
      ...(list ? [] : Object.keys(options).filter((name) => name.endsWith("Items"))),
    ];
    if (stray !== undefined) {
      throw new ConfigurationError(
        `The group "${key}" takes "when", "ask" and "list", and with that "minItems" and "maxItems", but not "${stray}".`,
      );
    }
    if (!Number.isInteger(min) || min < 0 || min > MAX_FORM_ITEMS || !(Math.floor(max) === max && max >= min)) {
      throw new ConfigurationError(
        `The repeat "${key}" needs whole numbers as its bounds, and a "minItems" from 0 up to its "maxItems" and to ${MAX_FORM_ITEMS}.`,
      );
    }
    if (inner.#depth >= MAX_FORM_DEPTH)
      throw new ConfigurationError(`"${key}" is nested more than ${MAX_FORM_DEPTH} deep.`);
    this.#depth = Math.max(this.#depth, inner.#depth + 1);
    const { plan } = inner;
    return { plan: () => plan, repeat: list ? { min, max } : undefined };
  }

  #askerOf(key: string, given: unknown, options: FieldOptions<Result>): Asker | Nested {
    const { when: _, ask: __, list = false, ...others } = options;
    if (given instanceof Form) return this.#nest(key, given, options);
    if (given instanceof InputReader) return { reader: given, list };
    if (typeof given !== "object" || given === null || !("type" in given)) {
      throw new ConfigurationError(
        `The field "${key}" needs a reader or a spec, or a form, or a function that gives one: field(key, { type: "string" }, prompt).`,
      );
    }
    // A check that is silently dropped would let any answer through.
    const [stray] = Object.keys(others);
    if (stray !== undefined) {
      throw new ConfigurationError(
        `The field "${key}" takes only "when", "ask" and "list" after its prompt, and not "${stray}". Other options go beside "type".`,
      );
    }
    const spec: Record<string, unknown> = {
      ...given,
      ...(list && { list }),
    };
    return { reader: this.#host.readerOf(spec), list: spec.list === true };
  }

  /** Escape and Ctrl+C throw `CancelledError` at every question of the form, and at its review. */
  withCancel(canCancel = true): this {
    this.#settings.canCancel = canCancel;
    return this;
  }

  /** Adds a check across fields. It runs once all are answered, and sends the person to the field that it names. */
  withCheck(check: FormCheck<Result>): this {
    this.#rest = { ...this.#rest, checks: [...this.#rest.checks, check as FormCheck<Answers>] };
    return this;
  }

  /** Ends with a list of the answers, secrets masked, in which any one can be changed. */
  withReview(prompt?: string | boolean): this {
    this.#settings.review = prompt === false ? undefined : { prompt: typeof prompt === "string" ? prompt : undefined };
    return this;
  }

  /** Offers these values in place of the fields' defaults. One that does not fit is ignored. */
  withDefaults(values: FormValues<Result> | undefined): this {
    this.#rest = { ...this.#rest, defaults: [requireObject("withDefaults", values ?? {}), ...this.#rest.defaults] };
    return this;
  }

  /** Offers the answers of the last finished run as defaults, and saves this run's in the file. No secret is saved. */
  withMemory(file: string): this {
    if (typeof file !== "string" || file === "") throw new ConfigurationError("withMemory needs the path of a file.");
    this.#settings.memory = file;
    return this;
  }

  /** Supplies answers, in the shape of the result. Variables and files answer the rest, and other keys are ignored. */
  withAnswers(values: object | undefined): this {
    this.#rest = { ...this.#rest, answers: [requireObject("withAnswers", values ?? {}), ...this.#rest.answers] };
    return this;
  }

  /**
   * Gives each field a flag, and the program `--help`, `--yes`, `--answers` and `--schema`. A secret gets no flag.
   *
   * @example
   * form(Service).withFlags({ description: "Creates a service.", positional: ["name"] }).read();
   */
  withFlags(options: FlagOptions = {}): this {
    this.#settings.flags = { ...requireObject("withFlags", options) };
    return this;
  }

  /** The JSON Schema of the form's answers file. None of the program's functions is run for it. */
  toJsonSchema(): Record<string, unknown> {
    return loadSchemas().jsonSchemaOfPlan(this.plan);
  }

  #start(isAsync: boolean): FormRun {
    return new FormRun(this.#host, this.plan, { ...this.#settings }, isAsync);
  }

  /** Asks every field that applies, blocking the thread. */
  read(): Result {
    const run = this.#start(false);
    return runBlocking(run.terminal, run.dialogue()) as Result;
  }

  /** `read` without blocking. The whole form takes one turn on the terminal. */
  async readAsync(): Promise<Result> {
    const run = this.#start(true);
    return runAsync(run.terminal, run.dialogue()) as Promise<Result>;
  }
}
