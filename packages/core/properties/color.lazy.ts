import * as colors from "./color.js";
export const loadColors = (): typeof colors => colors;
