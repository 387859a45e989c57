export const VERSION_KEY = "$version";

export const DEEPEST_MAPPING = 16;

/** Text, no value, or an array of these. */
export type Stored = string | null | readonly Stored[];

/** Keys with their answers, or with further mappings. */
export class Mapping extends Map<string, unknown> {
  /** The line of each key that may really be part of a value, and so must not be quoted. */
  readonly doubtful: Map<string, number> = new Map();
  /** The text of each value, if the format is JSON. */
  json: Map<string, string> | undefined;

  typedAt(key: string): (() => unknown) | undefined {
    const text = this.json?.get(key);
    return text === undefined ? undefined : () => JSON.parse(text);
  }
}

/** How much one file may hold. */
export interface Allowance {
  readonly lines: number;
  readonly keys: number;
  readonly values: number;
  readonly yamlTokens: number;
}

/** Gives a `Mapping` for each mapping, and every number and boolean as the text that it was written in. */
export type Parse = (text: string, allowance: Allowance) => unknown;

/** One way of writing an answers file. */
export interface Format {
  readonly parse: Parse;
  /** Writes the version, then the entries. */
  write(entries: readonly (readonly [key: string, stored: Stored])[], version: number): string;
}

/** A fault in a file. Its message completes "cannot be read, because …", and quotes no value: that may be a secret. */
export class FormatFault extends Error {}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) line++;
  return line;
}

export function repeatedKey(key: string | undefined, line: number): FormatFault {
  const named = key === undefined ? "a key" : `the key "${key}"`;
  return new FormatFault(`it has ${named} twice, at line ${line}. Put successive answers in an array`);
}

export function tooMany(what: string, limit: number): FormatFault {
  return new FormatFault(`it has more than the limit of ${limit.toLocaleString("en")} ${what}`);
}

export function tooDeep(): FormatFault {
  return new FormatFault(`it is nested more than ${DEEPEST_MAPPING} deep`);
}

export function fenceAt(line: number): FormatFault {
  return new FormatFault(`line ${line} is a Markdown fence. Remove it, and any text outside it`);
}

/** In `key=value` lines, the later lines of a value look like keys with nothing after them, or with base64's padding. */
export const looksLikeNoValue = (value: string): boolean => /^=*$/.test(value.trim());

/** Whether the text starts as textio writes it, in any format. */
export const isRecording = (text: string): boolean => /^(?:\{\s*")?\$version\b/.test(text);
