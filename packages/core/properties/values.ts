import { abbreviate } from "../text/visible.js";
import { loadColors } from "./color.lazy.js";

/** One way of reading a property's text. */
export interface ValueKind<T> {
  /** Completes "expected …" in a warning. */
  readonly expected: string;
  parse(text: string): T | undefined;
}

export const booleanKind: ValueKind<boolean> = {
  expected: "true or false",
  parse(text) {
    const word = text.trim().toLowerCase();
    if (["true", "t", "yes", "y", "on", "1"].includes(word)) return true;
    return ["false", "f", "no", "n", "off", "0"].includes(word) ? false : undefined;
  },
};

export const longKind: ValueKind<bigint> = {
  expected: "a whole number of at most 64 bits",
  parse(text) {
    if (!/^[+-]?\d{1,40}$/.test(text.trim())) return undefined;
    const value = BigInt(text);
    return BigInt.asIntN(64, value) === value ? value : undefined;
  },
};

export const intKind: ValueKind<number> = {
  expected: "a whole number of at most 32 bits",
  parse(text) {
    const value = longKind.parse(text);
    return value !== undefined && BigInt.asIntN(32, value) === value ? Number(value) : undefined;
  },
};

/** A real number in plain or scientific notation, with a point. */
export const REAL_NUMBER: RegExp = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

export const doubleKind: ValueKind<number> = {
  expected: "a number such as 1.5",
  parse: (text) => (REAL_NUMBER.test(text.trim()) && Number.isFinite(Number(text)) ? Number(text) : undefined),
};

// What the built-in themes use, so that they need no parser.
const PLAIN_COLORS = ["red", "green", "yellow", "blue", "magenta", "cyan"];

/** Gives the colour as written, in lower case. */
export const colorKind: ValueKind<string> = {
  expected: "a colour such as cyan, #2bf3c5 or rgb(40, 240, 200)",
  parse: (text) => (PLAIN_COLORS.includes(text) ? text : loadColors().parseColor(text) && text.trim().toLowerCase()),
};

export function oneOfKind<const Word extends string>(...words: Word[]): ValueKind<Word> {
  return {
    expected: `one of ${words.join(", ")}`,
    parse: (text) => words.find((word) => word === text.trim().toLowerCase()),
  };
}

export const colorModeKind: ValueKind<"auto" | "standard" | "indexed" | "rgb"> = oneOfKind(
  "auto",
  "standard",
  "indexed",
  "rgb",
);
export const listsKind: ValueKind<"live" | "plain"> = oneOfKind("live", "plain");
export const symbolsKind: ValueKind<"auto" | "unicode" | "ascii"> = oneOfKind("auto", "unicode", "ascii");
export const sizeKind: ValueKind<number> = {
  expected: "a whole number above 0",
  parse(text) {
    const size = intKind.parse(text);
    return size !== undefined && size > 0 ? size : undefined;
  },
};

export function describeBadValue(key: string, value: string, kind: ValueKind<unknown>): string {
  return `${key} is "${abbreviate(value)}", but expected ${kind.expected}`;
}
