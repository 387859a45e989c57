import * as locale from "./es.js";
export const load = (): typeof locale => locale;
