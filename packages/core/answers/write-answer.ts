import type { Asking } from "../dialogue/asking.js";
import type { Answer } from "../dialogue/checks/check-answer.js";
import { ChoiceNames } from "./choice-names.js";
import { EMPTY_TEXT, WITHHELD } from "./marks.js";
import { neutralMessages } from "./neutral.js";
import { entryReader, fallbackOf, isBlank, nameOfDefault } from "./read-supplied.js";
import { sameValue, sameValues } from "./same-value.js";

type Text = string | typeof EMPTY_TEXT;

/** An answer as text that gives the same result in any locale. `null` is no value, and empty text is the default. */
export type Written = Text | readonly Text[] | null | typeof WITHHELD;

/** A value as its reader writes it in any locale. That may not read back, and an object has no such text. */
export function neutralText<T>({ definition }: Asking<T>, value: T): string | undefined {
  if (Object(value) === value && !definition.joinEntries) return undefined;
  return definition.canonical?.(value) ?? definition.format(value, neutralMessages);
}

/** Gives the function that finds text which reads back as a value. */
function speller<T>(asking: Asking<T>): (value: T, typed: string | undefined) => string | undefined {
  // Only the search that found a value knows how to find it again.
  if (asking.definition.search) {
    return (value, typed) => typed ?? (sameValues([value], asking.defaults) ? nameOfDefault(asking) : undefined);
  }
  const possible = asking.definition.possibleValues?.values;
  const names = possible && new ChoiceNames(asking, possible);
  const read = entryReader(asking);
  const nameOf = (value: T): string | undefined => {
    const name = names?.nameOf(value);
    // Empty text would stand for the default, so an entry without a name goes by its rank.
    return name?.trim() === "" ? `${name} #1` : name;
  };
  return (value, typed) => {
    const text = nameOf(value) ?? neutralText(asking, value);
    const verdict = text === undefined ? undefined : read(text).verdict;
    if (verdict && "value" in verdict && sameValue(verdict.value, value)) return text;
    // What was typed for a possible value may be its number in the list.
    return names ? undefined : typed;
  };
}

/** Writes an answer so that it reads back as the same values. One that cannot be written so is withheld. */
export function writeAnswer<T>(asking: Asking<T>, { values, typed }: Answer<T>): Written {
  const { definition, request, defaults } = asking;
  if (values.length === 0) return request.list ? [] : null;
  if (definition.joinEntries) {
    const words = values[0] as readonly string[];
    // A properties file cannot tell no words from no value.
    return words.length === 0 && definition.optional ? EMPTY_TEXT : [...words];
  }
  const blank = request.list ? [""] : "";
  const isDefault = sameValues(values, defaults);

  const spell = speller(asking);
  const texts = values.map((value, at) => spell(value, typed?.[at]));
  if (!texts.every((text) => text !== undefined)) return isDefault ? blank : WITHHELD;
  const written = request.list ? texts : (texts[0] as string);
  if (isDefault || !isBlank(asking, written) || !fallbackOf(asking)) return written;
  return request.list ? [EMPTY_TEXT] : EMPTY_TEXT;
}
