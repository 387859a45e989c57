/** Why formatting failed. The codes are stable; the messages are not. */
export type FormatErrorCode =
  "INVALID_FORMAT" | "MISSING_ARGUMENT" | "INVALID_ARGUMENT" | "INVALID_OPTION" | "LIMIT_EXCEEDED" | "WRITER_CLOSED";

/** A format, an option or a value cannot be used. The message never quotes a value, which may be a secret. */
export class FormatError extends Error {
  override readonly name: string = "FormatError";
  readonly code: FormatErrorCode;
  /** The index in the format string of the `%` at fault; `undefined` when no specifier is involved. */
  readonly position: number | undefined;

  constructor(code: FormatErrorCode, message: string, position?: number) {
    super(message);
    this.code = code;
    this.position = position;
  }
}

/** Names the kind of a value for a message, without giving the value away. */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value === "number" && !Number.isInteger(value)) {
    return Number.isFinite(value) ? "a fraction" : String(value);
  }
  if (Array.isArray(value)) return "an array";
  return typeof value === "object" ? "an object" : `a ${typeof value}`;
}
