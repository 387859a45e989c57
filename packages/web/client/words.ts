import { terminalMessages, webMessages } from "../../core/index.js";
import type { Page, WordCode, Wording } from "../protocol.js";

// Not the whole catalogue, which every page would then download.
const english: Record<WordCode, string> = { ...terminalMessages, ...webMessages };

/** The page's wording: the session's, and until the server has been heard the one that came with the page. */
export class Words {
  page: Page | undefined;
  readonly #initial: Wording | undefined;

  constructor(initial?: Wording) {
    this.#initial = initial;
  }

  get locale(): string | undefined {
    return (this.page ?? this.#initial)?.locale;
  }

  text(code: WordCode, count = 0): string {
    const template = (this.page ?? this.#initial)?.words[code] ?? english[code];
    return template.replace(/\{count(?:\|([^|{}]*)\|([^|{}]*))?\}/g, (_, one, other) => {
      if (one === undefined) return String(count);
      return new Intl.PluralRules(this.locale).select(count) === "one" ? one : other;
    });
  }
}
