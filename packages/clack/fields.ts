import type { Question } from "../core/index.js";
import { type DropInQuestion, pressing, sideways, withKeys, yesOrNo } from "../dropin/index.js";
import { type Answer, type Asked, ask, refusalOf, type Validate } from "./asking.js";

export interface TextOptions extends Asked {
  placeholder?: string;
  defaultValue?: string;
  initialValue?: string;
  validate?: Validate<string>;
}

export interface MultiLineOptions extends TextOptions {
  showSubmit?: boolean;
}

export interface PasswordOptions extends Asked {
  mask?: string;
  validate?: Validate<string>;
  clearOnError?: boolean;
}

export interface ConfirmOptions extends Asked {
  active?: string;
  inactive?: string;
  initialValue?: boolean;
  vertical?: boolean;
}

export type DateFormat = "YMD" | "MDY" | "DMY";

export interface DateOptions extends Asked {
  format?: DateFormat;
  locale?: string;
  defaultValue?: Date;
  initialValue?: Date;
  minDate?: Date;
  maxDate?: Date;
  validate?: Validate<Date>;
}

const textOf = (given: unknown): string | undefined =>
  given === undefined || given === null ? undefined : String(given);

function askText(options: TextOptions, spec: object, more: Partial<DropInQuestion<string>>): Answer<string> {
  const [initial, fallback] = [textOf(options.initialValue), textOf(options.defaultValue)];
  let typed: string | undefined;
  return ask<string, string>(
    options,
    {
      spec: { ...spec, trim: false, placeholder: textOf(options.placeholder) },
      initial,
      defaults: fallback ? [fallback] : [],
      ...more,
      parse(text) {
        typed = text;
        return undefined;
      },
      check([value = ""]) {
        // clack validates the field, and only then puts the default in an empty one.
        const field = value === fallback && typed !== value && initial !== value ? "" : value;
        typed = undefined;
        return refusalOf(options.validate, field || (initial || "optional" in spec ? "" : undefined));
      },
    },
    ([value = ""]) => value,
  );
}

export const text = (options: TextOptions): Answer<string> =>
  askText(options, { type: "string", minLength: 0 }, { draw: withKeys() });

/** A second Enter at the end finishes the text. With `showSubmit`, Enter after Tab does. */
export function multiline(options: MultiLineOptions): Answer<string> {
  // What the field holds if the next Enter is to finish it.
  let finished: string | undefined;
  const translate: Question["translateKey"] = (key, { typed, isAtEnd }) => {
    const isReady = finished === typed;
    finished = undefined;
    if (key === "enter" && isReady) return options.showSubmit ? pressing("ctrl+d") : pressing("backspace", "ctrl+d");
    if (key === "enter" && isAtEnd && !options.showSubmit) finished = `${typed}\n`;
    if (key !== "tab" || !options.showSubmit) return false;
    if (!isReady) finished = typed;
    return [];
  };
  const draw = withKeys(translate, options.showSubmit ? "tab,enter" : "enter,enter");
  return askText(options, { type: "text", optional: true }, { draw });
}

export const password = (options: PasswordOptions): Answer<string> =>
  askText(options, { type: "password", minLength: 0 }, { mask: options.mask });

export function confirm(options: ConfirmOptions): Answer<boolean> {
  const question = { ...yesOrNo(options.initialValue, options.active, options.inactive), draw: sideways };
  return ask<boolean, boolean>(options, question, ([value]) => value as boolean);
}

function orderIn(locale: string): string {
  const parts = new Intl.DateTimeFormat(locale).formatToParts().map(({ type }) => type);
  const first = parts.find((part) => part === "day" || part === "month" || part === "year");
  return first === "year" ? "YMD" : first === "day" ? "DMY" : "MDY";
}

/** Days are those of UTC, and the answer is midnight there. */
export function date(options: DateOptions): Answer<Date> {
  const { format, locale, minDate, maxDate, validate } = options;
  const dayOf = (moment: Date | undefined): string | undefined => moment?.toISOString().slice(0, 10);
  const dateOf = ([day]: readonly string[]): Date => (day && new Date(day)) as Date;
  const fallback = dayOf(options.initialValue ?? options.defaultValue);
  return ask<string, Date>(
    options,
    {
      spec: {
        type: "date",
        dateOrder: format ?? (locale && orderIn(locale)),
        min: dayOf(minDate),
        max: dayOf(maxDate),
        // It is for `validate` to refuse an empty field, if there is one.
        optional: validate !== undefined,
      },
      defaults: fallback ? [fallback] : [],
      check: (days) => refusalOf(validate, dateOf(days)),
    },
    dateOf,
  );
}
