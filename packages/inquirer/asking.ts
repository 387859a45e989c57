import { EndOfInputError, following, type Messages, ReadAbortedError } from "../core/index.js";
import { askDropIn, type DropInQuestion, textIoOn } from "../dropin/index.js";
import { INTERRUPTED_STATUS } from "../terminals/index.js";
import { watchForUncaught } from "../textio/index.js";
import { AbortPromptError, CancelPromptError, ExitPromptError } from "./errors.js";

export interface Context {
  input?: object | undefined;
  output?: { write(text: string): unknown } | undefined;
  signal?: AbortSignal | undefined;
  clearPromptOnDone?: boolean;
}

export type Answer<T> = Promise<T> & { cancel(): void };

export type Validate<T> = (value: T) => boolean | string | Promise<boolean | string>;

// biome-ignore lint/suspicious/noExplicitAny: the originals' own types say `any` here, and programs rely on that.
export type Loose = any;

export interface Config {
  message: string;
  /** The key of a supplied answer, in place of the message. */
  name?: string;
  /** Only `keywords` and `validationFailureMode` are obeyed. */
  theme?: { style?: Record<string, string | ((...parts: Loose[]) => unknown) | undefined>; [part: string]: unknown };
}

/** Only `true` accepts. */
export async function refusalOf<T>(
  validate: Validate<T> | undefined,
  value: T,
  messages: Messages,
): Promise<string | undefined> {
  const verdict = typeof validate === "function" ? await validate(value) : true;
  return verdict === true ? undefined : String(verdict || messages.text("check.refused"));
}

type Translation<T, Result> = Omit<DropInQuestion<T>, "message"> & { resultOf(values: readonly T[]): Result };

/** `translate` runs inside the promise, so a fault in the options rejects. */
export function ask<T, Result>(
  config: Config,
  context: Context = {},
  translate: (signal: AbortSignal) => Translation<T, Result> | Promise<Translation<T, Result>>,
): Answer<Result> {
  let cancel = (): void => {};
  const answer = following(context.signal, async (own) => {
    const { signal } = own;
    cancel = () => own.abort(new CancelPromptError("The prompt was cancelled."));
    try {
      // First, since a test may press keys as soon as the call returns.
      const textIO = textIoOn(context);
      const question = await translate(signal);
      const name = typeof config.name === "string" ? config.name : undefined;
      const settings = { ...question.settings, signal, ignoresEscape: true };
      return question.resultOf(await askDropIn(textIO, { ...question, message: config.message, name, settings }));
    } catch (cause) {
      if (!(cause instanceof ReadAbortedError || cause instanceof EndOfInputError)) throw cause;
      if (signal.reason instanceof CancelPromptError) throw signal.reason;
      if (signal.aborted) throw new AbortPromptError("The prompt was aborted.", { cause: signal.reason });
      // Programs look for these words.
      const error = new ExitPromptError(`User force closed the prompt. ${cause.message}`, { cause });
      watchForUncaught(error, cause instanceof EndOfInputError ? 1 : INTERRUPTED_STATUS);
      throw error;
    }
  });
  return Object.assign(answer, { cancel });
}
