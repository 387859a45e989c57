import {
  type Decimal,
  fractionDigits,
  roundToDigits,
  roundToPlaces,
  toDecimal,
  toScientific,
  wholeDigits,
} from "./decimal.js";
import { hexFloat } from "./double-bits.js";
import { kindOf } from "./format-error.js";
import type { Field } from "./printf-field.js";

/** `%d`, `%o` and `%x`. */
export function formatInteger(value: unknown, field: Field): string {
  const { conversion, flags, refuse } = field;
  if (typeof value !== "bigint" && !(typeof value === "number" && Number.isInteger(value))) {
    return refuse("INVALID_ARGUMENT", `needs an integer, but got ${kindOf(value)}`);
  }
  let integer = BigInt(value);
  if (conversion === "d") return signed(integer < 0n, grouped(magnitude(integer, 10), flags), field);

  if (/[+ (]/.test(flags)) {
    if (typeof value === "number") refuse("INVALID_ARGUMENT", "needs a bigint to show a sign, but got a number");
  } else if (integer < 0n && integer >= -(2n ** 63n)) {
    // Two's complement, as for Java's int and long. Anything larger keeps its sign, as a BigInteger does.
    integer = BigInt.asUintN(typeof value === "number" && value >= -(2 ** 31) ? 32 : 64, integer);
  }
  const [radix, prefix] = conversion === "x" ? [16, "0x"] : [8, "0"];
  return signed(integer < 0n, magnitude(integer, radix), field, flags.includes("#") ? prefix : "");
}

/** `%e`, `%f`, `%g` and `%a`. */
export function formatReal(value: unknown, field: Field): string {
  const { conversion, flags, precision = 6, refuse } = field;
  if (Number.isNaN(value)) return "NaN";
  if (value === Infinity || value === -Infinity) return signed(value < 0, "Infinity", { ...field, width: 0 });
  if (conversion === "a") {
    if (typeof value !== "number") return refuse("INVALID_ARGUMENT", `needs a number, but got ${kindOf(value)}`);
    return signed(value < 0 || Object.is(value, -0), hexFloat(Math.abs(value), field.precision), field, "0x");
  }
  const decimal = toDecimal(value, refuse);
  const notation = conversion === "f" ? fixed : conversion === "e" ? scientific : general;
  return signed(decimal.negative, notation(decimal, precision, flags), field);
}

function fixed(value: Decimal, places: number, flags: string): string {
  const rounded = roundToPlaces(value, places);
  const point = places > 0 || flags.includes("#") ? "." : "";
  return grouped(wholeDigits(rounded) || "0", flags) + point + fractionDigits(rounded).padEnd(places, "0");
}

function scientific(value: Decimal, places: number, flags: string): string {
  const { mantissa, exponent } = toScientific(roundToDigits(value, places + 1));
  return `${fixed(mantissa, places, flags)}e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
}

function general(value: Decimal, precision: number, flags: string): string {
  const count = precision || 1;
  const { point } = roundToDigits(value, count);
  return point > -4 && point <= count ? fixed(value, count - point, flags) : scientific(value, count - 1, flags);
}

function magnitude(integer: bigint, radix: number): string {
  return (integer < 0n ? -integer : integer).toString(radix);
}

function grouped(digits: string, flags: string): string {
  if (!flags.includes(",")) return digits;
  const head = digits.length % 3 || 3;
  return digits.slice(0, head) + digits.slice(head).replace(/.../g, ",$&");
}

/** Adds the sign, the radix prefix and the zeros of the `0` flag. */
function signed(negative: boolean, digits: string, { flags, width }: Field, prefix = ""): string {
  const close = negative && flags.includes("(") ? ")" : "";
  const sign = close ? "(" : negative ? "-" : (/[+ ]/.exec(flags)?.[0] ?? "");
  const room = flags.includes("0") ? width - sign.length - prefix.length - close.length : 0;
  return sign + prefix + digits.padStart(room, "0") + close;
}
