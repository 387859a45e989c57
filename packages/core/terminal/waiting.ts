import { ConfigurationError, ReadAbortedError, ReadTimeoutError } from "../errors.js";

export function isPromiseLike(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

/** The error for a read whose signal was aborted: a timeout, or the program's own abort. */
export function abortError(signal: AbortSignal, partialInput = ""): Error {
  return signal.reason instanceof ReadTimeoutError ? signal.reason : new ReadAbortedError(signal.reason, partialInput);
}

const listenersBySignal = new WeakMap<AbortSignal, Set<() => void>>();

function tellListeners(this: AbortSignal): void {
  for (const listener of listenersBySignal.get(this) ?? []) listener();
}

/** Adds only one listener to a signal however many reads share it, because Node warns of a leak at the eleventh. */
function whenAborted(signal: AbortSignal, listener: () => void): () => void {
  const listeners = listenersBySignal.get(signal) ?? new Set();
  listenersBySignal.set(signal, listeners.add(listener));
  signal.addEventListener("abort", tellListeners);
  if (signal.aborted) listener();
  return () => {
    listeners.delete(listener);
    if (listeners.size === 0) signal.removeEventListener("abort", tellListeners);
  };
}

/** Settles as `promise` does, unless the signal is aborted first. */
export function unlessAborted<T>(promise: PromiseLike<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return Promise.resolve(promise);
  return new Promise((resolve, reject) => {
    const stop = whenAborted(signal, () => reject(abortError(signal)));
    Promise.resolve(promise).then(resolve, reject).finally(stop);
  });
}

/** Runs `wait` with a controller of its own, which `given` aborts too. */
export async function following<T>(
  given: AbortSignal | undefined,
  wait: (own: AbortController) => Promise<T>,
  own: AbortController = new AbortController(),
): Promise<T> {
  const stop = given && whenAborted(given, () => own.abort(given.reason));
  try {
    return await wait(own);
  } finally {
    stop?.();
  }
}

const LONGEST_TIMER = 2 ** 31 - 1;

/** Aborts with a timeout once no time is left, unless the returned function is called first. The end may move meanwhile. */
export function timeOutWhenDue(timeLeft: () => number, controller: AbortController): () => void {
  let timer: ReturnType<typeof setTimeout>;
  const wait = (): void => {
    // A timer may come a little early.
    const check = (): void => (timeLeft() > 2 ? wait() : controller.abort(new ReadTimeoutError()));
    timer = setTimeout(check, Math.min(timeLeft(), LONGEST_TIMER));
  };
  wait();
  return () => clearTimeout(timer);
}

/** Changes a value at once, or a promise's when it comes. */
export function whenReady<From, To>(value: From | PromiseLike<From>, change: (value: From) => To): To | Promise<To> {
  return isPromiseLike(value) ? Promise.resolve(value as PromiseLike<From>).then(change) : change(value as From);
}

/** Gives a value that is no promise, and throws `problem` for one that is. */
export function refusePromise<T>(value: T, problem: string): T {
  if (!isPromiseLike(value)) return value;
  // The error below is the one to report, so the promise must not add an unhandled rejection.
  value.then(undefined, () => {});
  throw new ConfigurationError(problem);
}
