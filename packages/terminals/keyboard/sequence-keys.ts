import { translatesConsoleKeys } from "./console-keys.js";
import { ALT, CTRL, type Key, modified, named, nameOfCharacter, SHIFT, UNKNOWN } from "./key-names.js";
import { ESC, type Sequence } from "./sequences.js";

type Table = Readonly<Record<string, string>>;

const BY_FINAL: Table = {
  A: "up",
  B: "down",
  C: "right",
  D: "left",
  F: "end",
  H: "home",
  P: "f1",
  Q: "f2",
  R: "f3",
  S: "f4",
  Z: "shift+tab",
};
const RXVT_ARROWS: Table = { a: "up", b: "down", c: "right", d: "left" };
const RXVT_MODIFIERS: Readonly<Record<string, number>> = { "~": 0, $: SHIFT, "^": CTRL, "@": CTRL | SHIFT };
// By the number in `ESC [ 3 ~`.
const BY_NUMBER = ",home,insert,delete,end,pageup,pagedown,home,end,,,f1,f2,f3,f4,f5,,f6,f7,f8,f9,f10,,f11,f12";
// Shifted function keys: from F3 on in rxvt and on Windows, and from F1 on the Linux console.
const SHIFTED_NUMBERS = [25, 26, 28, 29, 31, 32, 33, 34];
// The keypad in application mode. The finals from `j` to `y` are their characters plus 64.
const KEYPAD: Table = { M: "\r", I: "\t", X: "=", " ": " " };

// kitty's keys without a character have codes in the Private Use Area.
const [PRIVATE_FIRST, PRIVATE_LAST, KITTY_F13, KITTY_KEYPAD] = [57344, 63743, 57376, 57399];
const KITTY_KEYPAD_CHARACTERS = "0123456789./*-+\r=,";
const KITTY_KEYPAD_NAMES = "left,right,up,down,pageup,pagedown,home,end,insert,delete";
const [META, SUPER_HYPER_META, CAPS_LOCK, RELEASE] = [8, 56, 64, 3];

const typed = (text: string): Key => ({ name: "text", text });
const isPrintable = (code: number): boolean =>
  code >= 32 && code <= 0x10ffff && !(code >= 127 && code < 160) && !(code >= 0xd800 && code < 0xe000);

function keyNamed(name: string | undefined, modifiers: number): Key {
  return name ? named(modified(name, modifiers & META ? modifiers | ALT : modifiers)) : UNKNOWN;
}

/** `text` is what the key types, unless Ctrl or Alt is held. */
function characterKey(code: number, modifiers: number, text?: string): Key {
  if (!isPrintable(code)) {
    const isKey = [8, 9, 13, 27, 127].includes(code);
    return isKey ? keyNamed(code === 8 ? "backspace" : nameOfCharacter(String.fromCharCode(code)), modifiers) : UNKNOWN;
  }
  const character = String.fromCodePoint(code);
  if (modifiers & (CTRL | ALT | META)) return keyNamed(nameOfCharacter(character.toLowerCase()), modifiers);
  return typed(text ?? character);
}

/** `CSI code:shifted:base ; modifiers:event ; text u` */
function kittyKey([code = 0, shifted, base]: number[], modifiers: number, codes: number[] = []): Key {
  if (modifiers & SUPER_HYPER_META) return UNKNOWN;
  const isCommand = (modifiers & (CTRL | ALT)) !== 0;
  const text = String.fromCodePoint(...codes.filter(isPrintable));
  if (text !== "" && !isCommand) return typed(text);
  if (code >= PRIVATE_FIRST && code <= PRIVATE_LAST) {
    if (code >= KITTY_F13 && code < KITTY_F13 + 12) return keyNamed(`f${code - KITTY_F13 + 13}`, modifiers);
    const character = KITTY_KEYPAD_CHARACTERS[code - KITTY_KEYPAD];
    if (character) return characterKey(character.charCodeAt(0), modifiers);
    return keyNamed(KITTY_KEYPAD_NAMES.split(",")[code - KITTY_KEYPAD - KITTY_KEYPAD_CHARACTERS.length], modifiers);
  }
  // Ctrl+C is the same key in a Cyrillic layout.
  if (isCommand || !isPrintable(code)) return characterKey((code > 127 && base) || code, modifiers);
  const character = String.fromCodePoint(code);
  const upper = character.toUpperCase();
  const hasShift = (modifiers & SHIFT) !== 0;
  if (upper !== character && upper.length === character.length)
    return typed(hasShift !== ((modifiers & CAPS_LOCK) !== 0) ? upper : character);
  return characterKey(hasShift && shifted ? shifted : code, modifiers);
}

function numberedKey(number: number, modifiers: number): Key {
  const shifted = SHIFTED_NUMBERS.indexOf(number);
  if (shifted >= 0) return keyNamed(`f${shifted + (process.env.TERM === "linux" ? 1 : 3)}`, modifiers | SHIFT);
  const key = keyNamed(BY_NUMBER.split(",")[number], modifiers);
  // There, Shift+F1 and Shift+F2 send the very bytes of F11 and F12.
  const hasTwin = (number === 23 || number === 24) && (translatesConsoleKeys() || process.env.TERM?.startsWith("rxvt"));
  return hasTwin && !(modifiers & SHIFT) ? { ...key, twin: modified(`f${number - 22}`, modifiers | SHIFT) } : key;
}

function singleShiftKey(final: string, modifiers: number): Key {
  const character = final >= "j" && final <= "y" ? String.fromCharCode(final.charCodeAt(0) - 64) : KEYPAD[final];
  if (character) return characterKey(character.charCodeAt(0), modifiers);
  return keyNamed(BY_FINAL[final] ?? RXVT_ARROWS[final], RXVT_ARROWS[final] ? CTRL : modifiers);
}

const ARROWS = ["A", "B", "C", "D"].map((final) => keyNamed(BY_FINAL[final], 0));

/** The plain arrow whose three bytes start at `at`. Such keys are held down, so they are spared the whole grammar. */
export function arrowAt(bytes: Buffer, at: number): Key | undefined {
  return bytes[at] === ESC && bytes[at + 1] === 0x5b ? ARROWS[(bytes[at + 2] ?? 0) - 0x41] : undefined;
}

/** The key that sends a whole sequence. */
export function keyOfSequence({ kind, parameters, final }: Sequence): Key {
  if (parameters === "[") return final >= "A" && final <= "E" ? named(`f${final.charCodeAt(0) - 64}`) : UNKNOWN;
  // A private prefix or an intermediate byte marks a report.
  if (kind === "string" || /[^\d:;]/.test(parameters)) return UNKNOWN;
  const fields = parameters.split(";").map((field) => field.split(":").map(Number));
  const [first = [], [held = 0, event] = [], third] = fields;
  const number = first[0] ?? 0;
  const modifiers = Math.max(0, held - 1);
  if (event === RELEASE || fields.length > 3) return UNKNOWN;
  if (kind === "ss3") return singleShiftKey(final, fields.length > 1 ? modifiers : Math.max(0, number - 1));
  if (final === "u") return kittyKey(first, modifiers, third);
  // xterm's modifyOtherKeys.
  if (third) return final === "~" && number === 27 ? characterKey(third[0] ?? 0, modifiers) : UNKNOWN;
  const rxvtModifiers = RXVT_MODIFIERS[final];
  if (rxvtModifiers !== undefined) return numberedKey(number, modifiers | rxvtModifiers);
  if (parameters === "" && RXVT_ARROWS[final]) return keyNamed(RXVT_ARROWS[final], SHIFT);
  const key = keyNamed(number <= 1 ? BY_FINAL[final] : undefined, modifiers);
  // The cursor's position in the first row.
  return final === "R" && parameters !== "" ? { ...key, mayBeReport: true } : key;
}
