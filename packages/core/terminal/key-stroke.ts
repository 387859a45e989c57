const MODIFIERS = ["ctrl", "alt", "shift"];
const NAMED_KEY =
  /^(enter|tab|space|escape|backspace|delete|insert|home|end|pageup|pagedown|up|down|left|right|f[1-9]|f1[0-2])$/;
const SYNONYMS = new Map([
  ["control", "ctrl"],
  ["meta", "alt"],
  ["option", "alt"],
  ["esc", "escape"],
  ["return", "enter"],
  ["del", "delete"],
]);

/**
 * Gives the one spelling of a key, `ctrl+alt+shift+x` in lower case, for Java's `ctrl U` or for `Ctrl+u`.
 * Gives `undefined` for anything else.
 */
export function parseKeyStroke(keyStroke: string): string | undefined {
  const words = keyStroke
    .trim()
    .toLowerCase()
    .split(/[\s+-](?=.)/)
    .filter((word) => word !== "" && word !== "pressed")
    .map((word) => SYNONYMS.get(word) ?? word.replace(/(?<=.)_/, ""));
  const key = words.pop();
  if (key === undefined || !([...key].length === 1 || NAMED_KEY.test(key))) return undefined;
  if (!words.every((word) => MODIFIERS.includes(word))) return undefined;
  return [...MODIFIERS.filter((modifier) => words.includes(modifier)), key].join("+");
}
