import { ConfigurationError } from "../errors.js";
import type { Messages } from "../messages/messages.js";
import { settingOf } from "../readers/arguments.js";
import type { TerminalSource } from "../readers/input-reader.js";
import { RangedInputReader, type Unreadable } from "../readers/ranged-reader.js";
import { type DateOrder, isoDate, parseDate } from "./parse-date.js";
import type { TypeDefinition } from "./type-definition.js";

const DAY = 86_400_000;

function nextDay(iso: string, direction: 1 | -1): string | undefined {
  const day = new Date(Date.parse(iso) + direction * DAY);
  return day.getUTCFullYear() > 9999
    ? undefined
    : isoDate(day.getUTCFullYear(), day.getUTCMonth() + 1, day.getUTCDate());
}

/** Reads a day of the calendar, and gives it in ISO form. Its settings take that form too. */
export class DateInputReader extends RangedInputReader<string> {
  constructor(source: TerminalSource) {
    super(source, { type: "date", name: "type.date", noun: "accepts.date", next: nextDay });
    this.set({ explain: (typed, messages) => this.#inFull(typed, messages) });
  }

  #inFull(typed: string, messages: Messages): string | undefined {
    const scanned = this.scan(typed, messages);
    if ("advice" in scanned) return undefined;
    return new Date(scanned.value).toLocaleDateString(messages.locale, { dateStyle: "full", timeZone: "UTC" });
  }

  /** How to read `03/04/2031`, which is otherwise ambiguous. A leading year is always followed by the month. */
  withDateOrder(order: DateOrder | Lowercase<DateOrder>): this {
    return this.set(settingOf("dateOrder", order, "withDateOrder"));
  }

  protected scan(text: string, messages: Messages): { readonly value: string } | Unreadable {
    return parseDate(text, this.definition.dateOrder, messages);
  }

  /** @internal */
  protected override adopt(value: string): string {
    const [year = 0, month = 0, day = 0] = typeof value === "string" ? value.split("-").map(Number) : [];
    if (/^\d{4}-\d\d-\d\d$/.test(value) && isoDate(year, month, day)) return value;
    // Which day a `Date` falls on depends on the time zone.
    throw new ConfigurationError('A date reader takes only real days, as text such as "2031-03-25", in its settings.');
  }
}

export const date: TypeDefinition = {
  help: "A day, printed as 2031-03-25",
  options: ["dateOrder", "min", "max"],
  create: (terminal) => new DateInputReader(terminal),
};
