import { ConfigurationError } from "../errors.js";
import { MAX_INTEGER_DIGITS } from "../limits.js";
import type { Messages } from "../messages/messages.js";
import type { QuestionType } from "../terminal/question-spec.js";
import { requireWhole } from "./arguments.js";
import type { TerminalSource } from "./input-reader.js";
import { numericText } from "./numeric-text.js";
import { RangedInputReader, type RangedType, type Unreadable } from "./ranged-reader.js";

// As many digits as a double holds exactly in base 36.
const EXACT_DIGITS = 10;

/** `Number` and `parseInt` take several times as long, which shows in a pipe. Past 2 ** 53 it is not exact. */
function decimalValue(digits: string): number {
  let value = 0;
  for (let at = 0; at < digits.length; at++) value = value * 10 + (digits.charCodeAt(at) - 48);
  return value;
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
  #radix = 10;
  #digits = /^\d+$/;

  constructor(source: TerminalSource, type: QuestionType, { name, limits, next }: Omit<RangedType<T>, "describe">) {
    super(source, {
      name,
      limits,
      next,
      describe: () => ({ type, radix: this.#radix === 10 ? undefined : this.#radix }),
    });
  }

  /** The base in which answers, the default and the range are written: from 2 to 36, without a prefix such as `0x`. */
  withRadix(radix: number): this {
    this.#radix = requireWhole("withRadix", radix, 2, 36);
    this.#digits = new RegExp(`^[${"0123456789abcdefghijklmnopqrstuvwxyz".slice(0, radix)}]+$`, "i");
    return this;
  }

  /** @internal */
  protected abstract fromDigits(digits: string, radix: number, negative: boolean): T;

  protected scan(text: string, messages: Messages): { readonly value: T } | Unreadable {
    const radix = this.#radix;
    const isPlain = text.length <= EXACT_DIGITS && this.#digits.test(text);
    if (isPlain) return { value: this.fromDigits(text, radix, false) };
    const signed = numericText(text);
    const unsigned = signed[0] === "-" || signed[0] === "+" ? signed.slice(1) : signed;
    const digits = radix === 10 ? ungroup(unsigned, messages) : unsigned;
    if (digits.length > MAX_INTEGER_DIGITS) {
      return { advice: [messages.text("number.tooManyDigits", { count: MAX_INTEGER_DIGITS })] };
    }
    if (this.#digits.test(digits)) return { value: this.fromDigits(digits, radix, signed[0] === "-") };
    return { advice: radix === 10 ? [] : [messages.text("number.radix", { radix })] };
  }

  protected override format(value: T): string {
    return value.toString(this.#radix);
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
    super(source, type, {
      name: `type.${type}`,
      limits: [-half, half - 1],
      next: (value, direction) => value + direction,
    });
  }

  /** @internal */
  protected fromDigits(digits: string, radix: number, negative: boolean): number {
    const size = radix === 10 ? decimalValue(digits) : Number.parseInt(digits, radix);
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
    const isLong = type === "long";
    super(
      source,
      isLong ? type : "bigint",
      isLong ? { name: "type.long", limits: [-(2n ** 63n), 2n ** 63n - 1n], next } : { name: "type.int", next },
    );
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
