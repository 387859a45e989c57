import * as themedToggle from "./themed-toggle.js";
export const loadThemedToggle = (): typeof themedToggle => themedToggle;
