import { isAscii } from "./visible.js";

/** Lower case without accents, for matching what a person types against labels. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  if (isAscii(lower)) return lower;
  return lower
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .replace(/[ßøłđıςæœ]/g, (letter) => PLAIN_LETTERS[letter] ?? letter);
}

// Letters that Unicode does not decompose, though people type them without the stroke or ligature.
const PLAIN_LETTERS: Record<string, string> = { ß: "ss", ø: "o", ł: "l", đ: "d", ı: "i", ς: "σ", æ: "ae", œ: "oe" };

/** Lower case by way of upper case, letter by letter as in Java, which joins the Turkish `ı` and `İ` to `i`. */
export function caseless(text: string): string {
  if (isAscii(text)) return text.toLowerCase();
  return text
    .normalize()
    .toLowerCase()
    .replace(/i\u0307|[^\0-\x7f]/gu, (letter) => {
      const upper = letter.toUpperCase();
      return letter[0] === "i" ? "i" : upper.length === letter.length ? upper.toLowerCase() : letter;
    });
}

export function equalsIgnoringCase(a: string, b: string): boolean {
  return a === b || caseless(a) === caseless(b);
}

// As text, because a Unicode class is slow to compile.
const DIGIT = "\\p{Nd}";

/** Turns the decimal digits of every script into ASCII. */
export function asciiDigits(text: string): string {
  if (isAscii(text)) return text;
  const digit = new RegExp(DIGIT, "u");
  const values = new Map<string, string>();
  return text.replace(/[^\0-\x7f]/gu, (character) => {
    if (!values.has(character)) {
      // Unicode keeps each script's digits together and in order, though one set may directly follow another.
      const code = character.codePointAt(0) as number;
      let run = 0;
      while (digit.test(String.fromCodePoint(code - run))) run++;
      values.set(character, run === 0 ? character : String((run - 1) % 10));
    }
    return values.get(character) as string;
  });
}

/** Turns full-width forms, which East Asian keyboards produce, and the minus sign into ASCII. */
export function toHalfWidth(text: string): string {
  if (isAscii(text)) return text;
  return text.replace(/[\uff01-\uff5e\u2212]/g, (wide) =>
    wide === "\u2212" ? "-" : String.fromCharCode(wide.charCodeAt(0) - 0xfee0),
  );
}

/** The number of a list's entry that a text could be taken for. */
export function listNumberIn(text: string): number | undefined {
  const digits = asciiDigits(toHalfWidth(text));
  return /^\+?\d+$/.test(digits) ? Number(digits) : undefined;
}
