import type { Question, QuestionEnding, Reply } from "../terminal/question.js";

/** What ends a wait for input early: a timeout, a signal or a cancel. */
export interface WaitOptions {
  /** On the clock of `now()`. */
  deadline?: number | undefined;
  /** Moves the deadline, where each key does so. */
  readonly onKey?: (() => void) | undefined;
  readonly signal?: AbortSignal | undefined;
  /** Whether Escape and Ctrl+C cancel it. */
  readonly canCancel?: boolean | undefined;
  /** Whether only Ctrl+C does. */
  readonly ignoresEscape?: boolean | undefined;
}

/** What a dialogue wants done. It does no I/O itself. */
export type Request =
  | { readonly kind: "print"; readonly text: string; readonly prefix: string | undefined }
  | {
      readonly kind: "read";
      readonly prompt?: string;
      readonly masking: boolean;
      readonly singleKey: boolean;
      readonly waitOptions: WaitOptions;
    }
  | { readonly kind: "ask"; readonly question: Question; readonly waitOptions: WaitOptions }
  | { readonly kind: "ended"; readonly question: Question; readonly ending: QuestionEnding }
  | {
      readonly kind: "call";
      readonly role: string;
      readonly run: () => unknown;
      readonly runAsync?: () => unknown;
      readonly isCheck?: boolean;
      /** What may end the wait for a check. Its deadline does not. */
      readonly waitOptions?: WaitOptions | undefined;
    };

/** A conversation that either driver can run. Dialogues compose with `yield*`. */
export type Dialogue<T> = Generator<Request, T, unknown>;

/** Prints text, with the properties under `prefix` if there is one. */
export function* print(text: string, prefix?: string): Dialogue<void> {
  yield { kind: "print", text, prefix };
}

export function* readLine(
  masking: boolean,
  waitOptions: WaitOptions,
  prompt = "",
  singleKey = false,
): Dialogue<string> {
  return (yield { kind: "read", prompt, masking, singleKey, waitOptions }) as string;
}

export function* ask(question: Question, waitOptions: WaitOptions): Dialogue<Reply> {
  return (yield { kind: "ask", question, waitOptions }) as Reply;
}

/**
 * Calls the program's code, which may read from the same terminal. An async run awaits its promise, and a blocking
 * run refuses one with an error that starts with `role`, such as "A checker".
 */
export function* call<T>(role: string, run: () => T | PromiseLike<T>): Dialogue<T> {
  return (yield { kind: "call", role, run }) as T;
}

/** A `call` that is part of a read, which keeps its hold on the terminal meanwhile: nothing typed is echoed. */
export function* callCheck<T>(role: string, run: () => T | PromiseLike<T>, waitOptions?: WaitOptions): Dialogue<T> {
  return (yield { kind: "call", role, run, isCheck: true, waitOptions }) as T;
}

/** Waits for something other than the terminal, in the way that suits the driver. */
export function* wait<T>(run: () => T, runAsync: () => Promise<T>): Dialogue<T> {
  return (yield { kind: "call", role: "A wait", run, runAsync }) as T;
}

/** Milliseconds on a clock that never jumps. */
export function now(): number {
  return performance.now();
}

export function timeLeft({ deadline }: WaitOptions): number | undefined {
  return deadline === undefined ? undefined : Math.max(0, deadline - now());
}
