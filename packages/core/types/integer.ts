import { ConfigurationError } from "../errors.js";
import { MAX_INTEGER_DIGITS } from "../limits.js";
import type { Messages } from "../messages/messages.js";
import { settingOf } from "../readers/arguments.js";
import { customize, type TerminalSource } from "../readers/input-reader.js";
import { RangedInputReader, type Unreadable } from "../readers/ranged-reader.js";
import { numericText } from "./numeric-text.js";
import type { TypeDefinition } from "./type-definition.js";

// As many digits as a double holds exactly in base 36.
const EXACT_DIGITS = 10;

const DIGITS: RegExp[] = [];

function isInBase(text: string, radix: number): boolean {
  DIGITS[radix] ??= new RegExp(`^[${"0123456789abcdefghijklmnopqrstuvwxyz".slice(0, radix)}]+$`, "i");
  return DIGITS[radix].test(text);
}

function toBigInt(digits: string, radix: number): bigint {
  if (radix === 10) return BigInt(digits);
  if (digits.length <= EXACT_DIGITS) return BigInt(Number.parseInt(digits, radix));
  // Halving keeps a long number from taking quadratic time.
  const half = digits.length >> 1;
  return toBigInt(digits.slice(0, -half), radix) * BigInt(radix) ** BigInt(half) + toBigInt(digits.slice(-half), radix);
}

/** Drops the locale's group marks, if they stand exactly between groups of three. */
function ungroup(digits: string, messages: Messages): string {
  const mark = digits.at(-4);
  if (mark === undefined || !messages.text("number.groupMarks").includes(mark)) return digits;
  const [first = "", ...rest] = digits.split(mark);
  return /^[1-9]\d{0,2}$/.test(first) && rest.every((group) => group.length === 3) ? first + rest.join("") : digits;
}

/** Reads a whole number. */
abstract class WholeNumberReader<T extends number | bigint, In> extends RangedInputReader<T, In> {
  /** The base in which answers, the default and the range are written: from 2 to 36, without a prefix such as `0x`. */
  withRadix(radix: number): this {
    return this.set(settingOf("radix", radix, "withRadix"));
  }

  /** @internal */
  protected abstract fromDigits(digits: string, radix: number, negative: boolean): T;

  protected scan(text: string, messages: Messages): { readonly value: T } | Unreadable {
    const { radix = 10 } = this.definition;
    if (text.length <= EXACT_DIGITS && isInBase(text, radix)) return { value: this.fromDigits(text, radix, false) };
    const signed = numericText(text);
    const unsigned = signed[0] === "-" || signed[0] === "+" ? signed.slice(1) : signed;
    const digits = radix === 10 ? ungroup(unsigned, messages) : unsigned;
    if (digits.length > MAX_INTEGER_DIGITS) {
      return { advice: [messages.text("number.tooManyDigits", { count: MAX_INTEGER_DIGITS })] };
    }
    if (isInBase(digits, radix)) return { value: this.fromDigits(digits, radix, signed[0] === "-") };
    return { advice: radix === 10 ? [] : [messages.text("number.radix", { radix })] };
  }

  protected override format(value: T): string {
    return value.toString(this.definition.radix);
  }
}

function notWhole(value: unknown): ConfigurationError {
  // The value is left out because it may be a masked reader's default.
  const got = typeof value === "string" ? " It got text." : "";
  return new ConfigurationError(`A whole-number reader takes only exact whole numbers in its settings.${got}`);
}

/** Reads a whole number of 8, 16 or 32 bits. */
export class IntInputReader extends WholeNumberReader<number, number> {
  constructor(source: TerminalSource, type: "byte" | "short" | "int" = "int") {
    const half = { byte: 2 ** 7, short: 2 ** 15, int: 2 ** 31 }[type];
    super(source, {
      type,
      noun: "accepts.integer",
      name: `type.${type}`,
      limits: [-half, half - 1],
      next: (value, direction) => value + direction,
    });
  }

  /** @internal */
  protected fromDigits(digits: string, radix: number, negative: boolean): number {
    const size = Number.parseInt(digits, radix);
    return negative ? 0 - size : size;
  }

  /** @internal */
  protected override adopt(value: number): number {
    if (typeof value !== "number" || Math.floor(value) !== value) throw notWhole(value);
    return value;
  }
}

/** Reads a `bigint`, of 64 bits or of any size. Its settings take numbers too. */
export class BigIntInputReader extends WholeNumberReader<bigint, bigint | number> {
  constructor(source: TerminalSource, type: "long" | "unbounded" = "unbounded") {
    const next = (value: bigint, direction: number): bigint => value + BigInt(direction);
    const noun = "accepts.integer";
    const long = { type: "long", name: "type.long", noun, limits: [-(2n ** 63n), 2n ** 63n - 1n], next } as const;
    super(source, type === "long" ? long : { type: "bigint", name: "type.int", noun, next });
  }

  /** @internal */
  protected fromDigits(digits: string, radix: number, negative: boolean): bigint {
    return negative ? -toBigInt(digits, radix) : toBigInt(digits, radix);
  }

  /** @internal */
  protected override adopt(value: bigint | number): bigint {
    if (typeof value !== "bigint" && !Number.isInteger(value)) throw notWhole(value);
    return BigInt(value);
  }
}

const whole = (size: string, create: TypeDefinition["create"]): TypeDefinition => ({
  help: `A whole number of ${size}`,
  options: ["radix", "min", "max"],
  create,
});

/** A bound beyond 32 bits widens that end of the range to the safe integers. */
const createInt: TypeDefinition["create"] = (terminal, { min, max }) => {
  const reader = new IntInputReader(terminal);
  const bounds = [min, max].filter((bound) => typeof bound === "number");
  const least = Math.min(...bounds) < -(2 ** 31) ? Number.MIN_SAFE_INTEGER : -(2 ** 31);
  const most = Math.max(...bounds) >= 2 ** 31 ? Number.MAX_SAFE_INTEGER : 2 ** 31 - 1;
  customize(reader, { limits: [least, most] });
  return reader;
};

export const byte: TypeDefinition = whole("8 bits", (terminal) => new IntInputReader(terminal, "byte"));
export const short: TypeDefinition = whole("16 bits", (terminal) => new IntInputReader(terminal, "short"));
export const int: TypeDefinition = { ...whole("32 bits, or more with --min or --max", createInt), alias: "integer" };
export const long: TypeDefinition = whole("64 bits", (terminal) => new BigIntInputReader(terminal, "long"));
export const bigint: TypeDefinition = whole("any size", (terminal) => new BigIntInputReader(terminal));
