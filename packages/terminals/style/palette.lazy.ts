import * as palette from "./palette.js";
export const loadPalette = (): typeof palette => palette;
