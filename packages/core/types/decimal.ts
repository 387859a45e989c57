import { ConfigurationError } from "../errors.js";
import { MAX_INTEGER_DIGITS } from "../limits.js";
import type { Messages } from "../messages/messages.js";
import { REAL_NUMBER } from "../properties/values.js";
import { settingOf } from "../readers/arguments.js";
import type { TerminalSource } from "../readers/input-reader.js";
import { RangedInputReader, type Unreadable } from "../readers/ranged-reader.js";
import { formatReal, realListSeparator, scanReal } from "./real.js";
import type { TypeDefinition } from "./type-definition.js";

function partsOf(decimal: string): [whole: string, fraction: string] {
  const [whole = "", fraction = ""] = decimal.replace(/^[+-]/, "").split(".");
  return [whole, fraction];
}

/** Writes a real number without exponent, plus sign or leading zeros. Gives nothing if it has too many digits. */
function toPlain(real: string): string | undefined {
  const [mantissa = "", exponent = "0"] = real.split(/e/i);
  const [whole, fraction] = partsOf(mantissa);
  const digits = whole + fraction;
  const point = whole.length + Number(exponent);
  if (Math.max(point, digits.length, digits.length - point) > MAX_INTEGER_DIGITS) return undefined;
  const before = digits.slice(0, Math.max(0, point)).padEnd(point, "0").replace(/^0+/, "") || "0";
  const after = point < 0 ? "0".repeat(-point) + digits : digits.slice(point);
  return `${real[0] === "-" && /[1-9]/.test(digits) ? "-" : ""}${before}${after && `.${after}`}`;
}

function nextDecimal(decimal: string, direction: 1 | -1, place: number): string | undefined {
  const typed = partsOf(decimal)[1].length;
  const scale = Math.max(typed, place);
  const units = BigInt(decimal.replace(".", "") + "0".repeat(scale - typed));
  return toPlain(`${units + BigInt(direction) * 10n ** BigInt(scale - place)}e-${scale}`);
}

/** Reads an exact decimal number. The result has a point as its mark, and keeps trailing zeros: `19.90`. */
export class DecimalInputReader extends RangedInputReader<string, string | number | bigint> {
  constructor(source: TerminalSource) {
    super(source, {
      type: "decimal",
      name: "type.decimal",
      noun: "accepts.number",
      next: (value, direction, place) =>
        nextDecimal(value, direction, Math.min(place, this.definition.maxScale ?? place)),
    });
    this.set({ listSeparator: realListSeparator, equals: (a, b) => this.compare(a, b) === 0 });
  }

  /** The most digits after the decimal mark. An answer with more is refused, never rounded. */
  withMaxScale(scale: number): this {
    return this.set(settingOf("maxScale", scale, "withMaxScale"));
  }

  protected scan(text: string, messages: Messages): { readonly value: string } | Unreadable {
    const scanned = scanReal(text, messages);
    if ("advice" in scanned) return scanned;
    const value = toPlain(scanned.value);
    return value ? { value } : { advice: [messages.text("number.tooManyDigits", { count: MAX_INTEGER_DIGITS })] };
  }

  protected override compare(a: string, b: string): number {
    const sign = a[0] === "-" ? -1 : 1;
    if ((a[0] === "-") !== (b[0] === "-")) return sign;
    const width = Math.max(a.length, b.length);
    const aligned = ([whole, fraction]: [string, string]): string =>
      whole.padStart(width, "0") + fraction.padEnd(width, "0");
    return sign * super.compare(aligned(partsOf(a)), aligned(partsOf(b)));
  }

  protected override constrain(value: string, messages: Messages): readonly string[] {
    const errors = super.constrain(value, messages);
    const { maxScale } = this.definition;
    if (maxScale === undefined || partsOf(value)[1].length <= maxScale) return errors;
    return [...errors, messages.text("decimal.scale", { count: maxScale })];
  }

  protected override format(value: string, messages: Messages): string {
    return formatReal(value, messages);
  }

  /** @internal */
  protected override adopt(value: string | number | bigint): string {
    const plain = REAL_NUMBER.test(String(value)) && toPlain(String(value));
    if (plain) return plain;
    throw new ConfigurationError(
      'A decimal reader takes only finite numbers, or text such as "1.50", in its settings.',
    );
  }
}

export const decimal: TypeDefinition = {
  help: "An exact decimal number",
  options: ["min", "max", "maxScale"],
  create: (terminal) => new DecimalInputReader(terminal),
};
