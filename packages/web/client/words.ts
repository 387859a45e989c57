import { english } from "../../core/index.js";
import type { Page, WordCode } from "../protocol.js";

/** The page's wording: the session's, and English until the server has been heard. */
export class Words {
  page: Page | undefined;

  text(code: WordCode, count = 0): string {
    const template = this.page?.words[code] ?? english[code];
    return template.replace(/\{count(?:\|([^|{}]*)\|([^|{}]*))?\}/g, (_, one, other) => {
      if (one === undefined) return String(count);
      return new Intl.PluralRules(this.page?.locale).select(count) === "one" ? one : other;
    });
  }
}
