import * as translations from "./translations.js";
export const loadTranslations = (): typeof translations => translations;
