import { parseKeyStroke } from "../../core/index.js";

export const isCharacter = (key: string): boolean => [...key].length === 1;

/** Whether the key types text. AltGr reports Ctrl and Alt on Windows. */
export function isTyping(event: KeyboardEvent): boolean {
  const isCommand = (event.ctrlKey || event.metaKey) && !event.getModifierState("AltGraph");
  return isCharacter(event.key) && !isCommand;
}

/** The spellings under which a key press may have been registered, the likeliest first. */
export function strokesOf(event: KeyboardEvent): string[] {
  const { key, code, ctrlKey, altKey, shiftKey } = event;
  if (event.metaKey) return [];
  const held = event.getModifierState("AltGraph") ? "" : `${ctrlKey ? "ctrl+" : ""}${altKey ? "alt+" : ""}`;
  const name = key === " " ? "space" : key.replace("Arrow", "");
  const shift = shiftKey ? "shift+" : "";
  const strokes = [held + shift + name];
  // Shift is how `?` is typed, and no part of its name.
  if (isCharacter(key) && key.toLowerCase() === key.toUpperCase()) strokes.push(held + name);
  // With another alphabet, or Option on a Mac, the key types something other than its Latin letter.
  if (held && !/^[a-z\d]$/i.test(key)) strokes.push(held + shift + code.replace(/^(Key|Digit)/, ""));
  return strokes.flatMap((stroke) => parseKeyStroke(stroke) ?? []);
}
