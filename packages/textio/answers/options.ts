/** What `new TextIO` takes besides the terminal. */
export interface TextIoOptions {
  /**
   * Answers by key. Each is text, a number, a boolean or one of a reader's possible values. An array is a list, or the
   * successive answers to a question that is asked repeatedly.
   */
  readonly answers?: Readonly<Record<string, unknown>> | ReadonlyMap<string, unknown> | undefined;
  /** Never asks: a question without an answer takes its default, or throws `MissingAnswerError`. */
  readonly noInput?: boolean | undefined;
}
