/** Text, and how far it can be trusted. */
export interface Decoded {
  readonly text: string;
  /** Some of it is not Unicode and no code page is named, so it was read as Windows-1252. */
  readonly guessed?: boolean;
  /** Why the text may not be what was written. Completes "cannot be read, because …". */
  readonly damage?: string | undefined;
}
