import type { TerminalProperties } from "../properties/terminal-properties.js";
import { visibleLines } from "../text/visible.js";
import type { MessageCode } from "./catalogue.js";
import { loadCatalogue } from "./catalogue.lazy.js";
import { ENGLISH, type Locale, localeKind } from "./locale.js";

export type MessageValues = Readonly<Record<string, string | number>>;

/** The wording in force for one read. */
export interface Messages {
  /** The language, such as `en`. */
  readonly locale: string;
  /** The message with this code, with its placeholders filled in. */
  text(code: MessageCode, values?: MessageValues): string;
}

function fill(template: string, values: MessageValues, locale: string): string {
  return template.replace(/\{(\w+)(?:\|([^|{}]*)\|([^|{}]*))?\}/g, (placeholder, name, one, other) => {
    if (!Object.hasOwn(values, name)) return placeholder;
    if (one === undefined) return String(values[name]);
    const count = Number(values[name]);
    const singular = locale === "en" ? count === 1 : new Intl.PluralRules(locale).select(count) === "one";
    return singular ? one : other;
  });
}

function createMessages({ language: locale, translation }: Locale, properties?: TerminalProperties): Messages {
  return {
    locale,
    text(code, values) {
      const reworded = properties?.getString(`message.${code}`);
      // A properties file may be a stranger's, so it cannot send escape sequences.
      const template =
        reworded === undefined ? (translation[code] ?? loadCatalogue().english[code]) : visibleLines(reworded);
      return values ? fill(template, values, locale) : template;
    },
  };
}

export const englishMessages: Messages = createMessages(ENGLISH);

function chooseMessages(properties: TerminalProperties): Messages {
  return createMessages(properties.parse("locale", localeKind) ?? ENGLISH, properties);
}

export function messagesOf(properties: TerminalProperties): Messages {
  return properties.derive(chooseMessages);
}
