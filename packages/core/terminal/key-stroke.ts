const MODIFIERS = ["ctrl", "alt", "shift"];
const NAMED_KEY =
  /^(enter|tab|space|escape|backspace|delete|insert|home|end|pageup|pagedown|up|down|left|right|f[1-9]|f1\d|f2[0-4])$/;
const SYNONYMS = new Map([
  ["control", "ctrl"],
  ["meta", "alt"],
  ["option", "alt"],
  ["esc", "escape"],
  ["return", "enter"],
  ["del", "delete"],
]);

// The names that Java's KeyEvent has for characters, after each character.
const JAVA_NAMES =
  ", COMMA , SEPARATOR . PERIOD . DECIMAL / SLASH / DIVIDE \\ BACK_SLASH ; SEMICOLON : COLON = EQUALS - MINUS " +
  "- SUBTRACT + PLUS + ADD * ASTERISK * MULTIPLY [ OPEN_BRACKET ] CLOSE_BRACKET { BRACELEFT } BRACERIGHT " +
  "( LEFT_PARENTHESIS ) RIGHT_PARENTHESIS < LESS > GREATER ' QUOTE \" QUOTEDBL ` BACK_QUOTE & AMPERSAND @ AT " +
  "^ CIRCUMFLEX $ DOLLAR € EURO_SIGN ! EXCLAMATION_MARK ¡ INVERTED_EXCLAMATION_MARK # NUMBER_SIGN _ UNDERSCORE";

/** Java's names count only in capitals, as there, because many are ordinary words. */
function spelled(word: string): string {
  const names = JAVA_NAMES.split(" ");
  const at = word.length > 1 ? names.indexOf(word) : -1;
  if (at > 0) return names[at - 1] as string;
  const lower = word.toLowerCase().replace(/^(kp_|numpad(?=\d))/, "");
  return SYNONYMS.get(lower) ?? lower.replace(/(?<=.)_/, "");
}

/**
 * Gives the one spelling of a key, `ctrl+alt+shift+x` in lower case, for Java's `ctrl U` and `typed u` or for `Ctrl+u`.
 * A terminal tells of no release, so `released U` is the key too. Gives `undefined` for anything else.
 */
export function parseKeyStroke(keyStroke: string): string | undefined {
  const written = keyStroke
    .trim()
    .split(/[\s+-](?=.)/)
    .filter((word) => word !== "");
  const words = written.map(spelled).filter((word) => word !== "pressed" && word !== "released");
  const key = words.pop();
  if (key === undefined || !([...key].length === 1 || NAMED_KEY.test(key))) return undefined;
  if (words.at(-1) === "typed") {
    // What is typed is a character, so its case counts.
    const character = written.at(-1) as string;
    if ([...character].length > 1) return undefined;
    words.splice(-1, 1, ...(character === key ? [] : ["shift"]));
  }
  if (!words.every((word) => MODIFIERS.includes(word))) return undefined;
  return [...MODIFIERS.filter((modifier) => words.includes(modifier)), key].join("+");
}
