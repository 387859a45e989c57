import { graphemes } from "../../format/index.js";

// Even, so that the window never starts in the middle of a run of flags.
const GRAPHEME_WINDOW = 256;

export function lastGrapheme(text: string): string {
  return graphemes(text.slice(-GRAPHEME_WINDOW)).at(-1) ?? "";
}

// Hebrew, Arabic, and the scripts of South and Southeast Asia, whose vowel signs and tone marks have keys of their own.
const TYPED_MARK_BY_MARK = /^[\u0590-\u10ff\u1700-\u1cff\ua800-\uabff\u{10a00}-\u{11fff}]/u;

/** What Backspace takes: the last character as a person sees it, or only its last mark where each is typed alone. */
export function lastTyped(text: string): string {
  const grapheme = lastGrapheme(text);
  return grapheme.length > 1 && TYPED_MARK_BY_MARK.test(grapheme) ? ([...grapheme].at(-1) as string) : grapheme;
}

export function firstGrapheme(text: string): string {
  return graphemes(text.slice(0, GRAPHEME_WINDOW))[0] ?? "";
}
