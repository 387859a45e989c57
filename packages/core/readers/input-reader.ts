import { TurnCounter } from "../answers/advice.js";
import { type Answerer, answererOf } from "../dialogue/answerer.js";
import type { ReaderDefinition } from "../dialogue/ask/ask-once.js";
import type { ReadRequest } from "../dialogue/asking.js";
import type { Answer } from "../dialogue/checks/check-answer.js";
import { noDuplicates, nonEmptyList } from "../dialogue/checks/list-checkers.js";
import type {
  InvalidIndexErrorMessagesProvider,
  ParseErrorMessagesProvider,
  ParseResult,
  PossibleValues,
  StandardSchema,
  ValueChecker,
} from "../dialogue/definition.js";
import type { Dialogue } from "../dialogue/dialogue.js";
import { runAsync, runBlocking } from "../dialogue/drivers.js";
import { readAnswer } from "../dialogue/read-answer.js";
import { readWaitingLine } from "../dialogue/waiting-line.js";
import { ConfigurationError } from "../errors.js";
import { DEFAULT_MAX_ATTEMPTS } from "../limits.js";
import type { MessageCode } from "../messages/catalogue.js";
import type { Messages } from "../messages/messages.js";
import { type PropertiesConfigurator, prefixConfigurator } from "../properties/terminal-properties.js";
import { completeTerminal } from "../terminal/complete-terminal.js";
import { internalsOf } from "../terminal/internals.js";
import type { QuestionType } from "../terminal/question-spec.js";
import type { MinimalTerminal, TextTerminal } from "../terminal/text-terminal.js";
import { fold } from "../text/fold.js";
import type { Widget } from "../widgets/widget.js";
import { isIterable, settingOf } from "./arguments.js";
import type { ListResultOf, Narrowed, Optional, ResultOf, Transformed } from "./result-types.js";

const isText = (line: unknown): line is string => typeof line === "string";

/** Where a reader asks: a `TextIO`, a terminal, or a function that gives one. */
export type TerminalSource = { getTextTerminal(): TextTerminal } | MinimalTerminal | (() => MinimalTerminal);

/** The lines of a prompt, as arguments or in an array. */
export type Prompt = readonly (string | readonly string[])[];

type Narrow<Value, T> = Narrowed<Value extends T ? Value : T>;

/**
 * Asks for a value of type `T` until it gets a valid one. Each setting changes the reader and returns it, and a reader
 * can be used again. `In` is what the settings take as a value.
 *
 * @example
 * class UrlReader extends InputReader<URL> {
 *   protected parse(text: string) {
 *     return URL.canParse(text) ? { value: new URL(text) } : { errors: ["Expected a URL."] };
 *   }
 * }
 * const home = new UrlReader(textIO).read("Home page");
 */
export abstract class InputReader<T, In = T> {
  /** Carries the result's type. It does not exist at run time. */
  declare readonly "~value": () => T;
  /** @internal */
  readonly definition: Readonly<ReaderDefinition<T>>;
  readonly #source: TerminalSource;
  #defaultIsNull = false;

  constructor(source: TerminalSource) {
    this.#source = source;
    this.definition = {
      parse: (text, messages) => this.parse(text, messages),
      format: (value, messages) => this.format(value, messages),
      constrain: (value, messages) => this.constrain(value, messages),
      allFit: () => this.constrain === InputReader.prototype.constrain,
      equals: (a, b) => a === b || Object.is(a, b),
      mode: "line",
      masking: false,
      trimming: true,
      promptAdjustments: true,
      optional: false,
      maxAttempts: DEFAULT_MAX_ATTEMPTS,
      checkers: [],
      listCheckers: [],
    };
  }

  /** A list checker that refuses an empty list. */
  static nonEmptyListChecker(): ValueChecker<readonly unknown[]> {
    return nonEmptyList;
  }

  /** A list checker that refuses a value given twice. */
  static noDuplicatesChecker(): ValueChecker<readonly unknown[]> {
    return noDuplicates;
  }

  /** Turns one answer, or one entry of a list, into a value. */
  protected abstract parse(text: string, messages: Messages): ParseResult<T>;

  /** Shows a value as a default or in a list, unless `withValueFormatter` does. */
  protected format(value: T, _messages: Messages): string {
    return String(value);
  }

  /** Says which of the reader's fixed constraints a value breaks. Defaults and possible values must break none. */
  protected constrain(_value: T, _messages: Messages): readonly string[] {
    return [];
  }

  /** @internal */
  protected adopt(value: In): T {
    return value as unknown as T;
  }

  /** @internal */
  protected set(settings: Partial<ReaderDefinition<T>>): this {
    Object.assign(this.definition, settings);
    return this;
  }

  /** What an empty answer stands for. `undefined` removes the default, as does `null` unless it is a possible value. */
  withDefaultValue(value: In | null | undefined): this {
    this.#defaultIsNull = value === null;
    const none = value === undefined || (value === null && !this.definition.possibleValues?.values.includes(null as T));
    return this.set({ defaults: none ? undefined : [this.adopt(value as In)] });
  }

  /** What an empty answer to `readList` stands for. In a list of possible values, these start ticked. */
  withDefaultValues(values: Iterable<In> | undefined): this {
    if (values !== undefined && !isIterable(values)) throw new ConfigurationError("withDefaultValues needs an array.");
    this.#defaultIsNull = false;
    const defaults = Array.from(values ?? [], (value) => this.adopt(value));
    return this.set({ defaults: defaults.length > 0 ? defaults : undefined });
  }

  #offer(layout: PossibleValues<T>["layout"], given: readonly unknown[]): this {
    if (given.length === 1 && given[0] === null) return this.#offer(layout, []);
    const listed = [...((given.length === 1 && isIterable(given[0]) ? given[0] : given) as Iterable<In>)];
    // Most readers adopt a value as it is, and a long list is then spared a pass.
    const adopts = this.adopt !== InputReader.prototype.adopt;
    const values = adopts ? listed.map((value) => this.adopt(value)) : (listed as unknown as T[]);
    this.set({ possibleValues: given.length === 0 ? undefined : { layout, values } });
    return this.#defaultIsNull ? this.withDefaultValue(null) : this;
  }

  /** Accepts only these values, and lists them one a line. */
  withPossibleValues<const Value extends In>(...values: Value[]): this & Narrow<Value, T>;
  withPossibleValues<const Value extends In>(values: Iterable<Value>): this & Narrow<Value, T>;
  withPossibleValues(values: Iterable<In> | null): this;
  withPossibleValues(...values: unknown[]): this {
    return this.#offer("list", values);
  }

  /** Accepts only these values, and lists them with the numbers to answer with. */
  withNumberedPossibleValues<const Value extends In>(...values: Value[]): this & Narrow<Value, T>;
  withNumberedPossibleValues<const Value extends In>(values: Iterable<Value>): this & Narrow<Value, T>;
  withNumberedPossibleValues(values: Iterable<In> | null): this;
  withNumberedPossibleValues(...values: unknown[]): this {
    return this.#offer("numbered", values);
  }

  /** Accepts only these values, and names them on the prompt's line. */
  withInlinePossibleValues<const Value extends In>(...values: Value[]): this & Narrow<Value, T>;
  withInlinePossibleValues<const Value extends In>(values: Iterable<Value>): this & Narrow<Value, T>;
  withInlinePossibleValues(values: Iterable<In> | null): this;
  withInlinePossibleValues(...values: unknown[]): this {
    return this.#offer("inline", values);
  }

  /** Treats the answer as a secret, which never reaches output, errors, history or a recording. */
  withInputMasking(masking = true): this {
    return this.set({ masking });
  }

  /** Whether spaces around an answer are dropped, as they are by default. */
  withInputTrimming(trimming = true): this {
    return this.set({ trimming });
  }

  /** Whether the prompt gains the default, the possible values and a colon, as it does by default. */
  withPromptAdjustments(promptAdjustments = true): this {
    return this.set({ promptAdjustments });
  }

  /** Names the value in refusals. It is also the key of a supplied answer. */
  withItemName(itemName: string | null | undefined): this {
    return this.set({ itemName: itemName || undefined });
  }

  /** Decides how a default or a possible value is shown. */
  withValueFormatter(formatter: (value: T) => string): this {
    return this.set({ formatter });
  }

  /** Decides whether an answer or the default is one of the possible values. */
  withEqualsFunc(equals: (a: T, b: T) => boolean): this {
    return this.set({ equals });
  }

  /** Replaces the refusal of an answer that cannot be parsed or is out of range. */
  withParseErrorMessagesProvider(parseErrors: ParseErrorMessagesProvider | null): this {
    return this.set({ parseErrors: parseErrors ?? undefined });
  }

  /** Replaces the refusal of a number that is not in a numbered list. */
  withInvalidIndexErrorMessagesProvider(indexErrors: InvalidIndexErrorMessagesProvider | null): this {
    return this.set({ indexErrors: indexErrors ?? undefined });
  }

  /** Adds a check of each value. The default must pass it. */
  withValueChecker(checker: ValueChecker<T>): this {
    return this.set({ checkers: [...this.definition.checkers, checker] });
  }

  /** Adds a check of the whole list that `readList` reads. */
  withValueListChecker(checker: ValueChecker<readonly T[]>): this {
    return this.set({ listCheckers: [...this.definition.listCheckers, checker] });
  }

  /** Changes the terminal's properties during this reader's reads. */
  withPropertiesConfigurator(configurator: PropertiesConfigurator | null): this {
    return this.set({ configurator: configurator ?? undefined });
  }

  /** Uses the properties under `prefix` during this reader's reads. */
  withPropertiesPrefix(prefix: string): this {
    return this.withPropertiesConfigurator(prefixConfigurator(prefix));
  }

  /** What separates the entries of `readList`, in place of a comma. */
  withListSeparator(separator: string): this {
    return this.set(settingOf("separator", separator, "withListSeparator"));
  }

  /** The fewest values that `readList` accepts. */
  withMinItems(count: number): this {
    return this.set(settingOf("minItems", count, "withMinItems"));
  }

  /** The most values that `readList` accepts. */
  withMaxItems(count: number): this {
    return this.set(settingOf("maxItems", count, "withMaxItems"));
  }

  /** `false` keeps answers out of the history. With a file, the history lasts between runs. */
  withHistory(history: boolean | { readonly file: string }): this {
    return this.set(settingOf("history", history, "withHistory"));
  }

  /** Throws `TooManyAttemptsError` after this many refusals. The default is 100. */
  withMaxAttempts(attempts: number): this {
    return this.set(settingOf("maxAttempts", attempts, "withMaxAttempts"));
  }

  /** After this many milliseconds, over all attempts, gives the default or else throws `ReadTimeoutError`. */
  withTimeout(milliseconds: number): this {
    return this.set(settingOf("timeout", Math.ceil(milliseconds), "withTimeout"));
  }

  /** Throws `ReadAbortedError` once the signal is aborted. A blocking read can notice only between attempts. */
  withSignal(signal: AbortSignal | undefined): this {
    return this.set({ signal });
  }

  /** Text that is already typed when the question appears, on terminals that can edit. */
  withInitialInput(initialInput: string | undefined): this {
    return this.set({ initialInput });
  }

  /** Dim text in an empty field, on terminals that can edit. It is never the answer. */
  withPlaceholder(text: string | undefined): this {
    return this.set(settingOf("placeholder", text ?? "", "withPlaceholder"));
  }

  /** A line of explanation while the question is open. */
  withHelp(text: string | undefined): this {
    return this.set(settingOf("help", text ?? "", "withHelp"));
  }

  /** Obeys colour and emphasis codes in labels, hints and headings, and ignores them when matching. */
  withStyledLabels(styledLabels = true): this {
    return this.set({ styledLabels });
  }

  /** Escape and Ctrl+C throw `CancelledError`, so that `catch` and `finally` run. */
  withCancel(canCancel = true): this {
    return this.set({ canCancel });
  }

  /** What Tab completes to: those of a list that start with the typed text, or all that a function gives for it. */
  withCompletions(completions: Iterable<string> | ((typed: string) => Iterable<string>)): this {
    if (typeof completions === "function") return this.set({ complete: (typed) => [...completions(typed)] });
    const candidates = [...completions];
    return this.set({
      complete(typed) {
        const start = fold(typed);
        return candidates.filter((candidate) => fold(candidate).startsWith(start));
      },
    });
  }

  /** Draws the question with a widget of `textio/widget`, on the ansi terminal. A masked reader refuses one. */
  withWidget(widget: Widget | undefined): this {
    return this.set(widget === undefined ? { widget } : settingOf("widget", widget, "withWidget"));
  }

  /** Passes each value through a Standard Schema, and returns its output. */
  withSchema<Output>(schema: StandardSchema<Output>): this & Transformed<Output>;
  withSchema(schema: StandardSchema): this {
    return this.set(settingOf("schema", schema, "withSchema"));
  }

  /** An empty answer gives `undefined`. Where there is a default, a space does. */
  optional(): this & Optional;
  optional(): this {
    return this.set({ optional: true });
  }

  /** @internal */
  get terminal(): TextTerminal {
    const source = this.#source;
    if (typeof source === "function") return completeTerminal(source());
    return source && "getTextTerminal" in source ? source.getTextTerminal() : completeTerminal(source);
  }

  /**
   * The settings as they stand for one read.
   * @internal
   */
  protected snapshot(_terminal: TextTerminal): ReaderDefinition<T> {
    return { ...this.definition };
  }

  /**
   * One read as a dialogue, for forms and menus. An `answerer` takes the place of the one that the reader would find.
   * @internal
   */
  dialogue(
    terminal: TextTerminal,
    request: ReadRequest<T> & { readonly answerer?: Answerer | undefined },
  ): Dialogue<Answer<T> | undefined> {
    return readAnswer(
      terminal,
      this.snapshot(terminal),
      request,
      request.answerer ?? answererOf(this.#source, terminal),
    );
  }

  /** The value if a line that was waiting gave one, and else the dialogue that goes on from there. */
  #begin(
    terminal: TextTerminal,
    prompt: Prompt,
    list: boolean,
  ): { readonly value: T } | Dialogue<Answer<T> | undefined> {
    const lines = linesOf(prompt);
    const answerer = answererOf(this.#source, terminal);
    const isWaiting = internalsOf(terminal).hasWaitingLine && (!answerer || answerer instanceof TurnCounter);
    const first = isWaiting ? readWaitingLine(terminal, this.definition, { prompt: lines, list }) : undefined;
    if (typeof first === "object") (answerer as TurnCounter | undefined)?.count(this.definition, { prompt: lines });
    return typeof first === "object" ? first : this.dialogue(terminal, { prompt: lines, list, firstLine: first });
  }

  #read(prompt: Prompt, list: boolean): unknown {
    const { terminal } = this;
    const begun = this.#begin(terminal, prompt, list);
    return "value" in begun ? begun.value : runBlocking(terminal, begun)?.result;
  }

  async #readAsync(prompt: Prompt, list: boolean): Promise<unknown> {
    const { terminal } = this;
    const begun = this.#begin(terminal, prompt, list);
    return "value" in begun ? begun.value : (await runAsync(terminal, begun, this.definition.signal))?.result;
  }

  /** Asks until the answer is valid, blocking the thread. */
  read(...prompt: Prompt): ResultOf<this> {
    return this.#read(prompt, false) as ResultOf<this>;
  }

  /** Asks for values separated by commas, or for any number of the possible values, blocking the thread. */
  readList(...prompt: Prompt): ListResultOf<this> {
    return this.#read(prompt, true) as ListResultOf<this>;
  }

  /** `read` without blocking. Async reads on one terminal take turns in order. */
  readAsync(...prompt: Prompt): Promise<ResultOf<this>> {
    return this.#readAsync(prompt, false) as Promise<ResultOf<this>>;
  }

  /** `readList` without blocking. */
  readListAsync(...prompt: Prompt): Promise<ListResultOf<this>> {
    return this.#readAsync(prompt, true) as Promise<ListResultOf<this>>;
  }
}

/**
 * Names a reader's type in specs, unless a subclass has replaced the `parse` that the name stands for. It is no method,
 * because a program's subclass may have one of the same name.
 */
export function describeAs(reader: object, parse: unknown, builtInType: QuestionType, noun: MessageCode): void {
  if (Reflect.get(reader, "parse") === parse) customize(reader as InputReader<unknown>, { builtInType, noun });
}

/** Gives a reader settings that have no `with…` method, for specs, menus and drop-ins. */
export function customize<T>(reader: InputReader<T, never>, settings: Partial<ReaderDefinition<T>>): void {
  Object.assign(reader.definition, settings);
}

function linesOf(prompt: Prompt): readonly string[] {
  // `flat` is slow enough to show when a million answers are piped in.
  return prompt.every(isText) ? prompt : prompt.flat();
}
