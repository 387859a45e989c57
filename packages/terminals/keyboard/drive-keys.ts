import { abortError, following, now, type ReadOptions, ReadTimeoutError, type Reply } from "../../core/index.js";
import type { ByteSource, Bytes } from "../io/byte-source.js";
import type { KeySession } from "./key-session.js";

/** Runs a key session, blocking the thread. */
export function driveKeys(source: ByteSource, session: KeySession, { timeout }: ReadOptions): Reply {
  const deadline = timeout === undefined ? undefined : now() + timeout;
  const loop = session.run();
  try {
    for (let step = loop.next(); ; ) {
      if (step.done) return step.value;
      const left = deadline === undefined ? undefined : Math.max(0, deadline - now());
      const isLast = left !== undefined && (step.value === undefined || left < step.value);
      const bytes = source.read({ timeout: isLast ? left : step.value });
      if (!bytes && isLast) throw new ReadTimeoutError();
      step = loop.next(bytes);
    }
  } finally {
    loop.return("");
  }
}

function readWithin(source: ByteSource, patience: number | undefined, signal: AbortSignal): Promise<Bytes> {
  if (patience === undefined) return source.readAsync({ signal });
  return following(signal, (either) => {
    const timer = setTimeout(() => either.abort(), patience);
    return source.readAsync({ signal: either.signal }).finally(() => clearTimeout(timer));
  });
}

/** Runs a key session with promises. */
export async function driveKeysAsync(source: ByteSource, session: KeySession, signal: AbortSignal): Promise<Reply> {
  const loop = session.run();
  // At once, because the program may start a blocking read before this function runs again.
  const end = (): void => void (isWaiting && loop.return(""));
  let isWaiting = false;
  signal.addEventListener("abort", end);
  try {
    for (let step = loop.next(); ; ) {
      if (step.done) return step.value;
      isWaiting = true;
      // Without an await, the question is on the screen before the program's next statement.
      const isQuick = step.value === 0 || signal.aborted;
      const bytes = isQuick ? source.read({ timeout: 0 }) : await readWithin(source, step.value, signal);
      isWaiting = false;
      if (signal.aborted) {
        if (bytes) source.unread(bytes);
        throw abortError(signal, session.partialInput);
      }
      step = loop.next(bytes);
    }
  } finally {
    signal.removeEventListener("abort", end);
    loop.return("");
  }
}
