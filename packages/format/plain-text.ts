// ASCII, precomposed Latin, Greek and Cyrillic, punctuation, arrows, maths, boxes, shapes, ticks and braille.
const NOT_PLAIN =
  /[^\0-\x7f\xa0-\xac\xae-\u02ff\u0370-\u0482\u048a-\u052f\u1e00-\u1fff\u2010-\u2027\u202f-\u205e\u20a0-\u20bf\u2100-\u22ff\u23ce\u2500-\u25fc\u2605\u2606\u2610-\u2612\u26a0\u2713-\u2718\u276e\u276f\u2800-\u28ff]/;

/**
 * Whether text can be measured without Unicode tables, which are slow to load. In plain text each code unit is one
 * grapheme of one cell, except that control characters take no cell and CRLF is one grapheme.
 */
export function isPlain(text: string): boolean {
  return !NOT_PLAIN.test(text);
}
