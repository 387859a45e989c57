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

export function equalsIgnoringCase(a: string, b: string): boolean {
  return a === b || a.normalize().toLowerCase() === b.normalize().toLowerCase();
}

/** Turns full-width forms, which East Asian keyboards produce, and the minus sign into ASCII. */
export function toHalfWidth(text: string): string {
  if (isAscii(text)) return text;
  return text.replace(/[\uff01-\uff5e\u2212]/g, (wide) =>
    wide === "\u2212" ? "-" : String.fromCharCode(wide.charCodeAt(0) - 0xfee0),
  );
}
