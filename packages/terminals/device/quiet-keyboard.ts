import { type CancelKeys, MAX_INPUT_LENGTH, now } from "../../core/index.js";
import { withoutBareEnters, withoutLeadingEnters } from "../keyboard/bare-enters.js";
import { CTRL_C, CTRL_D, ordinaryKey } from "../keyboard/key-names.js";
import { escapeTimeout, KeyParser } from "../keyboard/key-parser.js";
import { mayPatch } from "../process/patch.js";
import { watchNewListeners } from "../process/stdin-listeners.js";
import { hasWaitingLine, stty } from "../process/stty.js";
import { watchChildren } from "../process/watch-children.js";
import type { ChildWatch, Keyboard } from "./device.js";

// Nobody waits for a shorter check, so what arrives in it came with the answer.
const NOTICEABLE_TIME = 25;
// How long a Windows console takes to hand over the keys that it has kept.
const CONSOLE_DELAY = 10;
const POLL_INTERVAL = 25;

/** The next line or keys that are waiting. A change of mode would lose a Ctrl+D among lines, so it becomes that key. */
function nextWaiting({ source }: Keyboard): Buffer | undefined {
  const bytes = source.read({ timeout: 0 });
  return bytes?.length === 0 ? Buffer.of(CTRL_D) : bytes;
}

/** Drops the waiting lines that have no text, up to the first that has. Those behind it stay in the driver, for a child. */
export function dropBareEnters(keyboard: Keyboard): void {
  const { source, isConsole, isRaw } = keyboard;
  if (isConsole) {
    keyboard.setRaw(true);
    source.unread(source.takeWaiting(MAX_INPUT_LENGTH, CONSOLE_DELAY));
    keyboard.setRaw(isRaw);
  }
  let kept: Buffer = Buffer.alloc(0);
  for (let bytes = nextWaiting(keyboard); bytes; bytes = nextWaiting(keyboard)) {
    const { rest, hasText } = withoutLeadingEnters(Buffer.concat([kept, bytes]));
    kept = rest;
    if (hasText || kept.length > MAX_INPUT_LENGTH) break;
  }
  source.unread(kept);
}

/** Whether a further line came with the one that was just read. */
export function hasLineInDriver(keyboard: Keyboard): boolean {
  const { source, fd } = keyboard;
  const isWaiting = source.hasQueued || (mayPatch() ? hasWaitingLine(fd) : undefined);
  if (isWaiting !== undefined) return isWaiting;
  source.unread(nextWaiting(keyboard) ?? Buffer.alloc(0));
  return source.hasQueued;
}

/** The keys in these bytes. A last Escape counts once nothing has followed it for long enough. */
function keyNamesIn(bytes: Buffer, silence: number): string[] {
  const parser = new KeyParser();
  const names: string[] = [];
  parser.push(bytes);
  for (let key = parser.next(false); key; key = parser.next(false)) names.push(ordinaryKey(key).name);
  return parser.unfinished === "escape" && silence >= escapeTimeout() ? [...names, parser.finish().name] : names;
}

/** How the keyboard is kept from `process.stdin`, and left to it. */
interface Stdin {
  take(): void;
  giveBack(): void;
}

/**
 * The keyboard while the program's code checks an answer. Nothing is echoed, and nothing is read, so a child process
 * gets its lines and Ctrl+C is a signal. Only an async check that can be cancelled has its keys read, while no child
 * runs. If the check itself asks through another library, that one has the keyboard.
 */
export class QuietKeyboard {
  /** Whether it has changed the terminal's mode. */
  hasStarted = false;
  /** Otherwise an Enter with no text is dropped, as a repeat of the one that sent the answer. */
  keepsEnters = false;
  readonly #keyboard: Keyboard;
  readonly #stdin: Stdin;
  readonly #stopWatching: (() => void) | undefined;
  #delay: ReturnType<typeof setTimeout> | undefined;
  #since: number | undefined;
  #poll: ReturnType<typeof setInterval> | undefined;
  #cancel: CancelKeys | undefined;
  #children: ChildWatch | undefined;
  /** Whether the driver edits lines. */
  #hasLines = false;
  #typedAt = 0;
  #earlier: Buffer = Buffer.alloc(0);
  #typed: Buffer = Buffer.alloc(0);

  constructor(keyboard: Keyboard, stdin: Stdin) {
    this.#keyboard = keyboard;
    this.#stdin = stdin;
    if (!keyboard.isStdin) return;
    this.#stopWatching = watchNewListeners({ start: () => this.giveWay(), end: () => this.start() });
  }

  listenFor(cancel: CancelKeys | undefined): void {
    this.#cancel = cancel;
    if (cancel && mayPatch()) this.#children ??= watchChildren({ starts: () => this.#useLines() });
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
    this.#since = now();
    this.#useLines();
    // The run of `stty` is no part of the check's time.
    this.#since = now();
    this.#poll = setInterval(() => this.#listen(), POLL_INTERVAL).unref();
  }

  #useLines(): void {
    const keyboard = this.#keyboard;
    if (this.#hasLines || this.#since === undefined) return;
    this.#collect();
    if (keyboard.isConsole) keyboard.setRaw(false);
    this.#hasLines = keyboard.isConsole || stty(keyboard.fd, "icanon", "isig", "icrnl") !== undefined;
  }

  #useKeys(): void {
    this.#typed = Buffer.concat([this.#typed, this.#takeLines()]);
    // Node sets a mode only if it takes it for a change.
    this.#keyboard.setRaw(false);
    this.#keyboard.setRaw(true);
    this.#hasLines = false;
  }

  #listen(): void {
    if (this.#hasLines && this.#cancel && this.#children?.isAnyRunning === false) this.#useKeys();
    if (this.#hasLines) return;
    this.#collect();
    const names = keyNamesIn(this.#typed, now() - this.#typedAt);
    const cancels = this.#cancel?.keys.some((key) => names.includes(key));
    if (!cancels && !this.#typed.includes(CTRL_C)) return;
    this.#earlier = this.#typed = Buffer.alloc(0);
    if (cancels) this.#cancel?.cancel();
    else process.kill(process.pid, "SIGINT");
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

  #collect(): void {
    const { source, isConsole } = this.#keyboard;
    const bytes = source.takeWaiting(MAX_INPUT_LENGTH, isConsole ? CONSOLE_DELAY : 0);
    if (bytes.length === 0) return;
    this.#typed = Buffer.concat([this.#typed, bytes]);
    this.#typedAt = now();
  }

  /** Leaves the keyboard raw, with the keys that count queued for the next question. */
  #stop(): void {
    clearTimeout(this.#delay);
    clearInterval(this.#poll);
    if (this.#since === undefined) return;
    const keepsAll = this.keepsEnters || now() - this.#since < NOTICEABLE_TIME;
    this.#since = undefined;
    if (this.#hasLines) this.#useKeys();
    this.#collect();
    const typed = keepsAll ? this.#typed : withoutBareEnters(this.#earlier, this.#typed);
    this.#keyboard.source.unread(Buffer.concat([this.#earlier, typed]));
    this.#earlier = this.#typed = Buffer.alloc(0);
  }

  giveWay(): void {
    this.#stop();
    this.#stdin.giveBack();
  }

  end(): void {
    this.#stopWatching?.();
    this.#children?.stop();
    this.#stop();
  }
}
