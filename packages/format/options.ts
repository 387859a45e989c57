import { FormatError, kindOf } from "./format-error.js";
import { MAX_SIZE } from "./limits.js";

/** Throws unless `value` suits the option called `name`. */
export type Check = (value: unknown, name: string) => void;

/** Checks each option that is given, and returns those. An `undefined` one counts as not given. */
export function checkOptions<T extends object>(options: T, checks: Record<keyof T, Check>, owner: string): T {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new FormatError("INVALID_OPTION", `${owner} needs an object of options, but got ${kindOf(options)}.`);
  }
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!Object.hasOwn(checks, name)) {
      const known = Object.keys(checks).join(", ");
      throw new FormatError("INVALID_OPTION", `${owner} has no option ${JSON.stringify(name)}. It has: ${known}.`);
    }
    checks[name as keyof T](value, `${owner}'s ${name}`);
  }
  return Object.fromEntries(given) as T;
}

export function must(be: string, holds: (value: unknown) => boolean): Check {
  return (value, name) => {
    if (!holds(value)) throw new FormatError("INVALID_OPTION", `${name} must be ${be}.`);
  };
}

export function oneOf(...choices: string[]): Check {
  return must(`one of ${choices.join(", ")}`, (value) => choices.includes(value as string));
}

export function ofType(type: "string" | "boolean"): Check {
  return must(`a ${type}`, (value) => typeof value === type);
}

/** A number of cells or digits, which the output grows with. */
export function sizeFrom(least: number): Check {
  const checkWhole = must(
    `an integer of at least ${least}`,
    (value) => Number.isInteger(value) && Number(value) >= least,
  );
  return (value, name) => {
    checkWhole(value, name);
    if (Number(value) > MAX_SIZE) throw new FormatError("LIMIT_EXCEEDED", `${name} is above the limit of ${MAX_SIZE}.`);
  };
}
