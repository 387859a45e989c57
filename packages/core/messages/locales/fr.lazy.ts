import * as locale from "./fr.js";
export const load = (): typeof locale => locale;
