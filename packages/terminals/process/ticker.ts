import { Worker } from "node:worker_threads";
import type { Device } from "../device/device.js";
import { mayPatch } from "./patch.js";
import { HOLDER, SCREEN, TICKER_THREAD, WORD } from "./ticker-thread.js";

/** What a ticker writes. Each frame must leave the cursor where it found it. */
export interface Animation {
  readonly frames: readonly string[];
  /** Draws all that the frames change, when that is wanted on the screen again. */
  readonly rows?: string | undefined;
  /** How many milliseconds pass before the first frame. */
  readonly delay?: number | undefined;
  /** Whether it ends after one frame. */
  readonly isOnce?: boolean | undefined;
}

const CAPACITY = 128 * 1024;
// The thread holds the lock for one write. This only keeps a fault in it from stopping the program.
const LOCK_TIMEOUT = 2000;

/**
 * Writes to a screen from a thread of its own, so also while the main one blocks. The thread ends when it is idle. It
 * never catches Ctrl+C, since the main thread would run on until the signal was raised again.
 */
export class Ticker {
  readonly #fd: number;
  readonly #words = new Int32Array(new SharedArrayBuffer(4 * Object.keys(WORD).length));
  readonly #bytes = Buffer.from(new SharedArrayBuffer(CAPACITY));
  #holds = 0;
  #isBroken = false;

  constructor(fd: number) {
    this.#fd = fd;
  }

  /** Whether this runtime lets it run. */
  get works(): boolean {
    return !this.#isBroken;
  }

  /** One of `SCREEN`. The thread changes it too, so use it within `hold`. */
  get screen(): number {
    return Atomics.load(this.#words, WORD.screen);
  }

  set screen(state: number) {
    Atomics.store(this.#words, WORD.screen, state);
  }

  /** Runs an action that writes to the screen, with no frame in the middle of it. */
  hold<T>(action: () => T): T {
    const words = this.#words;
    if (this.#holds++ === 0) {
      while (Atomics.compareExchange(words, WORD.lock, HOLDER.nobody, HOLDER.main) !== HOLDER.nobody) {
        if (Atomics.wait(words, WORD.lock, HOLDER.thread, LOCK_TIMEOUT) === "timed-out") break;
      }
    }
    try {
      return action();
    } finally {
      if (--this.#holds === 0) {
        Atomics.store(words, WORD.lock, HOLDER.nobody);
        Atomics.notify(words, WORD.lock);
      }
    }
  }

  /** Replaces the animation, which is on the screen. Once this returns, no frame of the former one is written. */
  play(animation: Animation | undefined): void {
    const json = animation ? JSON.stringify({ rows: "", ...animation, from: Date.now() + (animation.delay ?? 0) }) : "";
    this.hold(() => {
      Atomics.store(this.#words, WORD.length, Buffer.byteLength(json) > CAPACITY ? 0 : this.#bytes.write(json));
      this.screen = animation ? SCREEN.shown : SCREEN.hidden;
      if (animation) this.#start();
    });
  }

  #start(): void {
    if (this.#isBroken || Atomics.exchange(this.#words, WORD.alive, 1) === 1) return;
    const giveUp = (): void => {
      this.#isBroken = true;
    };
    const workerData = { fd: this.#fd, words: this.#words, bytes: this.#bytes };
    // With streams of its own, it adds no listeners to those of the process.
    const options = { eval: true, execArgv: [], env: {}, stdout: true, stderr: true, trackUnmanagedFds: false };
    try {
      new Worker(TICKER_THREAD, { ...options, workerData }).on("error", giveUp).unref();
    } catch {
      giveUp();
    }
  }
}

const tickers = new WeakMap<Device, Ticker>();

/** Only a real screen has one. */
export function tickerOf(device: Device): Ticker | undefined {
  // Each write in a task comes here, so the setting is read only until there is one.
  if (!tickers.has(device) && device.screenFd !== undefined && mayPatch())
    tickers.set(device, new Ticker(device.screenFd));
  return tickers.get(device);
}
