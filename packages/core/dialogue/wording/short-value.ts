import type { Asking } from "../asking.js";
import { labelOf } from "./labels.js";

const MAX_SHORT_VALUE = 24;

/** A code or an id that someone might type. A longer value, such as a token or an address, stays with the program. */
export function shortValueOf<T>(asking: Asking<T>, entry: T): string | undefined {
  const { resultOf, formatter, masking } = asking.definition;
  const value = resultOf ? resultOf(entry) : formatter && entry;
  const text = typeof value === "string" || typeof value === "number" ? String(value) : "";
  return masking || text === "" || text.length > MAX_SHORT_VALUE || text === labelOf(asking, entry) ? undefined : text;
}
