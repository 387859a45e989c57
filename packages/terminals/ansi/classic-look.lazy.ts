import * as classic from "./classic-look.js";
export const loadClassicLook = (): typeof classic => classic;
