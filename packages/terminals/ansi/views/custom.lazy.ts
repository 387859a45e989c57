import * as part from "./custom.js";
export const loadCustom = (): typeof part => part;
