import { translatesConsoleKeys } from "./console-keys.js";

/** One key, a run of typed text (`text`) or a bracketed paste (`paste`). Names are spelled as `parseKeyStroke` gives. */
export interface Key {
  readonly name: string;
  readonly text: string;
  /** Another key that sends the same bytes. Its handler runs if this key has none. */
  readonly twin?: string;
  /** A report has the same bytes, so the key runs a handler but answers nothing. */
  readonly mayBeReport?: boolean;
}

export const named = (name: string): Key => ({ name, text: "" });

/** Whatever is no key: a report, a mouse event, a key's release. */
export const UNKNOWN: Key = named("unknown");

/** As bytes. */
export const CTRL_C = 3;
export const CTRL_D = 4;

export const SHIFT = 1;
export const ALT = 2;
export const CTRL = 4;

const BY_CODE: Readonly<Record<number, string>> = {
  0: "ctrl+space",
  9: "tab",
  10: "enter",
  13: "enter",
  27: "escape",
  32: "space",
  127: "backspace",
};
// Keys that only an extended keyboard mode tells apart, and what they are without it.
const ORDINARY: Readonly<Record<string, string>> = {
  "shift+enter": "enter",
  "ctrl+enter": "enter",
  "ctrl+j": "enter",
  "ctrl+m": "enter",
  "ctrl+i": "tab",
  "ctrl+[": "escape",
  "shift+escape": "escape",
  "shift+backspace": "backspace",
  "ctrl+backspace": "backspace",
};

export function modified(name: string, modifiers: number): string {
  if (modifiers === 0) return name;
  const [, ctrl, alt, shift, key] = /^(ctrl\+)?(alt\+)?(shift\+)?(.*)$/s.exec(name) as RegExpExecArray;
  const prefix = (has: string | undefined, bit: number, word: string): string => (has || modifiers & bit ? word : "");
  return prefix(ctrl, CTRL, "ctrl+") + prefix(alt, ALT, "alt+") + prefix(shift, SHIFT, "shift+") + key;
}

/** The key that sends one character. */
export function nameOfCharacter(character: string): string {
  const code = character.charCodeAt(0);
  const lower = character.toLowerCase();
  if (code === 8 && translatesConsoleKeys()) return "backspace";
  if (code < 32) return BY_CODE[code] ?? `ctrl+${String.fromCharCode(code + 64).toLowerCase()}`;
  return BY_CODE[code] ?? (lower === character ? lower : `shift+${lower}`);
}

export function keyOfControl(byte: number): Key {
  const name = nameOfCharacter(String.fromCharCode(byte));
  // Some terminals send it for Backspace.
  return name === "ctrl+h" ? { name, text: "", twin: "backspace" } : named(name);
}

/** The key as editing takes it, so that a mode which another program left on changes nothing. */
export function ordinaryKey(key: Key): Key {
  const name = ORDINARY[key.name];
  return name ? named(name) : key;
}
