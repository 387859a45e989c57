import { type FormatErrorCode, kindOf } from "./format-error.js";
import { MAX_SIZE } from "./limits.js";

/** An exact decimal: `digits`, with the point after the first `point` of them. Zero has no digits and `point` 1. */
export interface Decimal {
  readonly negative: boolean;
  /** Without leading or trailing zeros. */
  readonly digits: string;
  readonly point: number;
}

/** Throws the caller's error. `problem` says what is needed, to follow the name of whatever needs it. */
export type Refuse = (code: FormatErrorCode, problem: string) => never;

const DECIMAL = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d+))?$/i;

/** Reads a finite number (as the shortest digits that identify it), a bigint or a decimal string. */
export function toDecimal(value: unknown, refuse: Refuse): Decimal {
  const readable = typeof value === "number" || typeof value === "bigint" || typeof value === "string";
  const match = readable && DECIMAL.exec(Object.is(value, -0) ? "-0" : String(value));
  if (!match) {
    const kind = typeof value === "string" ? "other text" : kindOf(value);
    return refuse("INVALID_ARGUMENT", `needs a number, a bigint or a decimal string, but got ${kind}`);
  }
  const [, sign, whole = "", fraction = "", exponent = "0"] = match;
  if (Math.abs(Number(exponent)) > MAX_SIZE) refuse("LIMIT_EXCEEDED", `needs an exponent within ±${MAX_SIZE}`);
  return normalize(sign === "-", whole + fraction, whole.length + Number(exponent));
}

/** Rounds to `count` significant digits; a half goes away from zero. */
export function roundToDigits(value: Decimal, count: number): Decimal {
  const { negative, digits, point } = value;
  if (count >= digits.length) return value;
  if (digits.charAt(count) < "5") return normalize(negative, digits.slice(0, Math.max(0, count)), point);
  let last = count - 1;
  while (digits[last] === "9") last--;
  if (last < 0) return { negative, digits: "1", point: point + 1 };
  return { negative, digits: digits.slice(0, last) + (Number(digits[last]) + 1), point };
}

/** Rounds to `places` digits after the point. */
export function roundToPlaces(value: Decimal, places: number): Decimal {
  return roundToDigits(value, value.point + places);
}

/** The digits before the point: none for a value below one. */
export function wholeDigits({ digits, point }: Decimal): string {
  return digits && point > 0 ? digits.slice(0, point).padEnd(point, "0") : "";
}

/** The digits after the point, without trailing zeros. */
export function fractionDigits({ digits, point }: Decimal): string {
  return point < 0 ? "0".repeat(-point) + digits : digits.slice(point);
}

/** The value as a mantissa with one digit before the point, and a power of ten. */
export function toScientific(value: Decimal): { mantissa: Decimal; exponent: number } {
  return { mantissa: { ...value, point: 1 }, exponent: value.point - 1 };
}

function normalize(negative: boolean, digits: string, point: number): Decimal {
  const start = digits.search(/[1-9]/);
  if (start < 0) return { negative, digits: "", point: 1 };
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return { negative, digits: digits.slice(start, end), point: point - start };
}
