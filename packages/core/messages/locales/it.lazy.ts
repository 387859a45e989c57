import * as locale from "./it.js";
export const load = (): typeof locale => locale;
