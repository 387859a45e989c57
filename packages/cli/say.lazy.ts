import * as say from "./say.js";
export const loadSay = (): typeof say => say;
