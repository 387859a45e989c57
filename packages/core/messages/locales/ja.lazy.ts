import * as locale from "./ja.js";
export const load = (): typeof locale => locale;
