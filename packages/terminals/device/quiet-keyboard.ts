import { MAX_INPUT_LENGTH, now } from "../../core/index.js";
import { withoutBareEnters } from "../keyboard/bare-enters.js";
import { CTRL_C, CTRL_D } from "../keyboard/key-names.js";
import type { Keyboard } from "./device.js";
import { watchGuests } from "./stdin-guests.js";
import { stty } from "./stty.js";

// Nobody waits for a shorter check, so what arrives in it came with the answer.
const NOTICEABLE_TIME = 25;
// How long a Windows console takes to hand over the keys that it has kept.
const CONSOLE_DELAY = 10;
const INTERRUPT_POLL = 50;
// Nobody loses patience with a shorter task.
const TRYING_TIME = 250;

/** Drops the lines with no text that wait in the terminal driver after a task. Those behind a line with text stay there. */
export function dropImpatientEnters({ source }: Keyboard, taskStart: number): void {
  if (now() - taskStart < TRYING_TIME) return;
  for (let line = source.read({ timeout: 0 }); line; line = source.read({ timeout: 0 })) {
    const kept = line.length > 0 ? withoutBareEnters(Buffer.alloc(0), line) : Buffer.of(CTRL_D);
    if (kept.length === 0) continue;
    source.unread(kept);
    return;
  }
}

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
  /** Whether it has changed the terminal's mode. */
  hasStarted = false;
  readonly #keyboard: Keyboard;
  readonly #stdin: Stdin;
  readonly #stopWatching: (() => void) | undefined;
  #delay: ReturnType<typeof setTimeout> | undefined;
  #since: number | undefined;
  #poll: ReturnType<typeof setInterval> | undefined;
  #earlier: Buffer = Buffer.alloc(0);
  #typed: Buffer = Buffer.alloc(0);

  constructor(keyboard: Keyboard, stdin: Stdin) {
    this.#keyboard = keyboard;
    this.#stdin = stdin;
    if (keyboard.isStdin) this.#stopWatching = watchGuests({ start: () => this.giveWay(), end: () => this.start() });
  }

  /**
   * Starts only if the check is still running after a moment. Starting takes all lines that are waiting, and some may
   * be for a child process or the next program.
   */
  startSoon(): void {
    this.#stdin.take();
    this.#delay ??= setTimeout(() => this.start(), NOTICEABLE_TIME).unref();
  }

  start(): void {
    if (this.#since !== undefined) return;
    const keyboard = this.#keyboard;
    this.hasStarted = true;
    this.#stdin.take();
    const lines = this.#takeLines();
    keyboard.setRaw(true);
    this.#earlier = Buffer.concat([lines, keyboard.source.takeWaiting(MAX_INPUT_LENGTH)]);
    if (keyboard.isConsole) keyboard.setRaw(false);
    else if (stty(keyboard.fd, "icanon", "isig", "icrnl") === undefined) {
      this.#poll = setInterval(() => this.#collect(), INTERRUPT_POLL).unref();
    }
    this.#since = now();
  }

  /** The driver's whole lines. A change of mode would lose a Ctrl+D among them. */
  #takeLines(): Buffer {
    const { source, isConsole } = this.#keyboard;
    const lines: Buffer[] = [];
    for (let size = 0; !isConsole && size < MAX_INPUT_LENGTH; ) {
      const line = source.read({ timeout: 0 });
      if (line) lines.push(line.length > 0 ? line : Buffer.of(CTRL_D));
      if (!line?.length) break;
      size += line.length;
    }
    return Buffer.concat(lines);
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
    clearTimeout(this.#delay);
    if (this.#since === undefined) return;
    const keyboard = this.#keyboard;
    const wasNoticeable = now() - this.#since >= NOTICEABLE_TIME;
    this.#since = undefined;
    if (wasNoticeable && !this.#poll) this.#typed = this.#takeLines();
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
    this.#stopWatching?.();
    this.#stop();
  }
}
