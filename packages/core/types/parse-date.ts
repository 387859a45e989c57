import type { Messages } from "../messages/messages.js";
import type { Unreadable } from "../readers/ranged-reader.js";
import { fold } from "../text/fold.js";
import { monthNamed } from "./month-names.js";
import { numericText } from "./numeric-text.js";

/** The order of day, month and year in a date that is written in numbers. */
export type DateOrder = "DMY" | "MDY" | "YMD";

type Scanned = { readonly value: string } | Unreadable;

// Far more than any date needs.
const LONGEST_DATE = 80;
const EXAMPLE = "2031-03-25";

/** The ISO form of a day, if the Gregorian calendar has it. No `Date` is made, so no time zone can interfere. */
export function isoDate(year: number, month: number, day: number): string | undefined {
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = [31, leap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1] ?? 0;
  if (!(year >= 1 && day >= 1 && day <= days)) return undefined;
  return [year, month, day].map((part, index) => String(part).padStart(index === 0 ? 4 : 2, "0")).join("-");
}

function unreadable(messages: Messages): Unreadable {
  const named = new Intl.DateTimeFormat(messages.locale, { dateStyle: "long", timeZone: "UTC" });
  return { advice: [messages.text("date.format", { iso: EXAMPLE, named: named.format(new Date(EXAMPLE)) })] };
}

/** The numbers and the words that say something. */
function tokensOf(text: string, messages: Messages): string[] {
  const plain = fold(numericText(text)).replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3");
  if (!/^[\p{L}\d][\p{L}\d\s,./-]*$/u.test(plain)) return [];
  const fillers = fold(messages.text("date.fillers")).split(/\s*,\s*/);
  return (plain.match(/\d+|\p{L}+/gu) ?? []).filter((token) => !fillers.includes(token));
}

function oneOf(readings: readonly (string | undefined)[], messages: Messages, ...advice: string[]): Scanned {
  const [value, other] = new Set(readings.filter((reading) => reading !== undefined));
  if (other) return { advice: [messages.text("date.ambiguous")] };
  return value ? { value } : { advice: [messages.text("date.impossible"), ...advice] };
}

function yearLast(year: number, first: number, second: number, order: string, messages: Messages): Scanned {
  const [dayFirst, monthFirst] = [isoDate(year, second, first), isoDate(year, first, second)];
  if (order === "DMY") return oneOf([dayFirst], messages, messages.text("date.dayFirst"));
  if (order === "MDY") return oneOf([monthFirst], messages, messages.text("date.monthFirst"));
  return oneOf([dayFirst, monthFirst], messages);
}

/** Reads a date in ISO form, with the month's name, or in numbers whose order is known or beyond doubt. */
export function parseDate(text: string, order: DateOrder | undefined, messages: Messages): Scanned {
  const tokens = text.length > LONGEST_DATE ? [] : tokensOf(text, messages);
  const numbers = tokens.filter((token) => /^\d/.test(token));
  const word = tokens.find((token) => !/^\d/.test(token));
  const month = word && monthNamed(word, messages.locale);
  if (tokens.length !== 3 || numbers.length !== (month ? 2 : 3)) return unreadable(messages);

  const small = numbers.filter((digits) => digits.length <= 2).map(Number);
  if (small.length === numbers.length) return { advice: [messages.text("date.year")] };
  const yearAt = tokens.findIndex((token) => /^\d{4}$/.test(token));
  if (small.length !== numbers.length - 1 || (yearAt !== 0 && yearAt !== 2)) return unreadable(messages);

  const year = Number(tokens[yearAt]);
  const [first = 0, second = 0] = small;
  if (month) return oneOf([isoDate(year, month, first)], messages);
  if (yearAt === 0) return oneOf([isoDate(year, first, second)], messages);
  return yearLast(year, first, second, order ?? messages.text("date.order").trim().toUpperCase(), messages);
}
