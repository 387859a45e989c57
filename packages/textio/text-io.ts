import {
  type Answerer,
  BigIntInputReader,
  BooleanInputReader,
  CharInputReader,
  ChoiceInputReader,
  completeTerminal,
  type DateInputReader,
  type DecimalInputReader,
  EnumInputReader,
  type EnumValue,
  type Form,
  type FormSchema,
  GenericInputReader,
  IntInputReader,
  type KeyInputReader,
  loadMoreTypes,
  type MinimalTerminal,
  type ParseResult,
  RealInputReader,
  type SchemaFormOptions,
  type SearchInputReader,
  type SearchSource,
  StringInputReader,
  setAnswerer,
  type TextTerminal,
  type WordsInputReader,
} from "../core/index.js";
import type { TextIoOptions } from "./answers/options.js";
import { loadSupply } from "./answers/supply.lazy.js";
import { createAsk } from "./ask/ask.js";
import type { Ask } from "./ask/ask-functions.js";
import { createForm } from "./new-form.js";
import type { Progress, ProgressOptions } from "./progress/progress.js";
import { loadProgress } from "./progress/progress.lazy.js";
import type { PathInputReader, TextInputReader } from "./readers/local-readers.js";
import { loadLocalReaders } from "./readers/local-readers.lazy.js";
import { createSay } from "./say/say.js";
import type { Say } from "./say/say-functions.js";

/**
 * Makes readers that share one terminal.
 *
 * @example
 * const age = TextIoFactory.getTextIO().newIntInputReader().withMinVal(13).read("Age");
 */
export class TextIO {
  readonly #terminal: TextTerminal;
  #answerer: Answerer | undefined;
  #ask: Ask | undefined;
  #askAsync: Ask<true> | undefined;
  #say: Say | undefined;

  /** Takes any object with `read`, `rawPrint` and `println`. */
  constructor(terminal: MinimalTerminal, options: TextIoOptions = {}) {
    this.#terminal = completeTerminal(terminal);
    if (options.answers !== undefined || options.noInput) this.answerFrom(loadSupply().fromCode(options));
  }

  /** @internal */
  get answerer(): Answerer | undefined {
    return this.#answerer;
  }

  /** @internal */
  answerFrom(answerer: Answerer): void {
    this.#answerer = answerer;
    setAnswerer(this.#terminal, answerer);
  }

  /** Asks a question in one call, blocking the thread. */
  get ask(): Ask {
    this.#ask ??= createAsk(() => this, false);
    return this.#ask;
  }

  /** `ask` without blocking. */
  get askAsync(): Ask<true> {
    this.#askAsync ??= createAsk(() => this, true);
    return this.#askAsync;
  }

  /** Prints headings, messages and running tasks in the style of the questions. */
  get say(): Say {
    this.#say ??= createSay(() => this.#terminal);
    return this.#say;
  }

  /** The terminal, for printing, styling and key handlers. */
  getTextTerminal(): TextTerminal {
    return this.#terminal;
  }

  /** Ends the use of the terminal. A web page receives `result`. */
  dispose(result?: unknown): void {
    this.#terminal.dispose(result);
  }

  /** Starts a form: questions that are answered together, and in which the person can go back. */
  newForm(): Form;
  /** Starts a form with the fields of a JSON Schema. */
  newForm<Schema extends object>(
    schema: Schema & { readonly "~standard"?: never },
    options?: SchemaFormOptions,
  ): Form<Record<string, unknown>>;
  /** Starts a form with the fields of a Standard Schema, whose output it gives. */
  newForm<Input, Output>(schema: FormSchema<Input, Output>, options?: SchemaFormOptions<Input>): Form<Output>;
  newForm(schema?: unknown, options?: unknown): unknown {
    return createForm(() => this, schema, options);
  }

  /** Starts a progress bar, or a spinner if there is no total. */
  newProgress(options: ProgressOptions = {}): Progress {
    return new (loadProgress().Progress)(this.#terminal, options);
  }

  /** Reads one line of text. */
  newStringInputReader(): StringInputReader {
    return new StringInputReader(this);
  }

  /** Reads one character, as a person counts them. */
  newCharInputReader(): CharInputReader {
    return new CharInputReader(this);
  }

  /** Reads yes or no. */
  newBooleanInputReader(): BooleanInputReader {
    return new BooleanInputReader(this);
  }

  /** Reads a whole number of 8 bits. */
  newByteInputReader(): IntInputReader {
    return new IntInputReader(this, "byte");
  }

  /** Reads a whole number of 16 bits. */
  newShortInputReader(): IntInputReader {
    return new IntInputReader(this, "short");
  }

  /** Reads a whole number of 32 bits. */
  newIntInputReader(): IntInputReader {
    return new IntInputReader(this, "int");
  }

  /** Reads a `bigint` of 64 bits. */
  newLongInputReader(): BigIntInputReader {
    return new BigIntInputReader(this, "long");
  }

  /** Reads a `bigint` of any size. */
  newBigIntInputReader(): BigIntInputReader {
    return new BigIntInputReader(this, "unbounded");
  }

  /** Reads a finite number within the range of a 32-bit float. */
  newFloatInputReader(): RealInputReader {
    return new RealInputReader(this, "float");
  }

  /** Reads a finite number. */
  newDoubleInputReader(): RealInputReader {
    return new RealInputReader(this, "double");
  }

  /** Reads a member of a TypeScript enum, a const object or an array. */
  newEnumInputReader<const Enum extends object>(enumeration: Enum): EnumInputReader<EnumValue<Enum>> {
    return new EnumInputReader(this, enumeration);
  }

  /** Reads one of any values. */
  newChoiceInputReader<const T>(values: Iterable<T>): ChoiceInputReader<T> {
    return new ChoiceInputReader(this, values);
  }

  /** Reads one of the values that `source` gives for what the person types. */
  newSearchInputReader<const T>(source: SearchSource<T>): SearchInputReader<T> {
    return new (loadMoreTypes().SearchInputReader)(this, source);
  }

  /** Reads any type, with the program's own parser. */
  newGenericInputReader<Parsed extends ParseResult<unknown>>(
    parser: (text: string) => Parsed,
    // Inferring the value directly would add the `undefined` of the branch that gives errors.
  ): GenericInputReader<Extract<Parsed, { value: unknown }>["value"]>;
  /** The same, with the type stated. With possible values, the parser may be `null`. */
  newGenericInputReader<T>(parser: ((text: string) => ParseResult<T>) | null): GenericInputReader<T>;
  newGenericInputReader<T>(parser: ((text: string) => ParseResult<T>) | null): GenericInputReader<T> {
    return new GenericInputReader(this, parser);
  }

  /** Reads an exact decimal number, as a string such as `19.90`. */
  newDecimalInputReader(): DecimalInputReader {
    return new (loadMoreTypes().DecimalInputReader)(this);
  }

  /** Reads a day of the calendar, as a string such as `2031-03-25`. */
  newDateInputReader(): DateInputReader {
    return new (loadMoreTypes().DateInputReader)(this);
  }

  /** Reads words and quoted strings. */
  newWordsInputReader(): WordsInputReader {
    return new (loadMoreTypes().WordsInputReader)(this);
  }

  /** Reads one key, without Enter where the terminal can. */
  newKeyInputReader(): KeyInputReader {
    return new (loadMoreTypes().KeyInputReader)(this);
  }

  /** Reads the path of a file or folder, and makes it absolute. */
  newPathInputReader(): PathInputReader {
    return new (loadLocalReaders().PathInputReader)(this);
  }

  /** Reads several lines. */
  newTextInputReader(): TextInputReader {
    return new (loadLocalReaders().TextInputReader)(this);
  }
}
