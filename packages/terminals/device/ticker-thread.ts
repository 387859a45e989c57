/** The places of the words that the two threads share. */
export const WORD = { lock: 0, length: 1, alive: 2, wantsSignal: 3, catching: 4, interrupted: 5, wake: 6 } as const;
/** The values of `lock`. */
export const HOLDER = { nobody: 0, main: 1, thread: 2 } as const;
/** The values of `catching`. */
export const CATCHING = { no: 0, soon: 1, yes: 2 } as const;

export const FRAME_TIME = 80;

/**
 * Text and not a file, so that it survives a user's bundler. A listener for SIGINT would make a blocked main thread deaf
 * to Ctrl+C, so this thread hears it instead, through `breakOnSigint`, writes the farewell and raises the signal again.
 */
export const TICKER_THREAD: string = `
const { fd, words, bytes } = require("node:worker_threads").workerData;
const WORD = ${JSON.stringify(WORD)}, HOLDER = ${JSON.stringify(HOLDER)}, CATCHING = ${JSON.stringify(CATCHING)};
const get = (word) => Atomics.load(words, word);
const set = (word, value) => { Atomics.store(words, word, value); Atomics.notify(words, word); };
const lock = () => {
  while (Atomics.compareExchange(words, WORD.lock, HOLDER.nobody, HOLDER.thread) === HOLDER.main) {
    Atomics.wait(words, WORD.lock, HOLDER.main);
  }
};
// A Windows console takes text as UTF-16, which only a stream sends.
const stream = process.platform === "win32" && new (require("node:tty").WriteStream)(fd).on("error", () => {});
const write = (text) => {
  try {
    if (text) stream ? stream.write(text) : require("node:fs").writeSync(fd, text);
  } catch {}
};
const current = () => JSON.parse(Buffer.from(bytes.buffer, 0, get(WORD.length)).toString() || "null");
let isOver = false, drawn = 0;
const tickWhile = (wanted) => {
  for (let seen = get(WORD.wake); !isOver && get(WORD.wantsSignal) === wanted; seen = get(WORD.wake)) {
    if (Atomics.wait(words, WORD.wake, seen, ${FRAME_TIME} - (Date.now() % ${FRAME_TIME})) !== "timed-out") continue;
    lock();
    const animation = current(), count = Math.floor(Date.now() / ${FRAME_TIME});
    if (animation && count !== drawn && Date.now() >= animation.from) {
      write(animation.frames[count % animation.frames.length]);
      if (animation.isOnce) set(WORD.length, 0);
    }
    drawn = count;
    isOver = !animation && !wanted && !get(WORD.wantsSignal);
    if (isOver) set(WORD.alive, 0);
    set(WORD.lock, HOLDER.nobody);
  }
};
globalThis.tickAndCatch = () => { set(WORD.catching, CATCHING.yes); tickWhile(1); };
for (tickWhile(0); !isOver; tickWhile(0)) {
  set(WORD.catching, CATCHING.soon);
  try {
    if (get(WORD.wantsSignal)) require("node:vm").runInThisContext("tickAndCatch()", { breakOnSigint: true });
  } catch (error) {
    if (error.code !== "ERR_SCRIPT_EXECUTION_INTERRUPTED") throw error;
    set(WORD.interrupted, 1);
    lock();
    write(current()?.farewell);
    process.kill(process.pid, "SIGINT");
    Atomics.wait(words, WORD.interrupted, 1, 1000);
    set(WORD.interrupted, 0);
  } finally {
    Atomics.compareExchange(words, WORD.lock, HOLDER.thread, HOLDER.nobody);
    Atomics.notify(words, WORD.lock);
    set(WORD.catching, CATCHING.no);
  }
}`;
