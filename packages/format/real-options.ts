import type { Cropping } from "./crop.js";
import { displayWidth } from "./display-width.js";
import { FormatError } from "./format-error.js";
import { graphemeCount } from "./graphemes.js";
import { type Check, checkOptions, must, ofType, oneOf, sizeFrom } from "./options.js";
import type { Alignment } from "./pad.js";

/** The text around a number, by its sign. */
export interface SignOptions {
  negPrefix?: string;
  negSuffix?: string;
  posPrefix?: string;
  posSuffix?: string;
  zeroPrefix?: string;
  zeroSuffix?: string;
}

/** How an exponent is written. The prefixes default to `E-`, `E+` and, for zero, `E`. */
export interface ExponentOptions extends SignOptions {
  /** Zeros fill the exponent out to this many digits. Default 2. */
  minDigits?: number;
}

/** The settings of a `RealFormatter`. `negPrefix` defaults to `-`, and the other prefixes and suffixes to nothing. */
export interface RealFormatterOptions extends SignOptions {
  /** The width of the result in terminal cells. Default 0, for no field. */
  fieldWidth?: number;
  /** The one-cell character that fills the field. Default a space. */
  padChar?: string;
  /** Where the number lies in the field. Default `"right"`. */
  alignment?: Alignment;
  /** The part to cut from a number that is wider than the field. Default `"none"`, which lets it overflow. */
  cropping?: Cropping;
  /** `leftPadDigit` fills the whole part out to this many digits. Default 1; with 0, a half is `.5`. */
  minLeftDigits?: number;
  /** Only this many of the last digits of the whole part are shown, as on an odometer. Default `Infinity`. */
  maxLeftDigits?: number;
  /** Goes between the prefix and the digits. Default `"0"`; `""` puts spaces before the prefix instead. */
  leftPadDigit?: string;
  /** `rightPadDigit` fills the fraction out to this many digits. Default 0. */
  minRightDigits?: number;
  /** The fraction is rounded to this many digits, a half away from zero. Default `Infinity`. */
  maxRightDigits?: number;
  /** Goes between the digits and the suffix. Default `"0"`; `""` puts spaces after the suffix instead. */
  rightPadDigit?: string;
  /** Shows this many significant digits; `maxRightDigits` then drops only trailing zeros. Default 0, for off. */
  sigDigits?: number;
  /** Writes the point even when no digit follows it. Default `false`. */
  showDecPoint?: boolean;
  /** Writes `NAN` and `INFINITY` in capitals. Default `false`. */
  upperCase?: boolean;
  /** Writes each value as a mantissa with one whole digit, and an exponent. Default `false`. */
  scientific?: boolean;
  /** How the exponent is written. What is left out stays as it was. */
  exponentFormatter?: ExponentOptions;
}

/** Every option of a `RealFormatter`, with its present value. */
export type RealFormatterSettings = Readonly<
  Required<Omit<RealFormatterOptions, "exponentFormatter">> & { exponentFormatter: Readonly<Required<ExponentOptions>> }
>;

export function defaultSettings(): RealFormatterSettings {
  const suffixes = { negSuffix: "", posSuffix: "", zeroSuffix: "" };
  return {
    fieldWidth: 0,
    padChar: " ",
    alignment: "right",
    cropping: "none",
    minLeftDigits: 1,
    maxLeftDigits: Infinity,
    leftPadDigit: "0",
    minRightDigits: 0,
    maxRightDigits: Infinity,
    rightPadDigit: "0",
    sigDigits: 0,
    showDecPoint: false,
    upperCase: false,
    scientific: false,
    negPrefix: "-",
    posPrefix: "",
    zeroPrefix: "",
    ...suffixes,
    exponentFormatter: { minDigits: 2, negPrefix: "E-", posPrefix: "E+", zeroPrefix: "E", ...suffixes },
  };
}

/** The settings after a change. A new digit limit takes the opposite one along where the two would cross. */
export function changeSettings(settings: RealFormatterSettings, options: RealFormatterOptions): RealFormatterSettings {
  const given = checkOptions(options, optionChecks(), "RealFormatter");
  const exponentChecks = { ...signChecks(), minDigits: sizeFrom(0) };
  const exponent = checkOptions(given.exponentFormatter ?? {}, exponentChecks, "exponentFormatter");
  const exponentFormatter = Object.freeze({ ...settings.exponentFormatter, ...exponent });
  const changed = { ...settings, ...given, exponentFormatter };
  for (const side of ["Left", "Right"] as const) {
    const min = `min${side}Digits` as const;
    const max = `max${side}Digits` as const;
    if (changed[min] <= changed[max]) continue;
    if (min in given && max in given) {
      throw new FormatError("INVALID_OPTION", `RealFormatter's ${min} must not be above its ${max}.`);
    }
    if (min in given) changed[max] = changed[min];
    else changed[min] = changed[max];
  }
  return Object.freeze(changed);
}

function optionChecks(): Record<keyof RealFormatterOptions, Check> {
  const size = sizeFrom(0);
  const flag = ofType("boolean");
  const maximum = must("an integer of at least 0, or Infinity", (value) => {
    return value === Infinity || (Number.isInteger(value) && Number(value) >= 0);
  });
  const padDigit = must("one character, one cell wide, or an empty string", (value) => {
    return isOneCell(value) || padsOutside(value);
  });
  return {
    fieldWidth: size,
    padChar: must("one character, one cell wide", isOneCell),
    alignment: oneOf("left", "right", "center"),
    cropping: oneOf("none", "left", "right", "middle"),
    minLeftDigits: size,
    maxLeftDigits: maximum,
    leftPadDigit: padDigit,
    minRightDigits: size,
    maxRightDigits: maximum,
    rightPadDigit: padDigit,
    sigDigits: size,
    showDecPoint: flag,
    upperCase: flag,
    scientific: flag,
    ...signChecks(),
    exponentFormatter: must("an object", (value) => typeof value === "object" && value !== null),
  };
}

function signChecks(): Record<keyof SignOptions, Check> {
  const text = ofType("string");
  return { negPrefix: text, negSuffix: text, posPrefix: text, posSuffix: text, zeroPrefix: text, zeroSuffix: text };
}

/** Whether a pad digit asks for spaces outside the prefix or suffix. Lava writes this as the character 0. */
export function padsOutside(padDigit: unknown): boolean {
  return padDigit === "" || padDigit === "\0";
}

function isOneCell(value: unknown): boolean {
  return typeof value === "string" && graphemeCount(value) === 1 && displayWidth(value) === 1;
}
