import * as flags from "./run-flags.js";
export const loadFlags = (): typeof flags => flags;
