import { noteError } from "./host.js";
import { MAX_INPUT_LENGTH, MAX_LIST_ENTRIES } from "./limits.js";
import { englishMessages, type Messages } from "./messages/messages.js";
import type { QuestionSpec } from "./terminal/question-spec.js";
import { quotable, visible } from "./text/visible.js";

/** A program's reasons may lack their full stop, and would run into what follows them. */
export const inSentences = (reasons: readonly string[]): string =>
  reasons.map((reason) => reason.trimEnd().replace(/[^.!?…。！？]$/, "$&.")).join(" ");

/** Several reasons as one, whose end is left as it is. */
export const reasonOf = (reasons: readonly string[]): string =>
  [inSentences(reasons.slice(0, -1)), ...reasons.slice(-1)].join(" ").trimStart();

/**
 * What the dialogue knows of a question that nobody answered.
 * @internal
 */
export interface Asked {
  readonly key: string;
  readonly variable: string;
  /** The flag or else the variable, where that would answer it. */
  readonly way: { readonly flag?: string; readonly variable?: string };
  readonly spec: QuestionSpec;
  /** How to answer it, and with what. */
  readonly advice: string;
}

/** The base of every error that a read throws. Test `code` or the class, never the message. */
export class TextIoError extends Error {
  override name = "TextIoError";
  /** Stays the same in every release and language. */
  readonly code: string;
  /** The last line of the prompt, if the error came from a read. */
  prompt: string | undefined;
  readonly #word: (messages: Messages) => string;
  #isRetraced = false;
  #asked: Asked | undefined;

  constructor(code: string, problem: string | ((messages: Messages) => string), options?: { cause?: unknown }) {
    const word = typeof problem === "string" ? () => problem : problem;
    super(word(englishMessages), options);
    this.code = code;
    this.#word = word;
    noteError(this);
  }

  /**
   * A terminal knows neither the prompt nor the language, so the dialogue adds them on the error's way out.
   * @internal
   */
  attribute(prompt: string, messages: Messages): void {
    if (this.prompt !== undefined) return;
    const problem = this.#word(messages) + (this.#asked ? ` ${this.#asked.advice}` : "");
    this.prompt = prompt;
    this.reword(prompt ? messages.text("error.atPrompt", { problem, prompt }) : problem);
  }

  /** @internal */
  reword(message: string): void {
    const frames = this.stack?.match(/\n {4}at [\s\S]*/)?.[0] ?? "";
    this.message = message;
    this.stack = `${this.name}: ${message}${frames}`;
  }

  /** @internal */
  get asked(): Asked | undefined {
    return this.#asked;
  }

  /** @internal */
  set asked(asked: Asked | undefined) {
    this.#asked = asked;
  }

  /**
   * The dialogue's own frames would crowd the program's call out of the stack, so the first driver that the error
   * leaves starts the stack anew. A mistake of the program's keeps the place where it was found.
   * @internal
   */
  retrace(): void {
    if (this.#isRetraced || this instanceof ConfigurationError) return;
    this.#isRetraced = true;
    (Error as { captureStackTrace?(error: Error, above: unknown): void }).captureStackTrace?.(this, this.retrace);
  }
}

/** The program asked for something impossible, such as a default that breaks the reader's own constraints. */
export class ConfigurationError extends TextIoError {
  override name = "ConfigurationError";

  constructor(message: string, options?: { cause?: unknown }) {
    super("ERR_TEXTIO_CONFIGURATION", message, options);
  }
}

/** The input ended, or the person pressed Ctrl+D, before an answer was given. */
export class EndOfInputError extends TextIoError {
  override name = "EndOfInputError";

  constructor(options?: { cause?: unknown });
  /** @internal */
  constructor(options: undefined, code: "error.emptyStdin");
  constructor(options?: { cause?: unknown }, code: "error.endOfInput" | "error.emptyStdin" = "error.endOfInput") {
    super("ERR_TEXTIO_END_OF_INPUT", (messages) => messages.text(code), options);
  }
}

/** A key handler or an `AbortSignal` ended the read. */
export class ReadAbortedError extends TextIoError {
  override name = "ReadAbortedError";
  /** What the handler gave, or the signal's reason. */
  readonly payload: unknown;
  /** The text typed so far. Always empty in a masked read. */
  readonly partialInput: string;

  constructor(payload?: unknown, partialInput?: string);
  /** @internal */
  constructor(payload: unknown, partialInput: string, message: "error.cancelled");
  constructor(payload?: unknown, partialInput = "", message?: "error.cancelled") {
    super(message ? "ERR_TEXTIO_CANCELLED" : "ERR_TEXTIO_READ_ABORTED", (messages) =>
      messages.text(message ?? "error.aborted"),
    );
    this.payload = payload;
    this.partialInput = partialInput;
  }
}

/** The person pressed Escape or Ctrl+C at a question that has `withCancel`. */
export class CancelledError extends ReadAbortedError {
  override name = "CancelledError";

  constructor(partialInput = "") {
    super(undefined, partialInput, "error.cancelled");
  }
}

/** The time of `withTimeout` passed, and the reader has no default. */
export class ReadTimeoutError extends TextIoError {
  override name = "ReadTimeoutError";

  constructor() {
    super("ERR_TEXTIO_READ_TIMEOUT", (messages) => messages.text("error.timeout"));
  }
}

/** Every attempt that `withMaxAttempts` allows was refused. */
export class TooManyAttemptsError extends TextIoError {
  override name = "TooManyAttemptsError";
  readonly attempts: number;
  /** Why the last attempt was refused. */
  readonly errors: readonly string[];

  constructor(attempts: number, errors: readonly string[]) {
    super("ERR_TEXTIO_TOO_MANY_ATTEMPTS", (messages) =>
      messages.text("error.tooManyAttempts", { count: attempts, reason: inSentences(errors) }),
    );
    this.attempts = attempts;
    this.errors = errors;
  }
}

/** An answer is longer than 16 MiB, or is a list of more than a million entries. */
export class InputTooLongError extends TextIoError {
  override name = "InputTooLongError";

  constructor(measure: "length" | "entries" = "length", limit: number = MAX_INPUT_LENGTH) {
    super("ERR_TEXTIO_INPUT_TOO_LONG", (messages) =>
      measure === "entries"
        ? messages.text("error.listTooLong", { limit: MAX_LIST_ENTRIES })
        : messages.text("error.inputTooLong", { limit: limit / 2 ** 20 }),
    );
  }
}

/** Asking is turned off, and a question has neither a supplied answer nor a default that will do. */
export class MissingAnswerError extends TextIoError {
  override name = "MissingAnswerError";
  readonly key: string;
  /** The environment variable that would answer it. */
  readonly variable: string;
  /** What the question accepts, if the error came from a read. */
  readonly spec: QuestionSpec | undefined;
  #others: readonly MissingAnswerError[] = [];

  /** `reason` says why the default was refused, if there is one. */
  constructor(key: string, variable: string, reason?: string);
  /** @internal */
  constructor(key: string, variable: string, problem: string, asked: Asked);
  constructor(key: string, variable: string, reason = "", asked?: Asked) {
    const code = reason ? "error.refusedDefault" : "error.missingAnswer";
    const word = (messages: Messages): string => messages.text(code, { key: quotable(key), variable, reason });
    super("ERR_TEXTIO_MISSING_ANSWER", asked ? reason : word);
    this.asked = asked;
    this.key = key;
    this.variable = variable;
    this.spec = asked?.spec;
  }

  /** This question, and after it those that the same form is known to lack. The message has a line for each. */
  get missing(): readonly Pick<MissingAnswerError, "key" | "variable" | "prompt" | "spec">[] {
    return [this, ...this.#others].map(({ key, variable, prompt, spec }) => ({ key, variable, prompt, spec }));
  }

  /** @internal */
  include(others: readonly MissingAnswerError[]): void {
    this.#others = others;
  }
}

/** A supplied answer did not pass its reader or its form's check. */
export class InvalidAnswerError extends TextIoError {
  override name = "InvalidAnswerError";
  readonly key: string;
  /** The flag, the variable's name, the file's path, or `code`. */
  readonly source: string;
  /** What a person would have been told. */
  readonly reason: string;
  /** The environment variable that would replace the answer, if the error came from a read. */
  readonly variable: string | undefined;
  /** What the question accepts, if the error came from a read. */
  readonly spec: QuestionSpec | undefined;

  constructor(key: string, source: string, reason: string);
  /** @internal */
  constructor(key: string, source: string, reason: string, asked: Asked | undefined);
  constructor(key: string, source: string, reason: string, asked?: Asked) {
    super("ERR_TEXTIO_INVALID_ANSWER", (messages) =>
      messages.text("error.invalidAnswer", {
        key: quotable(key),
        source: visible(source),
        reason: inSentences([reason]),
      }),
    );
    this.asked = asked;
    this.key = key;
    this.source = source;
    this.reason = reason;
    this.variable = asked?.variable;
    this.spec = asked?.spec;
  }
}
