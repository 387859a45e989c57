export const VERSION_KEY = "$version";

/** Text, no value, or an array of these. */
export type Stored = string | null | readonly Stored[];

/** One way of writing an answers file. */
export interface Format {
  /** Gives a `Map` for each mapping, and every number and boolean as the text that it was written in. */
  parse(text: string): unknown;
  /** Writes the version, then the entries. */
  write(entries: readonly (readonly [key: string, stored: Stored])[], version: number): string;
}

/** A fault in a file. Its message completes "cannot be read, because …", and quotes no value: that may be a secret. */
export class FormatFault extends Error {}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length;
}

export function repeatedKey(key: string): FormatFault {
  return new FormatFault(`it has the key "${key}" twice. Put successive answers in an array`);
}
