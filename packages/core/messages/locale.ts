import type { ValueKind } from "../properties/values.js";
import type { Translation } from "./catalogue.js";
import { loadTranslations } from "./translations.lazy.js";

export interface Locale {
  readonly language: string;
  readonly translation: Translation;
}

export const ENGLISH: Locale = { language: "en", translation: {} };

// Every scope chooses its wording anew, which must not cost a module look-up each time.
const loaded = new Map<string, Locale>();

/** Reads a language tag or a POSIX locale name. Only the language counts: `de-AT` and `de_DE.UTF-8` are `de`. */
export const localeKind: ValueKind<Locale> = {
  get expected() {
    return `one of en, ${loadTranslations().LANGUAGES.join(", ")}`;
  },
  parse(text) {
    const [language = ""] = text
      .trim()
      .toLowerCase()
      .split(/[-_.@]/, 1);
    if (["en", "c", "posix"].includes(language)) return ENGLISH;
    const translation = loaded.has(language) ? undefined : loadTranslations().loadTranslation(language);
    if (translation) loaded.set(language, { language, translation });
    return loaded.get(language);
  },
};
