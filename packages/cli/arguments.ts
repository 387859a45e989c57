import { ConfigurationError, problemOf } from "../core/index.js";
import { quote, UsageError } from "./command.js";

/** The one argument that a command takes. */
export function onlyOne(positionals: readonly string[], what: string): string {
  const [first, second] = positionals;
  if (!first) throw new UsageError(`The ${what} is missing.`);
  if (second !== undefined) throw new UsageError(`Expected one ${what}, but ${quote(second)} follows it.`);
  return first;
}

export function wholeNumber(option: string, text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new UsageError(`--${option} needs a whole number that is not negative, but got ${quote(text)}.`);
}

/** Passes an option to one of the library's settings, whose refusal then names the option. */
export function applying(option: string, apply: () => unknown): void {
  try {
    apply();
  } catch (error) {
    if (!(error instanceof ConfigurationError)) throw error;
    throw new UsageError(`--${option}${problemOf(error)}`);
  }
}
