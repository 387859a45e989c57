import { EndOfInputError, following, type Messages, ReadAbortedError, type TextTerminal } from "../core/index.js";
import { type DropInQuestion, put, textIoOn } from "../dropin/index.js";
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
  /** Accepted, and not obeyed. */
  theme?: { style?: Record<string, string | ((...parts: Loose[]) => unknown) | undefined>; [part: string]: unknown };
}

/** Only `true` accepts. */
export async function refusalOf<T>(
  validate: Validate<T> | undefined,
  value: T,
  messages: Messages,
): Promise<string | undefined> {
  const verdict = validate ? await validate(value) : true;
  return verdict === true ? undefined : String(verdict || messages.text("check.refused"));
}

type Translation<T, Result> = Omit<DropInQuestion<T>, "message"> & { resultOf(values: readonly T[]): Result };

const openPrompts = new WeakMap<TextTerminal, number>();

/** In Inquirer, Ctrl+C ends a prompt and Escape does not. A terminal without keys is told that it may cancel. */
async function putUntilInterrupted<T>(context: Context, question: DropInQuestion<T>): Promise<readonly T[]> {
  const textIO = textIoOn(context);
  const terminal = textIO.getTextTerminal();
  const count = (change: number): number =>
    openPrompts.set(terminal, (openPrompts.get(terminal) ?? 0) + change).get(terminal) ?? 0;
  const cancel = !terminal.registerUserInterruptHandler(() => {}, true);
  count(1);
  try {
    return await put(textIO, { ...question, spec: { ...question.spec, cancel } });
  } finally {
    if (count(-1) === 0) terminal.registerUserInterruptHandler(undefined, false);
  }
}

/** `translate` runs inside the promise, so a fault in the options rejects. */
export function ask<T, Result>(
  config: Config,
  context: Context = {},
  translate: () => Translation<T, Result>,
): Answer<Result> {
  let cancel = (): void => {};
  const answer = following(context.signal, async (own) => {
    const { signal } = own;
    cancel = () => own.abort(new CancelPromptError("The prompt was cancelled."));
    try {
      const { spec, resultOf, ...rest } = translate();
      const name = typeof config.name === "string" ? config.name : undefined;
      return resultOf(
        await putUntilInterrupted(context, { ...rest, message: config.message, name, spec: { ...spec, signal } }),
      );
    } catch (cause) {
      if (!(cause instanceof ReadAbortedError || cause instanceof EndOfInputError)) throw cause;
      if (signal.reason instanceof CancelPromptError) throw signal.reason;
      if (signal.aborted) throw new AbortPromptError("The prompt was aborted.", { cause: signal.reason });
      // Programs look for these words.
      throw new ExitPromptError(`User force closed the prompt. ${cause.message}`, { cause });
    }
  });
  return Object.assign(answer, { cancel });
}
