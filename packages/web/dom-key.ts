const KEY_CODES: Readonly<Record<string, number>> = {
  backspace: 8,
  tab: 9,
  enter: 13,
  escape: 27,
  space: 32,
  pageup: 33,
  pagedown: 34,
  end: 35,
  home: 36,
  left: 37,
  up: 38,
  right: 39,
  down: 40,
  insert: 45,
  delete: 46,
};
// The keys of a US keyboard whose codes run from 186 and from 219.
const PUNCTUATION = { 186: ";=,-./`", 219: "[\\]'" };

function keyCodeOf(key: string): number {
  if (/^f\d+$/.test(key)) return 111 + Number(key.slice(1));
  const run = Object.entries(PUNCTUATION).find(([, keys]) => keys.includes(key));
  return KEY_CODES[key] ?? (run ? Number(run[0]) + run[1].indexOf(key) : key.toUpperCase().charCodeAt(0));
}

interface DomKey {
  readonly key: string;
  readonly keyCode: number;
  readonly ctrlKey: boolean;
  readonly shiftKey: boolean;
  readonly altKey: boolean;
}

/** A key such as `ctrl+u` in the terms of a DOM keyboard event. */
export function domKeyOf(stroke: string): DomKey {
  const key = stroke.replace(/^((ctrl|alt|shift)\+)+/, "");
  const held = (modifier: string): boolean => stroke.includes(`${modifier}+`);
  return { key, keyCode: keyCodeOf(key), ctrlKey: held("ctrl"), shiftKey: held("shift"), altKey: held("alt") };
}
