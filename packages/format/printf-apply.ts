import type { Refuse } from "./decimal.js";
import { mapVisible } from "./escapes.js";
import { kindOf } from "./format-error.js";
import { MAX_RESULT_LENGTH } from "./limits.js";
import { pad } from "./pad.js";
import type { Field } from "./printf-field.js";
import { formatInteger, formatReal } from "./printf-numbers.js";
import { checkSize, type ParsedFormat, type Size, type Specifier } from "./printf-parser.js";
import { formatCharacter, formatGeneral } from "./printf-text.js";

export function applyFormat({ parts }: ParsedFormat, args: readonly unknown[]): string {
  let result = "";
  for (const part of parts) {
    if (typeof part === "string") {
      result += part;
      continue;
    }
    const text = applySpecifier(part, args);
    if (result.length + text.length > MAX_RESULT_LENGTH) {
      part.refuse("LIMIT_EXCEEDED", `makes the result longer than the limit of ${MAX_RESULT_LENGTH} characters`);
    }
    result += text;
  }
  return result;
}

function applySpecifier(specifier: Specifier, args: readonly unknown[]): string {
  const { conversion, flags, argument, refuse } = specifier;
  const width = resolveSize(specifier.width, "width", args, refuse) ?? 0;
  const precision = resolveSize(specifier.precision, "precision", args, refuse) ?? -1;
  // As in C, a negative width aligns left, and a negative precision is as good as none.
  const text = convert(argument === undefined ? undefined : argumentAt(argument, args, refuse), {
    conversion,
    flags,
    width: Math.max(0, width),
    precision: precision < 0 ? undefined : precision,
    refuse,
  });
  const cased = specifier.upperCase ? mapVisible(text, (run) => run.toUpperCase()) : text;
  return pad(cased, Math.abs(width), width < 0 || flags.includes("-") ? "left" : "right");
}

function convert(value: unknown, field: Field): string {
  const { conversion } = field;
  if (conversion === "%") return "%";
  if (conversion === "n") return "\n";
  if ("sbh".includes(conversion)) return formatGeneral(value, field);
  if (value === null || value === undefined) return String(value);
  if (conversion === "c") return formatCharacter(value, field);
  return "dox".includes(conversion) ? formatInteger(value, field) : formatReal(value, field);
}

function resolveSize(size: Size, name: string, args: readonly unknown[], refuse: Refuse): number | undefined {
  if (typeof size !== "object") return size;
  const value = argumentAt(size.argument, args, refuse);
  if (typeof value === "bigint" || Number.isInteger(value)) return checkSize(Number(value), name, refuse);
  return refuse("INVALID_ARGUMENT", `needs an integer for its ${name}, but got ${kindOf(value)}`);
}

function argumentAt(index: number, args: readonly unknown[], refuse: Refuse): unknown {
  if (index < args.length) return args[index];
  return refuse("MISSING_ARGUMENT", `needs argument ${index + 1}, but got ${args.length || "none"}`);
}
