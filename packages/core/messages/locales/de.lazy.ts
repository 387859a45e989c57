import * as locale from "./de.js";
export const load = (): typeof locale => locale;
