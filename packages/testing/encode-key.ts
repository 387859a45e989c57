import { requireKeyStroke } from "../core/index.js";

// What follows `ESC [` for each key, with `*` in the place of the modifiers.
const SEQUENCES: Readonly<Record<string, string>> = {
  up: "1*A",
  down: "1*B",
  right: "1*C",
  left: "1*D",
  end: "1*F",
  home: "1*H",
  insert: "2*~",
  delete: "3*~",
  pageup: "5*~",
  pagedown: "6*~",
  tab: "9*u",
  enter: "13*u",
  escape: "27*u",
  space: "32*u",
  backspace: "127*u",
};
const FUNCTION_KEYS = [11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24];
// In the kitty protocol.
const F13 = 57376;

/** The bytes of a key, in the form that needs no pause to be told from the keys after it. */
export function encodeKey(keyStroke: string): string {
  if ([...keyStroke].length === 1) return keyStroke;
  const [, ctrl, alt, shift, key = ""] = /^(ctrl\+)?(alt\+)?(shift\+)?(.*)$/s.exec(requireKeyStroke(keyStroke)) ?? [];
  if (!ctrl && !alt && (key === "space" || [...key].length === 1)) return key === "space" ? " " : key.toUpperCase();
  if (ctrl && !alt && !shift && /^[a-z]$/.test(key)) return String.fromCharCode(key.charCodeAt(0) - 96);
  const number = /^f\d/.test(key) ? Number(key.slice(1)) : 0;
  const numbered = FUNCTION_KEYS[number - 1];
  const other = numbered ? `${numbered}*~` : `${number ? F13 + number - 13 : key.codePointAt(0)}*u`;
  const modifiers = 1 + (shift ? 1 : 0) + (alt ? 2 : 0) + (ctrl ? 4 : 0);
  return `\x1b[${(SEQUENCES[key] ?? other).replace("*", `;${modifiers}`)}`;
}
