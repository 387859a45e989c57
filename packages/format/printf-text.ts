import { truncateToWidth } from "./display-width.js";
import { doubleBits } from "./double-bits.js";
import { kindOf } from "./format-error.js";
import { graphemeCount } from "./graphemes.js";
import type { Field } from "./printf-field.js";

/** `%s`, `%b` and `%h`, which take any value. */
export function formatGeneral(value: unknown, { conversion, precision }: Field): string {
  const absent = value === null || value === undefined;
  let text: string;
  if (conversion === "b") text = String(!absent && value !== false);
  else if (conversion === "h" && !absent) text = (hashCode(value) >>> 0).toString(16);
  else text = toText(value);
  return precision === undefined ? text : truncateToWidth(text, precision);
}

/** `%c`. */
export function formatCharacter(value: unknown, { refuse }: Field): string {
  if (typeof value === "string" && graphemeCount(value) === 1) return value;
  if (typeof value === "number" && Number.isInteger(value) && value >= 0 && value <= 0x10ffff) {
    return String.fromCodePoint(value);
  }
  const kind = typeof value === "string" ? "a string of another length" : kindOf(value);
  return refuse("INVALID_ARGUMENT", `needs one character or a code point from 0 to 0x10FFFF, but got ${kind}`);
}

/** Like `String`, but with JSON where that would give `[object Object]` or throw. */
function toText(value: unknown, enclosing: readonly unknown[] = []): string {
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value) && value.toString === Array.prototype.toString) {
    const path = [...enclosing, value];
    return enclosing.includes(value) ? "" : value.map((item) => toText(item, path)).join();
  }
  const text = typeof value.toString === "function" ? String(value) : "[object Object]";
  if (text !== "[object Object]") return text;
  try {
    return JSON.stringify(value, (_key, item) => (typeof item === "bigint" ? String(item) : item)) ?? text;
  } catch {
    // A circular object has no JSON.
    return text;
  }
}

/** Java's hashCode of the nearest Java type: Boolean, Integer, Long, Double, or else String. */
function hashCode(value: unknown): number {
  if (typeof value === "boolean") return value ? 1231 : 1237;
  if (typeof value === "number") {
    if (value === (value | 0)) return value;
    return hashCode(Number.isSafeInteger(value) ? BigInt(value) : doubleBits(value));
  }
  if (typeof value === "bigint") return Number(BigInt.asIntN(32, value ^ (value >> 32n)));
  const text = toText(value);
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return hash;
}
