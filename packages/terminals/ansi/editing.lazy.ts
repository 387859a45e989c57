import * as editing from "./editing.js";
export const loadEditing = (): typeof editing => editing;
