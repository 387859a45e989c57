import * as lines from "./line-reader.js";
export const loadLineReader = (): typeof lines => lines;
