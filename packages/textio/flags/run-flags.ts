// Makes a command line one more source of a form's answers.
import { resolve } from "node:path";
import {
  AnswerSet,
  type Asking,
  ConfigurationError,
  checkSupplied,
  type Dialogue,
  EMPTY_TEXT,
  type FlagOptions,
  type FormPlan,
  InvalidAnswerError,
  internalsOf,
  isBlank,
  type Lookup,
  listFields,
  loadSchemas,
  type Messages,
  messagesOf,
  noteError,
  quotable,
  type RunFlags,
  refusalOf,
  type SuppliedEntry,
  splitSupplied,
  startAsking,
  TextIoError,
  type TextTerminal,
  variableFor,
  visibleLines,
} from "../../core/index.js";
import { openOutput } from "../../terminals/index.js";
import { loadSupply } from "../answers/supply.lazy.js";
import { type Option, parseArguments } from "./arguments.js";
import { askerOf, declareFlags, type Flag, resolveOptions } from "./declared.js";
import { Help, shapeOf } from "./help.js";
import { rowOf, table, windowWidth, wrapped } from "./help-layout.js";
import { argumentsFor, commandName } from "./repeat-command.js";

/** A flag without a value is `true`, and with `no-` before it `false`. A bare argument is a list's one entry. */
type Value = string | boolean | readonly [string];

const BUILT_IN = { yes: "y", answers: "", schema: "", version: "V", help: "h" } as const;

/** An empty value is none. It is not Enter, as an empty variable is: nobody writes a flag to get its default. */
function givenFor(asking: Asking<unknown>, values: readonly unknown[]): unknown {
  const { definition, request } = asking;
  const last = values.at(-1);
  if (request.list) {
    const lists = values.map((value) => (typeof value === "string" ? splitSupplied(asking, value) : (value ?? [])));
    const broken = lists.indexOf(undefined);
    return broken >= 0 ? values[broken] : lists.flat().map((entry) => (entry === "" ? EMPTY_TEXT : entry));
  }
  if (definition.joinEntries && values.length > 1)
    return values.every(Array.isArray) ? values.flat() : values.join(" ");
  return isBlank(asking, last) ? (definition.optional ? null : EMPTY_TEXT) : last;
}

class CommandLine implements RunFlags {
  readonly faults: InvalidAnswerError[] = [];
  readonly isEmpty: boolean;
  readonly noInput: boolean | undefined;
  readonly #plan: FormPlan;
  readonly #options: FlagOptions;
  readonly #terminal: TextTerminal;
  readonly #messages: Messages;
  readonly #flags: readonly Flag[];
  readonly #byKey: ReadonlyMap<string, Flag>;
  readonly #help: Help;
  /** Whether the process's arguments, or the given ones, are this form's. */
  readonly #isRead: boolean;
  readonly #values = new Map<Flag, Value[]>();
  /** The files of `--answers`, the last first. */
  readonly #files: SuppliedEntry[][] = [];
  #fromFiles: AnswerSet[] = [];

  constructor(plan: FormPlan, options: FlagOptions, terminal: TextTerminal) {
    const messages = messagesOf(terminal.getProperties());
    const byName = declareFlags(plan);
    this.#plan = plan;
    this.#options = options;
    this.#terminal = terminal;
    this.#messages = messages;
    this.#flags = [...new Set(byName.values())];
    this.#byKey = new Map(this.#flags.map((flag) => [flag.key, flag]));
    const { positional, shorts } = resolveOptions(this.#flags, options);
    this.#help = new Help(plan, shorts, messages);
    // A server's arguments are not its visitors'.
    this.#isRead = options.argv !== undefined || !internalsOf(terminal).servesOneOfMany;
    const argv = options.argv ?? (this.#isRead ? process.argv.slice(2) : []);
    this.isEmpty = argv.length === 0;
    this.noInput = byName.has("yes") || !this.#isRead ? undefined : false;
    if (this.isEmpty) return;

    const known = new Map<string, Option>();
    for (const [name, flag] of byName) {
      const [isNegated, isOptional] = [name !== flag.name, ["switch", "any", "secret"].includes(flag.kind)];
      const value = isNegated || flag.kind === "switch" ? undefined : "value";
      known.set(
        name,
        isNegated
          ? { help: "" }
          : { value, isOptional, isSecret: flag.kind === "secret", short: shorts.get(flag), help: "" },
      );
    }
    const builtIn = (Object.keys(BUILT_IN) as (keyof typeof BUILT_IN)[]).flatMap((name) => {
      if (known.has(name) || (name === "version" && options.version === undefined)) return [];
      const short = [...shorts.values()].includes(BUILT_IN[name]) ? undefined : BUILT_IN[name];
      known.set(name, {
        short,
        value: name === "answers" ? "<file>" : undefined,
        help: messages.text(`flags.${name}`),
      });
      return [rowOf(name, known.get(name) as Option)];
    });
    const parsed = parseArguments(argv, known, messages);
    const usesOf = (name: string) => (byName.has(name) ? undefined : parsed.options.get(name));
    if (usesOf("help")) this.#show(this.#wholeHelp(positional, builtIn));
    if (usesOf("version")) this.#show(String(options.version));
    if (usesOf("schema")) this.#show(JSON.stringify(loadSchemas().jsonSchemaOfPlan(plan), null, 2));
    this.noInput = usesOf("yes") ? true : this.noInput;

    for (const [flag, problem] of parsed.faults) this.faults.push(this.#fault(flag, problem));
    for (const [name, value] of parsed.uses) {
      const flag = byName.get(name);
      if (flag) this.#add(flag, value ?? name === flag.name);
    }
    const named = new Set(this.#values.keys());
    for (const [at, text] of parsed.positionals.entries()) {
      const flag = positional[at] ?? (positional.at(-1)?.kind === "list" ? positional.at(-1) : undefined);
      if (flag && (flag.kind === "list" || !named.has(flag))) this.#add(flag, [text]);
      else this.faults.push(this.#fault(text, messages.text("flags.extra", { text: quotable(text) })));
    }
    for (const file of usesOf("answers") ?? []) {
      try {
        this.#files.unshift(loadSupply().readAnswersFile(resolve(file)));
      } catch (error) {
        if (!(error instanceof ConfigurationError)) throw error;
        this.faults.push(this.#fault("--answers", error.message));
      }
    }
  }

  /** An error whose message is the problem alone. */
  #fault(source: string, problem: string, key = source): InvalidAnswerError {
    const error = new InvalidAnswerError(key, source, problem);
    error.attribute("", this.#messages);
    error.reword(problem);
    return error;
  }

  #secretFault(source: string, key: string, variable: string | undefined): InvalidAnswerError {
    const how = variable ? ` ${this.#messages.text("answer.set", { variable })}` : "";
    return this.#fault(source, `${source}: ${this.#messages.text("flags.secret")}${how}`, key);
  }

  #add(flag: Flag, value: Value): void {
    if (!this.#values.get(flag)?.push(value)) this.#values.set(flag, [value]);
  }

  #valuesOf(flag: Flag, { request, definition }: Asking<unknown>): readonly Value[] {
    const values = this.#values.get(flag) as Value[];
    return request.list || definition.joinEntries ? values : values.flat();
  }

  #wholeHelp(positional: readonly Flag[], builtIn: (readonly [string, string])[]): string {
    const { name = commandName(this.#options.argv), description } = this.#options;
    const bare = positional.map((flag) => ` [${flag.name}${flag.kind === "list" ? "..." : ""}]`).join("");
    const width = windowWidth();
    const top = [this.#messages.text("flags.usage", { command: name }) + bare, description ?? []].flat().join("\n\n");
    return `${wrapped(top, width).join("\n")}\n\n${this.#help.sections(this.#flags, builtIn, width).trimEnd()}`;
  }

  /** Ends the process with a text, or throws it to a program that gave the arguments. Uncaught, that ends the same way. */
  #show(text: string): never {
    const error = new TextIoError("ERR_TEXTIO_HELP", visibleLines(text));
    if (this.#options.argv === undefined) {
      openOutput(1).write(`${error.message}\n`);
      process.exit(0);
    }
    throw noteError(error, 0);
  }

  sets(): readonly [AnswerSet, ...AnswerSet[]] {
    const entries = [...this.#values].map(([{ key, name, kind, fields }, values]) => {
      // Each use of a repeat's flag gives an item, or an array of them.
      const items = () =>
        values
          .map((value) =>
            String(value)
              .trim()
              .replace(/^\[(.*)\]$/s, "$1")
              .trim(),
          )
          .filter(Boolean);
      const given = kind === "json" && fields[0].kind === "repeat" ? `[${items().join()}]` : values.flat().at(-1);
      const [source, isNested] = [`--${name}`, ["group", "repeat"].includes(fields[0].kind)];
      if (isNested && values.at(-1) === "null") return { key, given: null, typed: () => null, source };
      if (isNested && given === "[]" && values.at(-1) !== "") return { key, given, typed: () => [], source };
      return { key, given: given === "" && fields[0].kind === "group" ? false : given, source };
    });
    this.#fromFiles = this.#files.map((file) => new AnswerSet(file));
    return [new AnswerSet(entries), ...this.#fromFiles];
  }

  /** The flag of a key, or of the repeat or the group that it lies in. */
  #flagFor(key: string): Flag | undefined {
    const outer = [...key.matchAll(/\./g)].map(({ index }) => this.#byKey.get(key.slice(0, index)));
    return this.#byKey.get(key) ?? outer.find((flag) => flag?.kind === "json" || flag?.kind === "any");
  }

  adapt(asking: Asking<unknown>, lookup: Lookup): Lookup {
    const { definition, request } = asking;
    const { key = "" } = request;
    const { supplied } = lookup;
    const flag = this.#isRead ? this.#flagFor(key) : undefined;
    const source = `--${flag?.name}`;
    const isFromFlag = supplied?.source === source;
    if (definition.masking && isFromFlag)
      throw this.#secretFault(source, key, lookup.heedsVariable ? lookup.variable : undefined);
    // A flag's JSON would replace all the items, where a variable can replace one answer among them.
    const isItemOfOther = flag?.key !== key && (flag?.kind === "any" || supplied !== undefined) && !isFromFlag;
    if (!flag || definition.masking || isItemOfOther) return lookup;
    const named = { ...lookup, flag: flag.kind === "json" ? `${source} '${shapeOf(flag.fields[0])}'` : source };
    if (!isFromFlag) return named;
    const values = flag.key === key && supplied.given !== null ? this.#valuesOf(flag, asking) : [supplied.given];
    const isBare = flag.key === key && flag.kind === "any" && values.some((value) => typeof value === "boolean");
    if (isBare && definition.noun !== "accepts.boolean")
      throw this.#fault(source, this.#messages.text("flags.needsValue", { flag: source }), key);
    return { ...named, supplied: { ...supplied, given: givenFor(asking, values) } };
  }

  /** The refusal of a value that none of the flag's fields would take, whatever the other answers are. */
  *#refusalOf(flag: Flag): Dialogue<Error | undefined> {
    let refusal: Error | undefined;
    for (const asker of flag.fields.map(askerOf)) {
      if (!asker || asker.reader.definition.search) return undefined;
      // The program's checks may count on the answers before them.
      const definition = { ...asker.reader.definition, checkers: [], listCheckers: [], schema: undefined };
      const asking = startAsking(definition, { prompt: [], list: asker.list, key: flag.key }, this.#messages);
      const verdict = yield* checkSupplied(asking, givenFor(asking, this.#valuesOf(flag, asking)));
      if ("value" in verdict) return undefined;
      const source = `--${flag.name}`;
      refusal = refusalOf(
        asking,
        { supplied: { source }, flag: source, variable: variableFor(flag.key), heedsVariable: false },
        verdict.errors,
      );
    }
    return refusal;
  }

  *checkRest(used: ReadonlySet<unknown>, isOpen: (key: string) => boolean): Dialogue<InvalidAnswerError[]> {
    const faults: (Error | undefined)[] = [];
    for (const flag of this.#values.keys()) {
      const [source, { key }] = [`--${flag.name}`, flag];
      if (used.has(source)) continue;
      if (flag.kind === "secret") faults.push(this.#secretFault(source, key, variableFor(key)));
      else if (isOpen(key)) faults.push(yield* this.#refusalOf(flag));
      else faults.push(this.#fault(source, this.#messages.text("flags.unfit", { flag: source }), key));
    }
    return faults.filter((fault) => fault instanceof InvalidAnswerError);
  }

  describe(isWanted: (key: string) => boolean): string {
    const wanted = this.#flags.filter(({ key, kind }) => this.#isRead && kind !== "json" && isWanted(key));
    return table(wanted.flatMap((flag) => this.#help.rowsOf(flag, this.#flags)));
  }

  get #keys(): string[] {
    return [...listFields(this.#plan)].map(({ key }) => key);
  }

  warnOfTypos(): void {
    for (const file of this.#fromFiles) loadSupply().warnOfTypos(file, this.#keys, this.#keys);
  }

  end(answered: Parameters<RunFlags["end"]>[0]): void {
    for (const file of this.#fromFiles) loadSupply().warnOfUnusedKeys(file.name, file, false, this.#keys);
    if (!answered || !this.#options.printCommand || !this.#isRead) return;
    const { name = commandName(this.#options.argv) } = this.#options;
    const variables = answered.variables.map((variable) => this.#messages.text("answer.set", { variable }));
    this.#terminal.println([this.#messages.text("flags.repeat"), ...variables].join(" "));
    const yes = answered.needsYes && this.noInput !== undefined ? ["--yes"] : [];
    this.#terminal.println([name, ...argumentsFor(this.#flags, answered.written), ...yes].join(" "));
  }
}

export function openFlags(plan: FormPlan, options: FlagOptions, terminal: TextTerminal): RunFlags {
  return new CommandLine(plan, options, terminal);
}
