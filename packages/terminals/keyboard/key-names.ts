/** One key, a run of typed text (`text`) or a bracketed paste (`paste`). Names are spelled as `parseKeyStroke` gives. */
export interface Key {
  readonly name: string;
  readonly text: string;
}

const BY_FINAL: Readonly<Record<string, string>> = {
  A: "up",
  B: "down",
  C: "right",
  D: "left",
  F: "end",
  H: "home",
  M: "enter",
  P: "f1",
  Q: "f2",
  R: "f3",
  S: "f4",
  Z: "shift+tab",
};
// By the number in `ESC [ 3 ~`.
const BY_NUMBER = ",home,insert,delete,end,pageup,pagedown,home,end,,,f1,f2,f3,f4,f5,,f6,f7,f8,f9,f10,,f11,f12";
const BY_CODE: Readonly<Record<number, string>> = {
  0: "ctrl+space",
  9: "tab",
  10: "enter",
  13: "enter",
  27: "escape",
  32: "space",
  127: "backspace",
};
const SHIFT = 1;
const ALT = 2;
const CTRL = 4;

function modified(name: string, modifiers: number): string {
  if (modifiers === 0) return name;
  const [, ctrl, alt, shift, key] = /^(ctrl\+)?(alt\+)?(shift\+)?(.*)$/s.exec(name) as RegExpExecArray;
  const prefix = (has: string | undefined, bit: number, word: string): string => (has || modifiers & bit ? word : "");
  return prefix(ctrl, CTRL, "ctrl+") + prefix(alt, ALT, "alt+") + prefix(shift, SHIFT, "shift+") + key;
}

/** The key that sends one character. */
export function nameOfCharacter(character: string): string {
  const code = character.charCodeAt(0);
  const lower = character.toLowerCase();
  if (code < 32) return BY_CODE[code] ?? `ctrl+${String.fromCharCode(code + 64).toLowerCase()}`;
  return BY_CODE[code] ?? (lower === character ? lower : `shift+${lower}`);
}

export function withAlt(name: string): string {
  return modified(name, ALT);
}

/** The key that sends `ESC [` or `ESC O`, these parameters and this final character. */
export function nameOfSequence(parameters: string, final: string): string {
  // The Linux console's F1 to F5.
  if (parameters === "[") return `f${final.charCodeAt(0) - 64}`;
  const [first = 0, second = 1] = parameters.split(";").map(Number);
  const rxvtModifiers = { "~": 0, $: SHIFT, "^": CTRL }[final];
  let name = rxvtModifiers === undefined ? BY_FINAL[final] : BY_NUMBER.split(",")[first];
  if (final === "u" && first > 0 && first < 128) name = nameOfCharacter(String.fromCharCode(first));
  return name ? modified(name, Math.max(0, second - 1) | (rxvtModifiers ?? 0)) : "unknown";
}
