import { chosenLabel, completeOnTab, editing, firstValue, keyedQuestion, markLocked } from "../dropin/index.js";
import { type Answer, ask, type Config, type Context, refusalOf, type Validate } from "./asking.js";
import { type ChoiceEntry, type Choices, entriesOf, type FullChoice, isChoice, Separator } from "./choices.js";
import { ValidationError } from "./errors.js";

interface ListConfig extends Config {
  pageSize?: number;
  loop?: boolean;
  instructions?: unknown;
}

interface SelectConfig<Value> extends ListConfig {
  choices: Choices<Value>;
  default?: NoInfer<Value>;
}

interface CheckboxConfig<Value> extends ListConfig {
  choices: Choices<Value>;
  required?: boolean;
  validate?: Validate<readonly FullChoice<Value>[]>;
  prefix?: string;
  shortcuts?: { all?: string | null; invert?: string | null };
}

interface ExpandConfig<Value> extends Config {
  choices: readonly (
    | Separator
    | { key: string; name: Value & string; value?: never }
    | { key: string; name?: string; value: Value }
  )[];
  default?: string;
  expanded?: boolean;
}

interface SearchConfig<Value> extends ListConfig {
  source: (term: string | undefined, options: { signal: AbortSignal }) => Choices<Value> | Promise<Choices<Value>>;
  validate?: Validate<Value>;
  default?: NoInfer<Value>;
  initialValue?: string;
}

function openIn(entries: readonly ChoiceEntry[]): ChoiceEntry[] {
  const open = entries.filter(({ disabled }) => !disabled);
  if (open.length === 0) throw new ValidationError("The list has no choice that is not disabled.");
  return open;
}

function askOne<Value>(config: SelectConfig<Value>, context: Context | undefined, numbers?: true): Answer<Value> {
  return ask<ChoiceEntry, Value>(config, context, () => {
    const choices = entriesOf(config.choices);
    const open = openIn(choices);
    const marked = "default" in config ? open.find(({ value }) => value === config.default) : undefined;
    return {
      spec: { type: "choice", choices, numbers },
      defaults: marked && config.default !== undefined ? [marked] : [],
      implied: numbers ? undefined : (marked ?? open[0]),
      settings: {
        listOptions: { stopsAtEnds: config.loop === false, start: numbers && !marked ? { index: -1 } : undefined },
      },
      rows: config.pageSize,
      resultOf: firstValue,
    };
  });
}

function askKey<Value>(
  config: Config,
  context: Context | undefined,
  choices: () => Choices<unknown>,
  isDefault: (entry: ChoiceEntry) => boolean,
  arrows?: "loop" | "stop",
): Answer<Value> {
  return ask<string, Value>(config, context, () => {
    const entries = entriesOf(choices()).map((entry, index) => ({ ...entry, key: String(entry.key ?? index + 1) }));
    return {
      ...keyedQuestion("string", openIn(entries), { defaultKey: entries.find(isDefault)?.key, arrows }),
      resultOf: ([key]) => firstValue(entries.filter((entry) => entry.key === key)),
    };
  });
}

export function select<const Value>(config: SelectConfig<Value>, context?: Context): Answer<Value> {
  return askOne(config, context);
}

export function rawlist<const Value>(config: SelectConfig<Value>, context?: Context): Answer<Value> {
  if (!config.choices?.some((choice) => isChoice(choice) && choice.key)) return askOne(config, context, true);
  return askKey(
    config,
    context,
    () => config.choices,
    ({ value }) => value !== undefined && value === config.default,
    config.loop === false ? "stop" : "loop",
  );
}

export function expand<const Value>(config: ExpandConfig<Value>, context?: Context): Answer<Value> {
  const choices = () =>
    config.choices.map((choice) => (Separator.isSeparator(choice) ? choice : { value: choice.name, ...choice }));
  return askKey(config, context, choices, ({ key }) => key?.toLowerCase() === config.default?.toLowerCase());
}

export function checkbox<const Value>(config: CheckboxConfig<Value>, context?: Context): Answer<Value[]> {
  return ask<ChoiceEntry, Value[]>(config, context, () => {
    const choices = markLocked(entriesOf(config.choices), ({ choice }) => choice.checked);
    const chosen = (picked: readonly ChoiceEntry[]): FullChoice<Value>[] => {
      const ticked = new Set(picked);
      const all = choices.filter((entry) => (entry.disabled ? entry.choice.checked : ticked.has(entry)));
      return all.map(({ choice }) => ({ ...choice, checked: true }) as FullChoice<Value>);
    };
    const isLocked = choices.length > 0 && choices.every(({ disabled }) => disabled);
    const isSettled = isLocked && (!config.required || chosen([]).length > 0);
    return {
      spec: { type: "choice", list: true, choices },
      defaults: (isSettled ? [] : openIn(choices)).filter(({ choice }) => choice.checked),
      isSettled,
      check(picked, messages) {
        const all = chosen(picked);
        return config.required && all.length === 0
          ? messages.text("list.empty")
          : refusalOf(config.validate, all, messages);
      },
      settings: { listOptions: { stopsAtEnds: config.loop === false, start: { index: 0 }, skipsHeadings: true } },
      rows: config.pageSize,
      resultOf: (picked) => chosen(picked).map(({ value }) => value),
    };
  });
}

export function search<const Value>(config: SearchConfig<Value>, context?: Context): Answer<Value> {
  const source = async (term: string, options: { signal: AbortSignal }): Promise<ChoiceEntry[]> =>
    entriesOf(await config.source(term || undefined, options));
  return ask<ChoiceEntry, Value>(config, context, async (signal) => {
    // A default counts only if it is among the first results. The search itself shows a failure.
    const first = config.default === undefined ? undefined : await source("", { signal }).catch(() => undefined);
    let chosen: string | undefined;
    return {
      spec: {
        type: "search",
        trim: false,
        source: (term: string, options: { signal: AbortSignal }) => (!term && first) || source(term, options),
        initialInput: config.initialValue,
      },
      defaults: first?.filter(({ value, disabled }) => value === config.default && !disabled).slice(0, 1),
      settings: { listOptions: { stopsAtEnds: true } },
      // Tab makes a match the term, and so does a refusal. That is how a search goes down into a folder.
      *draw(question, show) {
        const reply = yield* show({ ...editing(question, chosen), translateKey: completeOnTab });
        chosen = chosenLabel(reply, question);
        return reply;
      },
      check: (entries, messages) => refusalOf(config.validate, firstValue<Value>(entries), messages),
      rows: config.pageSize,
      resultOf: firstValue,
    };
  });
}
