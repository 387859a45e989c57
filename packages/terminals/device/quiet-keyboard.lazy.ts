import * as quietKeyboard from "./quiet-keyboard.js";
export const loadQuietKeyboard = (): typeof quietKeyboard => quietKeyboard;
