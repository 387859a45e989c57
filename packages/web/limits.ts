/** The largest body of a request that carries an answer, in bytes. */
export const MAX_INPUT_SIZE: number = 1024 * 1024;

/** The largest init data, in bytes. A session keeps it for as long as it lives. */
export const MAX_INIT_SIZE: number = 64 * 1024;

/** The output that a session retains, in UTF-16 units. */
export const MAX_RETAINED: number = 1024 * 1024;

/** Sessions at once, unless `withMaxSessions` says otherwise. A thread takes about 10 MB. */
export const DEFAULT_MAX_SESSIONS = 10_000;
export const DEFAULT_MAX_THREADS = 32;

export const DEFAULT_MAX_INACTIVE_SECONDS = 1800;

/** What an app keeps of ended runs, in UTF-16 units. Each counts for `ENDING_COST` more, so there are at most 10,000. */
export const MAX_ENDINGS_SIZE = 32_000_000;
export const ENDING_COST = 3200;

/** Answers that a Text-IO page may send ahead of their questions. */
export const MAX_TYPE_AHEAD = 8;

/** Completions shown for one text. */
export const MAX_COMPLETIONS = 200;

/** The largest icon file, in bytes. */
export const MAX_ICON_SIZE: number = 1024 * 1024;
