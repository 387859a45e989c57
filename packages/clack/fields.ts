import { existsSync } from "node:fs";
import { yesOrNo } from "../dropin/index.js";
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

export interface PathOptions extends Asked {
  root?: string;
  directory?: boolean;
  initialValue?: string;
  validate?: Validate<string>;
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

function askText(options: TextOptions, spec: object, mask?: string): Answer<string> {
  const [initial, fallback] = [textOf(options.initialValue), textOf(options.defaultValue)];
  let typed: string | undefined;
  return ask<string, string>(
    options,
    {
      spec: { ...spec, trim: false, placeholder: textOf(options.placeholder) },
      initial,
      defaults: fallback ? [fallback] : [],
      mask,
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

export const text = (options: TextOptions): Answer<string> => askText(options, { type: "string", minLength: 0 });

export const multiline = (options: MultiLineOptions): Answer<string> =>
  askText(options, { type: "text", optional: true });

export const password = (options: PasswordOptions): Answer<string> =>
  askText(options, { type: "password", minLength: 0 }, options.mask);

export function confirm(options: ConfirmOptions): Answer<boolean> {
  return ask(options, yesOrNo(options.initialValue, options.active, options.inactive), ([value]) => value as boolean);
}

export function path(options: PathOptions): Answer<string> {
  return ask<string, string>(
    options,
    {
      spec: { type: "path", kind: options.directory ? "directory" : undefined },
      initial: options.initialValue ?? options.root ?? process.cwd(),
      // A relative path stays relative.
      parse: (value) => (existsSync(value) ? { value } : undefined),
      check: ([value = ""], messages) =>
        existsSync(value) ? refusalOf(options.validate, value) : messages.text("path.noFile"),
    },
    ([value]) => value as string,
  );
}

function orderIn(locale: string): string {
  const parts = new Intl.DateTimeFormat(locale).formatToParts().map(({ type }) => type);
  return parts.find((part) => part === "day" || part === "month" || part === "year") === "year"
    ? "YMD"
    : parts.indexOf("day") < parts.indexOf("month")
      ? "DMY"
      : "MDY";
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
