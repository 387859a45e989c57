import * as locale from "./zh.js";
export const load = (): typeof locale => locale;
