/** The largest width, precision, digit count or written exponent: a few characters must not ask for gigabytes. */
export const MAX_SIZE = 100_000;

/** The longest result of one format, in UTF-16 code units. It lies below the longest string of every engine. */
export const MAX_RESULT_LENGTH = 100_000_000;
