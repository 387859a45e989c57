import { english } from "../../packages/core/messages/catalogue.js";
import { LANGUAGES, loadTranslation } from "../../packages/core/messages/translations.js";
import { mockTextIO } from "../support/mock.js";

export { LANGUAGES };
export const ENGLISH: Record<string, string> = english;
export const catalogueOf = (language: string) => loadTranslation(language) as Record<string, string>;

/** `{name}` or `{name|one|other}`. */
export const PLACEHOLDER = /\{(\w+)(?:\|([^|{}]*)\|([^|{}]*))?\}/g;

/** Messages that say how values are written, and are no sentences. */
export const SETTING = /^number\.(decimalMark|groupMarks)$|(?<!min|max)Words$|^date\.(order|fillers)$/;

export function mockIn(locale: string | undefined, ...inputs: string[]) {
  const mock = mockTextIO(...inputs);
  mock.terminal.getProperties().put("locale", locale);
  return mock;
}
