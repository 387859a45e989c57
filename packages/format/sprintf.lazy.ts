import * as printf from "./sprintf.js";
export const loadPrintf = (): typeof printf => printf;
