import type { Asking } from "../dialogue/asking.js";
import type { Answer } from "../dialogue/judge.js";
import { ChoiceNames } from "./choice-names.js";
import { neutralMessages } from "./neutral.js";
import { entryReader } from "./read-supplied.js";

/** An answer as text that gives the same result in any locale. `null` is no value, and empty text is the default. */
export type Written = string | readonly string[] | null;

/** The value as the reader writes it, if that reads back as the same value. A program's own format may not. */
function canonicalText<T>(asking: Asking<T>, value: T): string | undefined {
  const { canonical, format } = asking.definition;
  if (Object(value) === value) return undefined;
  const text = canonical?.(value) ?? format(value, neutralMessages);
  const { verdict } = entryReader(asking)(text);
  return "value" in verdict && Object.is(verdict.value, value) ? text : undefined;
}

export function writeAnswer<T>(asking: Asking<T>, { values, typed }: Answer<T>): Written {
  const { definition, request, defaults } = asking;
  if (values.length === 0) return request.list ? [] : null;
  const isDefault = !typed && values.length === 1 && values[0] === defaults?.[0];
  if (definition.joinEntries) return [...(values[0] as readonly string[])];
  // List checkers pass over a default, and would not over its value.
  if (request.list && isDefault && definition.listCheckers.length > 0 && !request.offered) return [""];

  const names = definition.possibleValues && new ChoiceNames(asking, definition.possibleValues.values);
  const texts = values.map((value, index) => {
    if (!names) return canonicalText(asking, value) ?? typed?.[index] ?? "";
    // Empty text would stand for the default, so an entry without a name goes by its rank.
    const name = names.nameOf(value);
    return name.trim() === "" && !isDefault ? `${name} #1` : name;
  });
  return request.list ? texts : (texts[0] as string);
}
