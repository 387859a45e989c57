import type { Refuse } from "./decimal.js";
import { FormatError, kindOf } from "./format-error.js";
import { MAX_SIZE } from "./limits.js";

/** A width or a precision: written out, or taken from an argument by `*`. */
export type Size = number | { readonly argument: number } | undefined;

/** One `%…` of a format, checked, with its argument indexes (from 0) worked out. */
export interface Specifier {
  /** In lower case, with `d` for `i`. */
  readonly conversion: string;
  readonly upperCase: boolean;
  readonly flags: string;
  readonly width: Size;
  readonly precision: Size;
  /** `undefined` for `%%` and `%n`. */
  readonly argument: number | undefined;
  /** Throws an error that names this specifier and its position. */
  readonly refuse: Refuse;
}

export interface ParsedFormat {
  readonly parts: readonly (string | Specifier)[];
  readonly argsRequired: number;
}

const SPECIFIER = /%(\d+\$)?([-#+ 0,(<]*)(\d+|\*(?:\d+\$)?)?(?:\.(\d+|\*(?:\d+\$)?))?(.?)/gs;

/** The flags that each conversion takes; a `.` means that it takes a precision. */
const ACCEPTED: Readonly<Record<string, string>> = {
  s: "<-.",
  b: "<-.",
  h: "<-.",
  c: "<-",
  d: "<-+ 0,(",
  o: "<-#+ 0(",
  x: "<-#+ 0(",
  e: "<-#+ 0(.",
  f: "<-#+ 0,(.",
  g: "<-+ 0,(.",
  a: "<-#+ 0.",
  "%": "-",
  n: "",
};

/** Splits a format into literal text and specifiers, and refuses what java.util.Formatter refuses. */
export function parseFormat(format: string): ParsedFormat {
  if (typeof format !== "string") {
    throw new FormatError("INVALID_FORMAT", `The format must be a string, but is ${kindOf(format)}.`);
  }
  const parts: (string | Specifier)[] = [];
  let end = 0;
  let next = 0;
  let previous: number | undefined;
  let argsRequired = 0;

  for (const match of format.matchAll(SPECIFIER)) {
    const [source, index, flags = "", widthText, precisionText, letter = ""] = match;
    const refuse = refusal(source, match.index);
    const claim = (explicit: string | undefined): number => {
      const argument = explicit ? argumentIndex(explicit, refuse) : next++;
      argsRequired = Math.max(argsRequired, argument + 1);
      return argument;
    };
    const size = (text: string | undefined, name: string): Size => {
      if (text === undefined) return undefined;
      return text[0] === "*" ? { argument: claim(text.slice(1)) } : checkSize(Number(text), name, refuse);
    };

    const upperCase = /[SBHCXEGA]/.test(letter);
    const conversion = upperCase ? letter.toLowerCase() : letter === "i" ? "d" : letter;
    const problem = findProblem(conversion, flags, widthText !== undefined, precisionText !== undefined);
    if (problem) refuse("INVALID_FORMAT", problem);
    if (index) argumentIndex(index, refuse);
    const width = size(widthText, "width");
    const precision = size(precisionText, "precision");
    let argument: number | undefined;
    if (conversion !== "%" && conversion !== "n") {
      argument = flags.includes("<") ? previous : claim(index);
      previous = argument ?? refuse("INVALID_FORMAT", "has no earlier argument to use again");
    }
    parts.push(format.slice(end, match.index), { conversion, upperCase, flags, width, precision, argument, refuse });
    end = match.index + source.length;
  }
  parts.push(format.slice(end));
  return { parts, argsRequired };
}

/** Gives back a width or precision that is within the limit. */
export function checkSize(size: number, name: string, refuse: Refuse): number {
  return Math.abs(size) > MAX_SIZE ? refuse("LIMIT_EXCEEDED", `has a ${name} above the limit of ${MAX_SIZE}`) : size;
}

function argumentIndex(text: string, refuse: Refuse): number {
  const index = Number.parseInt(text, 10);
  return index >= 1 && index < 2 ** 31 ? index - 1 : refuse("INVALID_FORMAT", "needs an index from 1 to 2147483647");
}

function findProblem(conversion: string, flags: string, hasWidth: boolean, hasPrecision: boolean): string | undefined {
  const accepted = ACCEPTED[conversion];
  if (accepted === undefined) {
    return `has ${conversion ? "an unknown" : "no"} conversion (write %% for a percent sign)`;
  }
  for (const flag of flags) {
    if (!accepted.includes(flag)) return `cannot take the flag "${flag}"`;
    if (flags.indexOf(flag) !== flags.lastIndexOf(flag)) return `repeats the flag "${flag}"`;
    if (!hasWidth && (flag === "-" || flag === "0")) return `needs a width for the flag "${flag}"`;
  }
  if (flags.includes("+") && flags.includes(" ")) return 'cannot take both the flags "+" and " "';
  if (flags.includes("-") && flags.includes("0")) return 'cannot take both the flags "-" and "0"';
  if (hasPrecision && !accepted.includes(".")) return "cannot take a precision";
  if (hasWidth && conversion === "n") return "cannot take a width";
  return undefined;
}

function refusal(source: string, position: number): Refuse {
  return (code, problem) => {
    const shown = JSON.stringify(source.length > 30 ? `${source.slice(0, 30)}…` : source);
    throw new FormatError(code, `${shown} at position ${position} of the format ${problem}.`, position);
  };
}
