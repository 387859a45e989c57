import { abortError, following, now, type ReadOptions, ReadTimeoutError, type Reply } from "../../core/index.js";
import type { ByteSource, Bytes } from "../io/byte-source.js";
import type { KeyLoop, KeySession } from "./key-session.js";

/** What ends a read of keys at once. A timeout does not, since the person may still be typing. */
export const abortSignalOf = (options: ReadOptions): AbortSignal | undefined =>
  (options.withoutTimeout ?? options).signal;

function start(session: KeySession, options: ReadOptions): KeyLoop<Reply> {
  session.canTimeOut = options.timeout !== undefined || options.timeLeft !== undefined;
  session.onKey = options.onKey;
  return session.run();
}

/** Runs a key session, blocking the thread. */
export function driveKeys(source: ByteSource, session: KeySession, options: ReadOptions): Reply {
  const deadline = options.timeout === undefined ? undefined : now() + options.timeout;
  const loop = start(session, options);
  try {
    for (let step = loop.next(); ; ) {
      if (step.done) return step.value;
      const left = deadline === undefined ? undefined : (options.timeLeft?.() ?? Math.max(0, deadline - now()));
      const isLast = left !== undefined && (step.value === undefined || left < step.value);
      const bytes = source.read({ timeout: isLast ? left : step.value });
      if (!bytes && isLast) break;
      step = loop.next(bytes);
    }
    const rest = session.dropRestOfTyping();
    for (let step = rest.next(); !step.done; ) step = rest.next(source.read({ timeout: step.value }));
    throw new ReadTimeoutError();
  } finally {
    loop.return("");
  }
}

function readWithin(source: ByteSource, timeout: number | undefined, signal: AbortSignal): Promise<Bytes> {
  if (timeout === undefined) return source.readAsync({ signal });
  return following(signal, (either) => {
    const timer = setTimeout(() => either.abort(), timeout);
    return source.readAsync({ signal: either.signal }).finally(() => clearTimeout(timer));
  });
}

/** Runs a key session with promises. `abort` follows `abortSignalOf(options)`. */
export function driveKeysAsync(
  source: ByteSource,
  session: KeySession,
  options: ReadOptions,
  abort: AbortSignal,
): Promise<Reply> {
  const drive = ({ signal }: { signal: AbortSignal }): Promise<Reply> =>
    driveUntil(source, session, options, abort, signal);
  return options.withoutTimeout
    ? following(abort, (either) => following(options.signal, drive, either))
    : drive({ signal: abort });
}

/** `timeout` is also aborted when `abort` is. */
async function driveUntil(
  source: ByteSource,
  session: KeySession,
  options: ReadOptions,
  abort: AbortSignal,
  timeout: AbortSignal,
): Promise<Reply> {
  const loop = start(session, options);
  // At once, because the program may start a blocking read before this function runs again.
  const end = (): void => void (isWaiting && !session.isTimeout(abort) && loop.return(""));
  let isWaiting = false;
  abort.addEventListener("abort", end);
  try {
    for (let step = loop.next(); ; ) {
      if (step.done) return step.value;
      isWaiting = true;
      // Without an await, the question is on the screen before the program's next statement.
      const isQuick = step.value === 0 || timeout.aborted;
      const bytes = isQuick ? source.read({ timeout: 0 }) : await readWithin(source, step.value, timeout);
      if (timeout.aborted) {
        if (bytes) source.unread(bytes);
        break;
      }
      isWaiting = false;
      step = loop.next(bytes);
    }
    const rest = session.dropRestOfTyping();
    const stop = session.isTimeout(abort) ? new AbortController().signal : abort;
    for (let step = stop.aborted ? undefined : rest.next(); step && !step.done; ) {
      const bytes = await readWithin(source, step.value, stop);
      if (stop.aborted && bytes) source.unread(bytes);
      step = stop.aborted ? undefined : rest.next(bytes);
    }
    throw abortError(abort.aborted ? abort : timeout, session.partialInput);
  } finally {
    abort.removeEventListener("abort", end);
    loop.return("");
  }
}
