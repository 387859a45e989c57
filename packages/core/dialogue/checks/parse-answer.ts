import { InputTooLongError } from "../../errors.js";
import { MAX_LIST_ENTRIES } from "../../limits.js";
import { asciiDigits, listNumberIn } from "../../text/fold.js";
import { withoutDirectionMarks } from "../../text/visible.js";
import type { Asking } from "../asking.js";
import type { PossibleValues } from "../definition.js";
import { labelOf } from "../wording/labels.js";
import { indexFinder } from "./index-finder.js";
import { invalidLine } from "./refusal.js";
import { programMessages } from "./secrets.js";

export type Verdict<V> = { readonly value: V } | { readonly errors: readonly string[] };

/** East Asian and Arabic keyboards type other commas, which elsewhere count only among digits. */
function separatorIn<T>({ definition, messages, separator }: Asking<T>, text: string): string | RegExp {
  if (separator !== "," || definition.separator !== undefined || !/[，、،]/.test(text)) return separator;
  return /^(ja|zh)/.test(messages.locale) || !/[^\d\s,，、،]/.test(asciiDigits(text)) ? /[,，、،]/ : separator;
}

/** Cuts a list at its separators, and stops once it is past the limit. */
export function splitList<T>(asking: Asking<T>, text: string): string[] {
  return text.split(separatorIn(asking, text), MAX_LIST_ENTRIES + 2);
}

function entriesOfList<T>(asking: Asking<T>, text: string): string[] {
  const pieces = splitList(asking, text);
  // A separator may follow the last entry.
  if (pieces.length > MAX_LIST_ENTRIES + Number(pieces.at(-1) === "")) throw new InputTooLongError("entries");
  const entries = asking.separator.trim() === "" ? pieces.filter((piece) => piece !== "") : pieces;
  // As in Text-IO, trailing separators add no entry.
  while (entries.at(-1) === "") entries.pop();
  return entries.map((entry) => trimmed(asking, entry));
}

export function trimmed<T>({ definition }: Asking<T>, entry: string): string {
  return definition.trimming ? (definition.trim?.(entry) ?? entry.trim()) : entry;
}

/** Splits an answer into its entries. An empty answer has none. */
export function entriesOf<T>(asking: Asking<T>, text: string): string[] {
  const entries = asking.request.list ? entriesOfList(asking, text) : [text && trimmed(asking, text)];
  return entries.length === 1 && entries[0] === "" ? [] : entries;
}

/** A mark may have kept the spaces beside it from being trimmed. */
function unmarked(text: string): string {
  const bare = withoutDirectionMarks(text);
  return bare === text ? text : bare.trim();
}

function byNumber<T>(asking: Asking<T>, { values }: PossibleValues<T>, text: string): Verdict<T> {
  const number = listNumberIn(unmarked(text)) ?? 0;
  if (number >= 1 && number <= values.length) return { value: values[number - 1] as T };
  const { indexErrors, itemName, takesNames } = asking.definition;
  const named = takesNames ? parse(asking, text) : undefined;
  if (named && "value" in named) return named;
  if (indexErrors) return { errors: programMessages(asking, indexErrors(text, itemName, 1, values.length), [text]) };
  const advice = asking.messages.text("choice.badNumber", { min: 1, max: values.length });
  return { errors: [`${invalidLine(asking, text)} ${advice}`] };
}

export function parse<T>(asking: Asking<T>, text: string): Verdict<T> {
  const { definition, messages } = asking;
  let result = definition.parse(text, messages);
  // Text is taken as it is, and so is never refused here.
  if ("builtIn" in result && unmarked(text) !== text) result = definition.parse(unmarked(text), messages);
  if (!("errors" in result) || result.errors === undefined) return result as { value: T };
  if (definition.parseErrors) {
    return { errors: programMessages(asking, definition.parseErrors(text, definition.itemName), [text]) };
  }
  if ("builtIn" in result) return { errors: [invalidLine(asking, text), ...result.errors] };
  const errors = programMessages(asking, result.errors, [text]);
  return { errors: errors.length > 0 ? errors : [invalidLine(asking, text)] };
}

/** Of the values that count as equal to the typed one, as `sıra` and `sira` do without case, the nearest to the text. */
function nearestIndex<T>(asking: Asking<T>, values: readonly T[], first: number, typed: T): number {
  const found = values[first];
  if (typeof typed !== "string" || typeof found !== "string") return first;
  const lower = typed.toLowerCase();
  if (found.toLowerCase() === lower) return first;
  const nearer = values.findIndex(
    (value) => String(value).toLowerCase() === lower && asking.definition.equals(typed, value),
  );
  return nearer < 0 ? first : nearer;
}

function byText<T>(asking: Asking<T>, { values, layout }: PossibleValues<T>, text: string): Verdict<T> {
  const parsed = parse(asking, text);
  let index = "value" in parsed ? indexFinder(asking)(parsed.value) : -1;
  if (index >= 0 && "value" in parsed) index = nearestIndex(asking, values, index, parsed.value);
  // A formatter may show a label that does not parse, and people type what they see.
  if (index < 0) index = values.findIndex((value) => labelOf(asking, value) === text);
  // An accent may be part of its letter or follow it, and the two look the same.
  const composed = index < 0 ? withoutDirectionMarks(text).normalize() : text;
  const looksAlike = (value: T): boolean => withoutDirectionMarks(labelOf(asking, value)).normalize() === composed;
  if (index < 0) index = values.findIndex(looksAlike);
  if (index >= 0) return { value: values[index] as T };
  if ("errors" in parsed) return parsed;

  const { definition, messages } = asking;
  const broken = definition.constrain(parsed.value, messages);
  if (broken.length > 0) return { errors: [invalidLine(asking, text), ...broken] };
  const advice =
    layout === "inline"
      ? messages.text("choice.notInline", { options: values.map((value) => `'${labelOf(asking, value)}'`).join(", ") })
      : messages.text("choice.notDisplayed");
  return { errors: [`${invalidLine(asking, text)} ${advice}`] };
}

// A match may go through all the possible values, so a long list pays once for each text that it repeats.
const matched = new WeakMap<object, Map<string, Verdict<unknown>>>();

/** Finds the value that one typed entry stands for. */
export function interpret<T>(asking: Asking<T>, text: string): Verdict<T> {
  const possible = asking.definition.possibleValues;
  if (!possible) return parse(asking, text);
  if (possible.layout === "numbered") return byNumber(asking, possible, text);
  if (!asking.request.list) return byText(asking, possible, text);
  const known = (matched.get(asking) ?? new Map()) as Map<string, Verdict<T>>;
  const verdict = known.get(text) ?? byText(asking, possible, text);
  if ("value" in verdict) matched.set(asking, known.set(text, verdict));
  return verdict;
}
