/** The places of the words that the two threads share. */
export const WORD = { lock: 0, length: 1, alive: 2, screen: 3 } as const;
/** The values of `lock`. */
export const HOLDER = { nobody: 0, main: 1, thread: 2 } as const;
/** The values of `screen`: what the frames turn is off it, is off it and the thread may draw it, or is on it. */
export const SCREEN = { hidden: 0, wanted: 1, shown: 2 } as const;

export const FRAME_TIME = 80;

/** Text and not a file, so that it survives a user's bundler. */
export const TICKER_THREAD: string = `
const fs = require("node:fs");
const { fd, words, bytes } = require("node:worker_threads").workerData;
const WORD = ${JSON.stringify(WORD)}, HOLDER = ${JSON.stringify(HOLDER)}, SCREEN = ${JSON.stringify(SCREEN)};
const get = (word) => Atomics.load(words, word);
const set = (word, value) => { Atomics.store(words, word, value); Atomics.notify(words, word); };
// A Windows console takes text as UTF-16, which only a stream sends. That closes a descriptor above 2, so it gets its own.
const stream = process.platform === "win32" &&
  new (require("node:tty").WriteStream)(fd > 2 ? fs.openSync("\\\\\\\\.\\\\CONOUT$", "r+") : fd).on("error", () => {});
const write = (text) => {
  try {
    if (text) stream ? stream.write(text) : fs.writeSync(fd, text);
  } catch {}
};
const isInBackground = () => {
  try {
    const fields = fs.readFileSync("/proc/self/stat", "latin1").replace(/^.*\\) /s, "").split(" ");
    return fields[5] > 0 && fields[2] !== fields[5];
  } catch {}
};
for (let isOver = false, drawn = 0; !isOver; ) {
  Atomics.wait(words, WORD.alive, 1, ${FRAME_TIME} - (Date.now() % ${FRAME_TIME}));
  while (Atomics.compareExchange(words, WORD.lock, HOLDER.nobody, HOLDER.thread) === HOLDER.main) {
    Atomics.wait(words, WORD.lock, HOLDER.main);
  }
  const animation = JSON.parse(Buffer.from(bytes.buffer, 0, get(WORD.length)).toString() || "null");
  const count = Math.floor(Date.now() / ${FRAME_TIME});
  if (animation && count !== drawn && Date.now() >= animation.from && get(WORD.screen) !== SCREEN.hidden) {
    const isAway = isInBackground();
    const rows = get(WORD.screen) === SCREEN.wanted ? animation.rows : "";
    if (!isAway) write(rows + animation.frames[count % animation.frames.length]);
    set(WORD.screen, isAway ? SCREEN.wanted : SCREEN.shown);
    if (animation.isOnce) set(WORD.length, 0);
  }
  drawn = count;
  isOver = !animation;
  if (isOver) set(WORD.alive, 0);
  set(WORD.lock, HOLDER.nobody);
}`;
