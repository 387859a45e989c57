import { fold } from "../text/fold.js";

const SHORTEST_ABBREVIATION = 3;
const namesByLocale = new Map<string, string[][]>();

/** The long and the short name of each month. */
function namesIn(locale: string): string[][] {
  let names = namesByLocale.get(locale);
  if (!names) {
    const formats = (["long", "short"] as const).map(
      (month) => new Intl.DateTimeFormat(locale, { month, timeZone: "UTC", calendar: "gregory" }),
    );
    names = Array.from({ length: 12 }, (_, month) =>
      formats.map((format) => fold(format.format(Date.UTC(2001, month, 15))).replace(".", "")),
    );
    namesByLocale.set(locale, names);
  }
  return names;
}

/** The month, from 1, that a folded word names or abbreviates, in the locale or else in English. */
export function monthNamed(word: string, locale: string): number | undefined {
  const fits = (name: string): boolean =>
    name === word || (word.length >= SHORTEST_ABBREVIATION && name.startsWith(word));
  for (const language of [locale, "en"]) {
    const months = namesIn(language).flatMap((names, index) => (names.some(fits) ? index + 1 : []));
    if (months.length === 1) return months[0];
  }
  return undefined;
}
