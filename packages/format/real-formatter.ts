import { crop } from "./crop.js";
import {
  type Decimal,
  fractionDigits,
  type Refuse,
  roundToDigits,
  roundToPlaces,
  toDecimal,
  toScientific,
  wholeDigits,
} from "./decimal.js";
import { FormatError } from "./format-error.js";
import { pad } from "./pad.js";
import {
  changeSettings,
  defaultSettings,
  padsOutside,
  type RealFormatterOptions,
  type RealFormatterSettings,
  type SignOptions,
} from "./real-options.js";

/** `mantissa` × 10^`exponent`, to be written with just that exponent. */
export interface MantissaExponent {
  mantissa: number | bigint | string;
  exponent: number;
}

/**
 * Writes numbers in one remembered style. Its arithmetic is decimal, so it loses no digit of a bigint or a decimal
 * string.
 *
 * @example
 * const money = new RealFormatter({ minRightDigits: 2, maxRightDigits: 2, negPrefix: "(", negSuffix: ")" });
 * money.format(-1.005); // "(1.01)"
 */
export class RealFormatter {
  #settings: RealFormatterSettings;

  /** @throws {FormatError} for an unknown option or a bad value. */
  constructor(options: RealFormatterOptions = {}) {
    this.#settings = changeSettings(defaultSettings(), options);
  }

  /** Every option with its present value. */
  get options(): RealFormatterSettings {
    return this.#settings;
  }

  /** Changes the given options and keeps the rest. If one is refused, none changes. */
  configure(options: RealFormatterOptions): this {
    this.#settings = changeSettings(this.#settings, options);
    return this;
  }

  /** @throws {FormatError} for a value that is not a number, a bigint, a decimal string or a mantissa and exponent. */
  format(value: number | bigint | string | MantissaExponent): string {
    const { fieldWidth, cropping, alignment, padChar } = this.#settings;
    const text = writeValue(value, this.#settings);
    return fieldWidth === 0 ? text : pad(crop(text, fieldWidth, cropping), fieldWidth, alignment, padChar);
  }
}

const refuse: Refuse = (code, problem) => {
  throw new FormatError(code, `RealFormatter ${problem}.`);
};

function writeValue(value: unknown, settings: RealFormatterSettings): string {
  if (typeof value === "number" && !Number.isFinite(value)) {
    const word = String(Math.abs(value));
    const cased = settings.upperCase ? word.toUpperCase() : word;
    return Number.isNaN(value) ? cased : withSign(cased, value, settings);
  }
  if (typeof value === "object" && value !== null && "mantissa" in value) {
    const { mantissa, exponent } = value as MantissaExponent;
    if (!Number.isSafeInteger(exponent)) refuse("INVALID_ARGUMENT", "needs an integer as the exponent");
    return writeDigits(round(toDecimal(mantissa, refuse), settings), settings, exponent);
  }
  const decimal = toDecimal(value, refuse);
  if (!settings.scientific) return writeDigits(round(decimal, settings), settings);
  // Rounding comes first, because it can carry into the exponent.
  const { mantissa, exponent } = toScientific(
    roundToDigits(decimal, settings.sigDigits || settings.maxRightDigits + 1),
  );
  return writeDigits(mantissa, settings, exponent);
}

function round(value: Decimal, { sigDigits, maxRightDigits }: RealFormatterSettings): Decimal {
  return sigDigits ? roundToDigits(value, sigDigits) : roundToPlaces(value, maxRightDigits);
}

function writeDigits(value: Decimal, settings: RealFormatterSettings, exponent?: number): string {
  const { minLeftDigits, maxLeftDigits, leftPadDigit, minRightDigits, rightPadDigit, sigDigits } = settings;
  const significantPlaces = sigDigits ? Math.min(sigDigits - value.point, settings.maxRightDigits) : 0;
  const fraction = fractionDigits(value).padEnd(significantPlaces, "0");
  const right = filling(minRightDigits - fraction.length, rightPadDigit);
  const decimals = fraction + right.inside;

  const allWhole = wholeDigits(value);
  const shownWhole = allWhole.slice(Math.max(0, allWhole.length - maxLeftDigits));
  const whole = shownWhole || (minLeftDigits > 0 || !decimals ? "0" : "");
  const left = filling(minLeftDigits - whole.length, leftPadDigit);

  const point = decimals || settings.showDecPoint ? "." : "";
  const power = exponent === undefined ? "" : writeExponent(exponent, settings);
  const sign = value.digits ? (value.negative ? -1 : 1) : 0;
  const number = withSign(left.inside + whole + point + decimals + power, sign, settings);
  // A space stands in for a missing point, so that a column of numbers still lines up.
  return left.outside + number + right.outside + (right.outside && !point ? " " : "");
}

function filling(missing: number, padDigit: string): { inside: string; outside: string } {
  const count = Math.max(0, missing);
  return padsOutside(padDigit)
    ? { inside: "", outside: " ".repeat(count) }
    : { inside: padDigit.repeat(count), outside: "" };
}

function writeExponent(exponent: number, { exponentFormatter }: RealFormatterSettings): string {
  return withSign(String(Math.abs(exponent)).padStart(exponentFormatter.minDigits, "0"), exponent, exponentFormatter);
}

function withSign(digits: string, sign: number, signs: Required<SignOptions>): string {
  if (sign < 0) return signs.negPrefix + digits + signs.negSuffix;
  return sign > 0 ? signs.posPrefix + digits + signs.posSuffix : signs.zeroPrefix + digits + signs.zeroSuffix;
}
