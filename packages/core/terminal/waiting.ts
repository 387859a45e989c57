import { ReadAbortedError, ReadTimeoutError } from "../errors.js";

export function isPromiseLike(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

/** The error for a read whose signal was aborted: a timeout, or the program's wish. */
export function abortError(signal: AbortSignal, partialInput = ""): Error {
  return signal.reason instanceof ReadTimeoutError ? signal.reason : new ReadAbortedError(signal.reason, partialInput);
}

/** Settles as `promise` does, unless the signal is aborted first. */
export function unlessAborted<T>(promise: PromiseLike<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return Promise.resolve(promise);
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(abortError(signal));
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort, { once: true });
    Promise.resolve(promise)
      .then(resolve, reject)
      .finally(() => signal.removeEventListener("abort", abort));
  });
}

/** Runs `wait` with a controller of its own, which `given` aborts too. */
export async function following<T>(
  given: AbortSignal | undefined,
  wait: (own: AbortController) => Promise<T>,
): Promise<T> {
  const own = new AbortController();
  const follow = (): void => own.abort(given?.reason);
  if (given?.aborted) follow();
  given?.addEventListener("abort", follow);
  try {
    return await wait(own);
  } finally {
    given?.removeEventListener("abort", follow);
  }
}
