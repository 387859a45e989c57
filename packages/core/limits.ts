/** The longest answer, in bytes of a stream or in UTF-16 units of typed text. */
export const MAX_INPUT_LENGTH: number = 16 * 1024 * 1024;

/** The most entries in a list, or words in a line. Each costs far more memory than its text does. */
export const MAX_LIST_ENTRIES = 1_000_000;

/** Refusals in a row before a read gives up, so that `yes | app` ends. */
export const DEFAULT_MAX_ATTEMPTS = 100;

/** Questions in a row that may take their default with asking turned off, so that a loop on one ends. */
export const MAX_UNANSWERED = 100_000;

/** The most digits in a whole or decimal number. Parsing time grows faster than length. */
export const MAX_INTEGER_DIGITS = 1_000_000;

/** A person who has pressed no key for this many milliseconds is no longer typing the same thing. */
export const TYPING_PAUSE = 1000;

/** How deep the groups of a form may nest. */
export const MAX_FORM_DEPTH = 64;

/** The most fields that a schema may have, counted wherever a `$ref` puts them. */
export const MAX_FORM_FIELDS = 10_000;

/** The most items in one run of a form, over all its repeats. */
export const MAX_FORM_ITEMS = 50_000;
