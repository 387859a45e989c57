import { noteError } from "./host.js";
import { MAX_INPUT_LENGTH, MAX_LIST_ENTRIES } from "./limits.js";
import { englishMessages, type Messages } from "./messages/messages.js";
import type { QuestionSpec } from "./terminal/question-spec.js";
import { quotable, visible } from "./text/visible.js";

/** The base of every error that a read throws. Test `code` or the class, never the message. */
export class TextIoError extends Error {
  override name = "TextIoError";
  /** Stays the same in every release and language. */
  readonly code: string;
  /** The last line of the prompt, if the error came from a read. */
  prompt: string | undefined;
  readonly #word: (messages: Messages) => string;
  #isRetraced = false;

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
    const problem = this.#word(messages);
    const frames = this.stack?.match(/\n {4}at [\s\S]*/)?.[0] ?? "";
    this.prompt = prompt;
    this.message = prompt ? messages.text("error.atPrompt", { problem, prompt }) : problem;
    this.stack = `${this.name}: ${this.message}${frames}`;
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
      messages.text("error.tooManyAttempts", { count: attempts, reason: errors.join(" ") }),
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

/**
 * What the dialogue knows of a question that failed.
 * @internal
 */
export interface Asked {
  readonly variable: string;
  readonly spec: QuestionSpec;
  describe(messages: Messages): string;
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
  constructor(key: string, variable: string, reason: string, asked: Asked);
  constructor(key: string, variable: string, reason = "", asked?: Asked) {
    super("ERR_TEXTIO_MISSING_ANSWER", (messages) => {
      const code = reason ? "error.refusedDefault" : "error.missingAnswer";
      const problem = messages.text(code, { key: quotable(key), variable, reason });
      return asked ? `${problem} ${asked.describe(messages)}` : problem;
    });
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
    this.#others = [...this.#others, ...others];
    this.message = [this, ...others].map(({ message }) => message).join("\n");
  }
}

/** A supplied answer did not pass its reader or its form's check. */
export class InvalidAnswerError extends TextIoError {
  override name = "InvalidAnswerError";
  readonly key: string;
  /** The variable's name, the file's path, or `code`. */
  readonly source: string;
  /** What a person would have been told. */
  readonly reason: string;
  /** The environment variable that would replace the answer, if the error came from a read. */
  readonly variable: string | undefined;
  /** What the question accepts, if the error came from a read. */
  readonly spec: QuestionSpec | undefined;

  constructor(key: string, source: string, reason: string);
  /** @internal */
  constructor(key: string, source: string, reason: string, asked: Asked);
  constructor(key: string, source: string, reason: string, asked?: Asked) {
    super("ERR_TEXTIO_INVALID_ANSWER", (messages) => {
      const problem = messages.text("error.invalidAnswer", { key: quotable(key), source: visible(source), reason });
      if (!asked) return problem;
      return `${problem} ${messages.text("answer.set", { variable: visible(asked.variable) })} ${asked.describe(messages)}`;
    });
    this.key = key;
    this.source = source;
    this.reason = reason;
    this.variable = asked?.variable;
    this.spec = asked?.spec;
  }
}
