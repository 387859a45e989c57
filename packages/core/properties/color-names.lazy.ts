import * as colorNames from "./color-names.js";
export const loadColorNames = (): typeof colorNames => colorNames;
