import { isMainThread, Worker } from "node:worker_threads";
import type { Device } from "./device.js";
import { CATCHING, HOLDER, TICKER_THREAD, WORD } from "./ticker-thread.js";

/** What a ticker writes. Each frame must leave the cursor where it found it. */
export interface Animation {
  readonly frames: readonly string[];
  /** How many milliseconds pass before the first frame. */
  readonly delay?: number | undefined;
  /** Whether it ends after one frame. */
  readonly isOnce?: boolean | undefined;
  /** What is written if Ctrl+C ends the process while the ticker catches it. */
  readonly farewell?: string | undefined;
}

const CAPACITY = 128 * 1024;
// The thread answers at once. This only keeps a fault in it from stopping the program.
const PATIENCE = 2000;
// In other runtimes, a signal that a thread raises again may never end a busy process.
const CAN_CATCH = isMainThread && process.platform !== "win32" && !process.versions.bun && !process.versions.deno;

/** Writes to a screen from a thread of its own, so also while the main one blocks. The thread ends when it is idle. */
export class Ticker {
  readonly #fd: number;
  readonly #words = new Int32Array(new SharedArrayBuffer(4 * Object.keys(WORD).length));
  readonly #bytes = Buffer.from(new SharedArrayBuffer(CAPACITY));
  #holds = 0;
  #catchesInterrupt = false;
  #isBroken = false;

  constructor(fd: number) {
    this.#fd = fd;
  }

  /** Whether this runtime lets it run. */
  get works(): boolean {
    return !this.#isBroken;
  }

  #set(word: number, value: number): void {
    Atomics.store(this.#words, word, value);
    Atomics.notify(this.#words, word);
  }

  #waitFor(word: number, wanted: number): void {
    for (let seen = Atomics.load(this.#words, word); seen !== wanted; seen = Atomics.load(this.#words, word)) {
      if (Atomics.wait(this.#words, word, seen, PATIENCE) === "timed-out") return;
    }
  }

  /** Runs an action that writes to the screen, with no frame or farewell in the middle of it. */
  hold<T>(action: () => T): T {
    if (this.#holds++ === 0) {
      this.#waitFor(WORD.interrupted, 0);
      while (Atomics.compareExchange(this.#words, WORD.lock, HOLDER.nobody, HOLDER.main) !== HOLDER.nobody) {
        if (Atomics.wait(this.#words, WORD.lock, HOLDER.thread, PATIENCE) === "timed-out") break;
      }
    }
    try {
      return action();
    } finally {
      if (--this.#holds === 0) this.#set(WORD.lock, HOLDER.nobody);
    }
  }

  /** Replaces the animation. Once this returns, no frame of the former one is written. */
  play(animation: Animation | undefined): void {
    const json = animation ? JSON.stringify({ ...animation, from: Date.now() + (animation.delay ?? 0) }) : "";
    this.hold(() => {
      this.#set(WORD.length, Buffer.byteLength(json) > CAPACITY ? 0 : this.#bytes.write(json));
      if (animation) this.#start();
    });
  }

  #start(): void {
    if (this.#isBroken || Atomics.exchange(this.#words, WORD.alive, 1) === 1) return;
    const giveUp = (): void => {
      this.#isBroken = true;
    };
    const workerData = { fd: this.#fd, words: this.#words, bytes: this.#bytes };
    try {
      // With streams of its own, it adds no listeners to those of the process.
      new Worker(TICKER_THREAD, { eval: true, execArgv: [], env: {}, stdout: true, stderr: true, workerData })
        .on("error", giveUp)
        .unref();
    } catch {
      giveUp();
    }
  }

  /** While it is on, Ctrl+C writes the farewell before it ends the process, unless the program listens for SIGINT. */
  catchInterrupt(on: boolean): void {
    if (on === this.#catchesInterrupt || !CAN_CATCH) return;
    this.#catchesInterrupt = on;
    // Node takes the signal over, and gives it back, in listeners of its own, which ours must enclose.
    const events: NodeJS.EventEmitter = process;
    if (on) events.prependListener("newListener", this.#added).on("removeListener", this.#removed);
    else events.off("newListener", this.#added).off("removeListener", this.#removed);
    this.#wantSignal(on && process.listenerCount("SIGINT") === 0);
  }

  readonly #added = (event: unknown): void => {
    if (event === "SIGINT") this.#wantSignal(false);
  };

  readonly #removed = (event: unknown): void => {
    if (event !== "SIGINT" || process.listenerCount("SIGINT") > 0) return;
    this.#wantSignal(true);
    // A listener that has cleaned up raises the signal again next.
    if (!this.#isBroken) this.#waitFor(WORD.catching, CATCHING.yes);
  };

  #wantSignal(wanted: boolean): void {
    this.hold(() => {
      this.#set(WORD.wantsSignal, Number(wanted));
      if (wanted) this.#start();
    });
    this.#set(WORD.wake, Atomics.load(this.#words, WORD.wake) + 1);
    if (!wanted) this.#waitFor(WORD.catching, CATCHING.no);
  }
}

const tickers = new WeakMap<Device, Ticker>();

/** Only a real screen has one. */
export function tickerOf(device: Device): Ticker | undefined {
  if (device.screenFd !== undefined && !tickers.has(device)) tickers.set(device, new Ticker(device.screenFd));
  return tickers.get(device);
}
