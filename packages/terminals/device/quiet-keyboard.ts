import { MAX_INPUT_LENGTH, now } from "../../core/index.js";
import { shadow } from "../io/shadow.js";
import { withoutBareEnters } from "../keyboard/bare-enters.js";
import type { Keyboard } from "./device.js";
import { stty } from "./stty.js";

const CTRL_C = 3;
// Nobody waits for a shorter check, so what arrives in it came with the answer.
const NOTICEABLE_TIME = 25;
// How long a Windows console takes to hand over the keys that it has kept.
const CONSOLE_DELAY = 10;
const INTERRUPT_POLL = 50;
const READING_EVENTS: readonly unknown[] = ["data", "readable", "keypress"];

/** How the keyboard is kept from `process.stdin`, and left to it. */
interface Stdin {
  take(): void;
  giveBack(): void;
}

/**
 * The keyboard while the program's code checks an answer. Nothing is echoed, and nothing is read, so a child process
 * gets its lines and Ctrl+C is a signal. If the check itself asks through another library, that one has the keyboard.
 */
export class QuietKeyboard {
  readonly #keyboard: Keyboard;
  readonly #stdin: Stdin;
  readonly #stops: (() => void)[] = [];
  /** The listeners of a library that asks within the check. */
  readonly #guests = new Set<unknown>();
  #since: number | undefined;
  #poll: ReturnType<typeof setInterval> | undefined;
  #earlier: Buffer = Buffer.alloc(0);
  #typed: Buffer = Buffer.alloc(0);

  constructor(keyboard: Keyboard, stdin: Stdin) {
    this.#keyboard = keyboard;
    this.#stdin = stdin;
    if (keyboard.isStdin) this.#watchStdin();
  }

  #watchStdin(): void {
    const { stdin } = process;
    const added = (event: unknown, listener: unknown): void => {
      if (!READING_EVENTS.includes(event)) return;
      this.#guests.add(listener);
      this.giveWay();
    };
    const removed = (_event: unknown, listener: unknown): void => {
      if (this.#guests.has(listener)) this.start();
    };
    stdin.on("newListener", added).on("removeListener", removed);
    this.#stops.push(() => stdin.off("newListener", added).off("removeListener", removed));
    if (stdin.listenerCount("keypress") === 0) return;
    // An interface that is already open asks without a sign on the stream. Both kinds inherit this method.
    const base = Object.getPrototypeOf(process.getBuiltinModule("node:readline").Interface.prototype);
    const { prompt } = base;
    const giveWay = (): void => this.giveWay();
    const watched = function (this: { input: unknown }, ...args: unknown[]): unknown {
      if (this.input === stdin) giveWay();
      return prompt.apply(this, args);
    };
    if (prompt) this.#stops.push(shadow(base, "prompt", watched));
  }

  start(): void {
    if (this.#since !== undefined) return;
    const keyboard = this.#keyboard;
    this.#guests.clear();
    this.#stdin.take();
    keyboard.setRaw(true);
    this.#earlier = keyboard.source.takeWaiting(MAX_INPUT_LENGTH);
    if (keyboard.isConsole) keyboard.setRaw(false);
    else if (stty(keyboard.fd, "icanon", "isig", "icrnl") === undefined) {
      this.#poll = setInterval(() => this.#collect(), INTERRUPT_POLL).unref();
    }
    this.#since = now();
  }

  /** Without `stty` the keyboard stays raw, and Ctrl+C arrives as a key. */
  #collect(): void {
    const { source, isConsole } = this.#keyboard;
    const bytes = source.takeWaiting(MAX_INPUT_LENGTH, isConsole ? CONSOLE_DELAY : 0);
    const interrupts = this.#poll !== undefined && bytes.includes(CTRL_C);
    this.#typed = interrupts ? Buffer.alloc(0) : Buffer.concat([this.#typed, bytes]);
    if (interrupts) process.kill(process.pid, "SIGINT");
  }

  /** Leaves the keyboard raw, with the keys that count queued for the next question. */
  #stop(): void {
    if (this.#since === undefined) return;
    const keyboard = this.#keyboard;
    const wasNoticeable = now() - this.#since >= NOTICEABLE_TIME;
    this.#since = undefined;
    // Node sets a mode only if it takes it for a change.
    keyboard.setRaw(false);
    keyboard.setRaw(true);
    if (wasNoticeable) this.#collect();
    clearInterval(this.#poll);
    keyboard.source.unread(Buffer.concat([this.#earlier, withoutBareEnters(this.#earlier, this.#typed)]));
    this.#poll = undefined;
    this.#earlier = this.#typed = Buffer.alloc(0);
  }

  giveWay(): void {
    this.#stop();
    this.#stdin.giveBack();
  }

  end(): void {
    for (const stop of this.#stops) stop();
    this.#stop();
  }
}
