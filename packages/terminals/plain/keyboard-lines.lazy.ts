import * as keyboardLines from "./keyboard-lines.js";
export const loadKeyboardLines = (): typeof keyboardLines => keyboardLines;
