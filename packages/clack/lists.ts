import type { Definition } from "../core/index.js";
import {
  type Draw,
  type Entry,
  firstValue,
  keyedQuestion,
  markLocked,
  retyping,
  sideways,
  withKeys,
} from "../dropin/index.js";
import { type Answer, type Asked, ask, refusalOf, type Validate } from "./asking.js";

export type Option<Value> = Value extends string | boolean | number
  ? { value: Value; label?: string; hint?: string; disabled?: boolean }
  : { value: Value; label: string; hint?: string; disabled?: boolean };

interface Listed extends Asked {
  maxItems?: number;
  showInstructions?: boolean;
}

interface Ticked<Value> extends Listed {
  initialValues?: readonly Value[];
  required?: boolean;
  cursorAt?: Value;
}

export interface SelectOptions<Value> extends Listed {
  options: Option<Value>[];
  initialValue?: Value;
}

export interface SelectKeyOptions<Value extends string> extends SelectOptions<Value> {
  caseSensitive?: boolean;
}

export interface MultiSelectOptions<Value> extends Ticked<Value> {
  options: readonly Option<Value>[];
}

export interface GroupMultiSelectOptions<Value> extends Ticked<Value> {
  options: Record<string, Option<Value>[]>;
  selectableGroups?: boolean;
  groupSpacing?: number;
}

interface Searched<Value> extends Listed {
  options: Option<Value>[] | ((this: { userInput: string }) => Option<Value>[]);
  placeholder?: string;
  validate?: Validate<Value | Value[]>;
  filter?: (search: string, option: Option<Value>) => boolean;
}

export interface AutocompleteOptions<Value> extends Searched<Value> {
  initialValue?: Value;
  initialUserInput?: string;
  completeOnTab?: boolean;
}

export interface AutocompleteMultiSelectOptions<Value> extends Searched<Value> {
  initialValues?: Value[];
  required?: boolean;
}

function entriesOf<Value>(options: readonly Option<Value>[], group?: string): Entry[] {
  return options.map(({ value, label, hint, disabled }) => ({
    value,
    label: String(label ?? value),
    hint,
    group,
    disabled: Boolean(disabled),
  }));
}

const optionsFor = <Value>({ options }: Searched<Value>, userInput = ""): Option<Value>[] =>
  typeof options === "function" ? options.call({ userInput }) : options;

type ListOptions = Definition<Entry>["listOptions"];

/** Tab types the placeholder, if that matches anything. */
function offering<Value>(options: Searched<Value>): Draw {
  const { placeholder = "", filter = mentions } = options;
  const matches = (): boolean => optionsFor(options).some((option) => !option.disabled && filter(placeholder, option));
  return withKeys((key, { typed }) => key === "tab" && !typed && !!placeholder && matches() && retyping(placeholder));
}

function askOne<Value>(
  options: Omit<SelectOptions<Value>, "options"> & Pick<Searched<Value>, "placeholder">,
  choices: Entry[],
  validate?: Validate<Value>,
  listOptions?: ListOptions,
  draw: Draw = sideways,
): Answer<Value> {
  const start = choices.findIndex(({ value }) => value === options.initialValue);
  // From a disabled entry, the cursor moves on to the next.
  const first = [...choices.slice(Math.max(0, start)), ...choices].find(({ disabled }) => !disabled);
  const isStated = options.initialValue !== undefined && first !== undefined && first === choices[start];
  return ask<Entry, Value>(
    options,
    {
      spec: { type: "choice", choices, placeholder: options.placeholder },
      draw,
      defaults: isStated ? [first] : [],
      implied: first,
      // clack gives `undefined` for an empty list.
      isSettled: choices.length === 0,
      settings: { listOptions },
      check: validate && ((entries) => refusalOf(validate, firstValue<Value>(entries))),
      rows: options.maxItems,
    },
    firstValue,
  );
}

function askMany<Value>(
  options: Ticked<Value> & Pick<Searched<Value>, "placeholder">,
  entries: Entry[],
  listOptions?: ListOptions,
  validate?: Validate<Value[]>,
  draw: Draw = sideways,
): Answer<Value[]> {
  const ticks = new Set(options.initialValues);
  const initial = [...ticks];
  const choices = markLocked(entries, ({ value }) => ticks.has(value as Value));
  const open = choices.filter(({ disabled }) => !disabled);
  const openByValue = new Map(open.map((entry) => [entry.value, entry]).reverse() as [unknown, Entry][]);
  const valuesOf = (ticked: readonly Entry[]): Value[] => {
    const values = [...new Set(ticked.map(({ value }) => value as Value))];
    // An initial value stays if nobody can untick it.
    for (const [place, value] of initial.entries()) if (!openByValue.has(value)) values.splice(place, 0, value);
    return values;
  };
  const index = Math.max(
    0,
    choices.findIndex(({ value }) => value === options.cursorAt),
  );
  return ask<Entry, Value[]>(
    options,
    {
      spec: { type: "choice", list: true, choices, placeholder: options.placeholder },
      draw,
      defaults: initial.flatMap((value) => openByValue.get(value) ?? []),
      check(ticked, messages) {
        const values = valuesOf(ticked);
        return options.required !== false && values.length === 0
          ? messages.text("list.empty")
          : refusalOf(validate, values);
      },
      isSettled: open.length === 0 && (choices.length === 0 || initial.length > 0 || options.required === false),
      settings: { listOptions: { keepsOrder: true, start: { index }, ...listOptions } },
      rows: options.maxItems,
    },
    valuesOf,
  );
}

export const select = <Value>(options: SelectOptions<Value>): Answer<Value> =>
  askOne(options, entriesOf(options.options));

export const multiselect = <Value>(options: MultiSelectOptions<Value>): Answer<Value[]> =>
  askMany(options, entriesOf(options.options));

export function groupMultiselect<Value>(options: GroupMultiSelectOptions<Value>): Answer<Value[]> {
  const { cursorAt, selectableGroups } = options;
  const entries = Object.entries(options.options).flatMap(([group, members]) => entriesOf(members, group));
  // `cursorAt` may also name a group. Without it, the cursor starts on the first heading.
  const index = Math.max(
    0,
    entries.findIndex(({ value, group }) => group === cursorAt || value === cursorAt),
  );
  const start = { index, isOnHeading: entries[index]?.value !== cursorAt };
  return askMany(options, entries, { start, skipsHeadings: selectableGroups === false });
}

/** An option's key is the first character of its value. */
export function selectKey<Value extends string>(options: SelectKeyOptions<Value>): Answer<Value> {
  const entries = entriesOf(options.options).map((entry) => ({ ...entry, key: [...String(entry.value)][0] }));
  const withKey = ([key]: readonly string[]): Value =>
    firstValue(entries.filter((entry) => entry.key === key && !entry.disabled));
  return ask(options, keyedQuestion("key", entries, { isCaseSensitive: options.caseSensitive }), withKey);
}

function mentions<Value>(term: string, { value, label, hint }: Option<Value>): boolean {
  return [label, hint, value].some((text) =>
    String(text ?? "")
      .toLowerCase()
      .includes(term.toLowerCase()),
  );
}

const matching = <Value>(
  listed: readonly Option<Value>[],
  filter: Searched<Value>["filter"] = mentions,
): ListOptions => ({
  matches: (index, term) => filter(term, listed[index] as Option<Value>),
});

export function autocomplete<Value>(options: AutocompleteOptions<Value>): Answer<Value> {
  const { filter = mentions, initialUserInput, initialValue, placeholder } = options;
  const validate = options.validate as Validate<Value> | undefined;
  // A list filters itself, and behind a pipe it takes one line where a search takes two.
  if (Array.isArray(options.options) && !options.filter && !initialUserInput) {
    return askOne(options, entriesOf(options.options), validate, matching(options.options), offering(options));
  }
  const source = (term: string): Entry[] =>
    entriesOf(optionsFor(options, term).filter((option) => !term || filter(term, option)));
  const initial = initialValue !== undefined && source("").find(({ value }) => value === initialValue);
  return ask<Entry, Value>(
    options,
    {
      spec: { type: "search", trim: false, source, placeholder, initialInput: initialUserInput },
      draw: offering(options),
      defaults: initial ? [initial] : [],
      check: (entries) => refusalOf(validate, firstValue<Value>(entries)),
      rows: options.maxItems,
    },
    firstValue,
  );
}

export function autocompleteMultiselect<Value>(options: AutocompleteMultiSelectOptions<Value>): Answer<Value[]> {
  const listed = optionsFor(options);
  const entries = entriesOf(listed);
  const initialValues = options.initialValues?.filter((initial) => entries.some(({ value }) => value === initial));
  const validate = options.validate as Validate<Value[]> | undefined;
  const ticked = { ...options, initialValues, required: options.required === true, cursorAt: initialValues?.at(-1) };
  return askMany(
    ticked,
    entries,
    { ...matching(listed, options.filter), takesOnlyTicks: true },
    validate,
    offering(options),
  );
}
