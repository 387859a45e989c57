import type { Settings, StandardSchema } from "../dialogue/definition.js";
import { ConfigurationError } from "../errors.js";
import { OPTIONS, type Option, type OptionName } from "../options.js";
import { WholePattern } from "../text/whole-pattern.js";

/** A wrong value for a setting. It keeps the problem apart, so that a method, an option or a flag can be its subject. */
export class SettingError extends ConfigurationError {
  /** Follows the subject, as ` needs text.` does. */
  readonly problem: string;
  readonly option: OptionName | undefined;

  constructor(subject: string, problem: string, option?: OptionName) {
    super(subject + problem);
    this.problem = problem;
    this.option = option;
  }
}

export function optionError(option: OptionName, problem: string): SettingError {
  return new SettingError(`The option "${option}"`, problem, option);
}

/** What follows the name of a setting that has thrown this. */
export function problemOf(error: ConfigurationError): string {
  return error instanceof SettingError ? error.problem : `: ${error.message}`;
}

/** Returns a setting's argument, if it is a whole number in range. `Infinity` counts as whole. */
export function requireWhole(setting: string, value: number, min = 0, max: number = Number.POSITIVE_INFINITY): number {
  if (typeof value === "number" && Math.floor(value) === value && value >= min && value <= max) return value;
  const range = Number.isFinite(max) ? `from ${min} to ${max}` : `of at least ${min}`;
  throw new SettingError(setting, ` needs a whole number ${range}, but got ${String(value)}.`);
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}

/** Gives the value as a reader holds it. A refusal leaves out any text, which may be a secret. */
function checkedValue(subject: string, { takes, range, oneOf = [] }: Option, value: unknown): unknown {
  const needs = (what: string): never => {
    throw new SettingError(subject, ` needs ${what}.`);
  };
  switch (takes) {
    case "boolean":
      return typeof value === "boolean" ? value : needs("true or false");
    case "text":
      return typeof value === "string" ? value : needs("text");
    case "separator":
      return typeof value === "string" && value !== "" ? value : needs("at least one character");
    case "count":
      return typeof value === "number" ? requireWhole(subject, value, range?.[0], range?.[1]) : needs("a number");
    case "time":
      return typeof value === "number" ? requireWhole(subject, Math.ceil(value)) : needs("a number");
    case "oneOf": {
      const known = oneOf.find((word) => word.toLowerCase() === String(value).toLowerCase());
      return known ?? needs(`one of ${oneOf.join(", ")}, but got ${String(value)}`);
    }
    case "pattern":
      if (typeof value !== "string" && typeof (value as RegExp)?.source !== "string") needs("a regular expression");
      try {
        return new WholePattern(value as string | RegExp);
      } catch (error) {
        throw new SettingError(subject, `: ${(error as Error).message}.`);
      }
    case "editor": {
      if (typeof value === "boolean") return value;
      const { extension, ...others } = value as { extension?: unknown };
      if (typeof value !== "object" || Object.keys(others).length > 0) needs("true, false or { extension }");
      if (!extension) return true;
      // It becomes part of a path, and on Windows of a command line.
      const bare = /^\.?(\w[\w.+-]{0,63})$/.exec(String(extension))?.[1];
      return bare ? { extension: bare } : needs('an extension of letters and digits, such as "md"');
    }
    case "history": {
      const { file } = Object(value);
      return value === false ? value : typeof file === "string" && file !== "" ? { file } : needs("false or { file }");
    }
    case "heading": {
      const isHeading = Array.isArray(value) && value.length > 0 && value.every((text) => typeof text === "string");
      return isHeading ? [...value] : needs("an array of the columns' names");
    }
    case "texts":
      return typeof value === "function" || isIterable(value) ? value : needs("an array or a function");
    case "function":
      return typeof value === "function" ? value : needs("a function");
    case "signal":
      return typeof (value as AbortSignal).aborted === "boolean" ? value : needs("an AbortSignal");
    case "schema":
      if (typeof (value as StandardSchema)?.["~standard"]?.validate === "function") return value;
      return needs("a Standard Schema, such as one from zod or valibot");
    case "widget": {
      const missing = ["init", "update", "view", "value"].find((name) => typeof Object(value)[name] !== "function");
      return missing ? needs(`a widget, with a function "${missing}"`) : value;
    }
    default:
      return value;
  }
}

/** Checks an option's value, and gives the setting that it stands for. A refusal names `subject`. */
export function settingOf<T>(name: OptionName, value: unknown, subject: string): Partial<Settings<T>> {
  const option = OPTIONS[name];
  return { [option.setting ?? name]: option.none?.includes(value) ? undefined : checkedValue(subject, option, value) };
}
