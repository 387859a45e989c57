import { defaultLabel } from "../dialogue/wording/labels.js";
import { isIterable, optionError } from "../readers/arguments.js";
import { customize } from "../readers/input-reader.js";
import type { ListingReader } from "../readers/listing-reader.js";
import type { ChoiceEntry } from "../readers/spec-types.js";
import type { ChoiceSpec } from "../terminal/question-spec.js";
import { listNumberIn } from "../text/fold.js";
import { withoutStyleCodes } from "../text/visible.js";

// Rules most labels of a long list out quickly: Latin letters but a colour code's `m`, kana and Chinese characters.
const NOT_IN_NUMBERS = /[A-Za-ln-z\u3040-\u9fff]/;

// A label that starts between `A` and `z` needs not even that.
const [CAPITAL_A, SMALL_Z] = [65, 122];

const isDescribed = (entry: unknown): entry is ChoiceSpec<unknown> => typeof entry === "object" && entry !== null;

export const valueOfEntry = (entry: unknown): unknown => (isDescribed(entry) ? entry.value : entry);

const labelOfEntry = (entry: ChoiceEntry): string =>
  isDescribed(entry) ? String(entry.label ?? defaultLabel(entry.value)) : String(entry);

/** `option` names where the entries came from. */
export function requireEntries(option: "choices" | "source", given: unknown): ChoiceEntry[] {
  const entries = isIterable(given) ? [...given] : undefined;
  if (entries?.every((entry) => (isDescribed(entry) ? "value" in entry : entry !== undefined)))
    return entries as ChoiceEntry[];
  throw optionError(option, " needs an array of plain values, or of objects with a value.");
}

/** Makes a reader show entries by their own words, and give their values. */
export function listingEntries<Reader extends ListingReader<ChoiceEntry>>(reader: Reader): Reader {
  customize<ChoiceEntry>(reader, {
    resultOf: valueOfEntry,
    descriptionOf: (entry) => (isDescribed(entry) ? entry.description : undefined),
    cellsOf: (entry) => (isDescribed(entry) ? entry.cells : undefined),
  });
  return reader
    .withValueFormatter(labelOfEntry)
    .withHints((entry) => (isDescribed(entry) ? entry.hint : undefined))
    .withGroups((entry) => (isDescribed(entry) ? entry.group : undefined))
    .withDisabled((entry) => isDescribed(entry) && entry.disabled);
}

/** A typed number would then be ambiguous, if the list had numbers of its own. */
export function hasNumericLabel(entries: readonly ChoiceEntry[]): boolean {
  for (let index = 0; index < entries.length; index++) {
    const entry = entries[index] as ChoiceEntry;
    const label = typeof entry === "string" ? entry : labelOfEntry(entry);
    const first = label.charCodeAt(0);
    if ((first >= CAPITAL_A && first <= SMALL_Z) || NOT_IN_NUMBERS.test(label)) continue;
    if (listNumberIn(withoutStyleCodes(label).trim()) !== undefined) return true;
  }
  return false;
}
