import { ConfigurationError } from "../errors.js";
import type { Messages } from "../messages/messages.js";
import { REAL_NUMBER } from "../properties/values.js";
import { customize, type TerminalSource } from "../readers/input-reader.js";
import { RangedInputReader, type Unreadable } from "../readers/ranged-reader.js";
import { numericText } from "./numeric-text.js";
import type { TypeDefinition } from "./type-definition.js";

const MAX_FLOAT = 3.4028235e38;

/** Gives a real number with a point as its decimal mark. Only the locale's mark counts: `1,500` has two readings. */
export function scanReal(text: string, messages: Messages): { readonly value: string } | Unreadable {
  const mark = messages.text("number.decimalMark");
  // Arabic has a decimal mark of its own, which has no other reading.
  const typed = numericText(text).replace("٫", mark);
  const value = typed.replace(mark, ".");
  if (REAL_NUMBER.test(value) && (mark === "." || !typed.includes("."))) return { value };
  const wrongMarks = [mark === "." ? "," : ".", ...messages.text("number.groupMarks")];
  const rest = wrongMarks.reduce((left, wrong) => left.replaceAll(wrong, ""), typed);
  const onlyMarksAreWrong = rest !== typed && /^[+-]?[\d.,]+$/.test(rest);
  return { advice: onlyMarksAreWrong && /\d/.test(typed) ? [messages.text("number.wrongMark", { mark })] : [] };
}

export function formatReal(value: number | string, messages: Messages): string {
  return String(value).replace(".", () => messages.text("number.decimalMark"));
}

export function realListSeparator(messages: Messages): string | undefined {
  return messages.text("number.decimalMark") === "," ? ";" : undefined;
}

/** Keeps the digits after the mark, so that one above 0.1 is 1.1 and one below 1.1 is not 0.10000000000000009. */
function nextReal(value: number, direction: 1 | -1, place: number): number {
  const decimals = Math.max(place, /\.(\d+)$/.exec(String(value))?.[1]?.length ?? 0);
  return decimals ? Number((value + direction / 10 ** place).toFixed(decimals)) : value + direction;
}

/** Reads a finite number. A float keeps to the range of 32 bits but is not rounded to them, so `0.1` gives `0.1`. */
export class RealInputReader extends RangedInputReader<number> {
  constructor(source: TerminalSource, type: "float" | "double" = "double") {
    const greatest = type === "float" ? MAX_FLOAT : Number.MAX_VALUE;
    super(source, {
      type,
      name: `type.${type}`,
      noun: "accepts.number",
      limits: [-greatest, greatest],
      next: nextReal,
    });
    this.set({ listSeparator: realListSeparator });
  }

  protected scan(text: string, messages: Messages): { readonly value: number } | Unreadable {
    const scanned = scanReal(text, messages);
    return "value" in scanned ? { value: Number(scanned.value) } : scanned;
  }

  protected override format(value: number, messages: Messages): string {
    return formatReal(value, messages);
  }

  /** @internal */
  protected override adopt(value: number): number {
    if (typeof value === "number" && !Number.isNaN(value)) return value;
    throw new ConfigurationError("A reader of real numbers takes only numbers in its settings, and not NaN.");
  }
}

const real = (help: string, create: TypeDefinition["create"]): TypeDefinition => ({
  help,
  options: ["min", "max"],
  create,
});

export const float: TypeDefinition = real(
  "A real number in 32 bits",
  (terminal) => new RealInputReader(terminal, "float"),
);
export const double: TypeDefinition = real("A real number", (terminal) => new RealInputReader(terminal));
export const number: TypeDefinition = real("The same, which refusals call a number", (terminal) => {
  const reader = new RealInputReader(terminal);
  customize(reader, { valueName: "accepts.number" });
  return reader;
});
