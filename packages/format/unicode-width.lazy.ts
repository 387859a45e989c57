import * as unicodeWidth from "./unicode-width.js";
export const loadUnicodeWidth = (): typeof unicodeWidth => unicodeWidth;
