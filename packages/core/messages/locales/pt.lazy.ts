import * as locale from "./pt.js";
export const load = (): typeof locale => locale;
