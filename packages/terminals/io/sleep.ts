const LONGEST_PAUSE = 16;

/** Blocks the thread without using the processor. */
export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** How long to pause before another try, where nothing can wake the thread: briefly at first, then a frame's time. */
export function pauseBefore(attempt: number): number {
  return Math.min(2 ** attempt / 4, LONGEST_PAUSE);
}
