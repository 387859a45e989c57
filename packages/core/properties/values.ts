import { parseColor } from "./color.js";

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

/** Gives the colour as written, in lower case. */
export const colorKind: ValueKind<string> = {
  expected: "a colour such as cyan, #2bf3c5 or rgb(40, 240, 200)",
  parse: (text) => parseColor(text) && text.trim().toLowerCase(),
};

export function oneOfKind<const Word extends string>(...words: Word[]): ValueKind<Word> {
  return {
    expected: `one of ${words.join(", ")}`,
    parse: (text) => words.find((word) => word === text.trim().toLowerCase()),
  };
}
