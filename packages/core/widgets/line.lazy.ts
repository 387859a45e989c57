import * as line from "./line.js";
export const loadLine = (): typeof line => line;
