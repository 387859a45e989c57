/** How long a terminal may wait, and for what. */
export interface ReadOptions {
  /** Blocking reads only: throw `ReadTimeoutError` after this many milliseconds. */
  readonly timeout?: number | undefined;
  /** Async reads only: reject when this is aborted. It also covers a reader's timeout. */
  readonly signal?: AbortSignal | undefined;
  /** Return at the first key, if the terminal can: its character, or a name such as `up`. Enter gives `""`. */
  readonly singleKey?: boolean | undefined;
}

/** One entry of a list. Its texts hold no control character but line breaks and tabs. */
export interface Choice {
  readonly label: string;
  readonly hint?: string | undefined;
  /** The heading of the run of entries that this one belongs to. */
  readonly group?: string | undefined;
  /** Why the entry cannot be chosen. */
  readonly disabled?: string | undefined;
}

/** The entries of a list. They are made on demand, because there may be very many. */
export interface Choices {
  readonly count: number;
  /** The entry at an index, from 0. */
  at(index: number): Choice;
  /** Just the label of that entry, which costs less. */
  label(index: number): string;
  /** Whether a typed answer is an entry's number, from 1. Otherwise it is its label. */
  readonly numbered: boolean;
  /** Whether any number of entries may be chosen. */
  readonly multiple: boolean;
  /** What separates several typed entries. */
  readonly separator: string;
  /** The indexes to start with: the default, or what was chosen before. */
  readonly initial: readonly number[];
}

/** A question as data, for a terminal that can draw it better than as plain lines. It never holds a secret. */
export interface Question {
  /** The program's own text. It may have several lines and colour codes. */
  readonly prompt: string;
  /** Follows the prompt: ` (Y/N) [N]`, say. Empty for a list. */
  readonly hint: string;
  /** Follows the hint: a colon where it fits, and a space. */
  readonly ending: string;
  /** One line, one key, or several lines. */
  readonly mode: "line" | "key" | "text";
  readonly masking: boolean;
  readonly choices?: Choices | undefined;
  readonly initialInput?: string | undefined;
  /** Whole answers that could replace the text typed so far, the best first. */
  readonly complete?: ((typed: string) => readonly string[]) | undefined;
  /** Set when the question is asked again: why the last answer was refused. */
  readonly errors?: readonly string[] | undefined;
  /** Whether `{ back: true }` is a valid reply. */
  readonly canGoBack: boolean;
}

/** Typed text, the indexes of chosen entries, or a step back in a form. The reader checks every reply. */
export type Reply = string | { readonly picked: readonly number[] } | { readonly back: true };

/**
 * What a rich terminal asks when it is only told to read a line.
 * @internal
 */
export function bareQuestion(masking: boolean, { singleKey }: ReadOptions): Question {
  return { prompt: "", hint: "", ending: "", mode: singleKey ? "key" : "line", masking, canGoBack: false };
}
