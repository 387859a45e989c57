import { ConfigurationError } from "../errors.js";

/** Returns a setting's argument, if it is a whole number in range. `Infinity` counts as whole. */
export function requireWhole(
  setting: string,
  value: number,
  min: number,
  max: number = Number.POSITIVE_INFINITY,
): number {
  if (typeof value === "number" && Math.floor(value) === value && value >= min && value <= max) return value;
  const range = Number.isFinite(max) ? `from ${min} to ${max}` : `of at least ${min}`;
  throw new ConfigurationError(`${setting} needs a whole number ${range}, but got ${String(value)}.`);
}

/** Returns a setting's argument, if it is text or nothing. */
export function requireText(setting: string, text: string | undefined): string | undefined {
  if (text === undefined || text === null || typeof text === "string") return text ?? undefined;
  throw new ConfigurationError(`${setting} needs text, but got a value of type ${typeof text}.`);
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}
