import type { Translation } from "./catalogue.js";
import * as all from "./locales/all.js";

const LOADERS: Readonly<Record<string, () => { readonly translation: Translation }>> = { ...all };

/** The codes of the languages other than English. */
export const LANGUAGES: readonly string[] = Object.keys(LOADERS).sort();

export function loadTranslation(language: string): Translation | undefined {
  return LANGUAGES.includes(language) ? LOADERS[language]?.().translation : undefined;
}
