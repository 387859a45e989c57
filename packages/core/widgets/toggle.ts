import type { Toggle } from "../terminal/question.js";
import type { KeyPress } from "./keys.js";

const MAX_WORD_LENGTH = 1000;

/** The text of a field is all that a yes or no has, so what it shows is always what Enter answers. */
export interface ToggleState {
  readonly text: string;
  /** Whether the next character replaces the text, because an arrow wrote it or it was refused. */
  readonly isSelected: boolean;
}

export function toggleValue(toggle: Toggle, text: string, initial: boolean | undefined): boolean | undefined {
  if (text === "") return initial;
  return text.length > MAX_WORD_LENGTH ? undefined : toggle.meaning(text);
}

/** The state after a key. Gives `undefined` if the key edits the text in the usual way. */
export function pressToggle(
  toggle: Toggle,
  initial: boolean | undefined,
  { text, isSelected }: ToggleState,
  key: KeyPress,
): ToggleState | undefined {
  const { name } = key;
  const value = toggleValue(toggle, text, initial);
  const moveTo = (side: boolean): ToggleState => ({ text: toggle[side ? "yes" : "no"], isSelected: true });
  const isTyped = text !== "" && !isSelected;
  // People press Tab to leave a field that they have filled in.
  if (name === "up" || name === "down" || (name === "tab" && !isTyped)) return moveTo(!value);
  if ((name === "left" || name === "right") && (!isTyped || value !== undefined)) return moveTo(name === "left");
  if (isSelected && (key.text !== "" || name === "backspace")) return { text: key.text, isSelected: false };
  // After `y`, an `n` changes the answer, unless it goes on with a label.
  const word = (text + key.text).toLowerCase();
  const areLetters = text.length === 1 && key.text.length === 1 && value !== undefined;
  const goesOn = [toggle.yes, toggle.no].some((label) => label.toLowerCase().startsWith(word));
  return areLetters && !goesOn && toggle.meaning(key.text) !== undefined ? { text: key.text, isSelected } : undefined;
}
