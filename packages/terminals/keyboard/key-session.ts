import {
  CancelledError,
  EndOfInputError,
  type HandlerOutcome,
  type Handlers,
  InputTooLongError,
  MAX_INPUT_LENGTH,
  now,
  type Reply,
} from "../../core/index.js";
import type { Device } from "../device/device.js";
import type { Bytes } from "../io/byte-source.js";
import { loadDecoding } from "./decoding.lazy.js";
import { type Key, nameOfCharacter, ordinaryKey } from "./key-names.js";
import type { KeyParser } from "./key-parser.js";
import { RestOfTyping } from "./rest-of-typing.js";

/** One question on the screen, as a key session sees it. */
export interface LivePrompt {
  readonly masking: boolean;
  readonly bracketedPaste: boolean;
  /** Whether to have the mode restored after a kill even without bracketed paste. */
  readonly isGuarded: boolean;
  /** Whether the question was printed before the read began. */
  readonly wasPrinted?: boolean;
  /** Whether Escape and Ctrl+C throw `CancelledError`. */
  readonly canCancel?: boolean | undefined;
  /** Leaves Escape to the prompt, though it can be cancelled. */
  readonly ignoresEscape?: boolean | undefined;
  /** Whether typed text must come one grapheme at a time. */
  readonly singleKeys: boolean;
  readonly typed: string;
  /** Whether that text is only highlighted, and so no answer for an interrupt to give. */
  readonly isSelected?: boolean | undefined;
  /** Gives the reply if the key completes it. */
  press(key: Key): Reply | undefined;
  /** Uses a moment in which no key is waiting. Says whether it could use another. */
  prepare?(): boolean;
  /** Brings the screen up to date. */
  show(): void;
  /** Makes room for what a handler prints. */
  hide(): void;
  /** Leaves the question on the screen, with its reply if it has one, and ends the line. */
  leave(reply?: Reply): void;
}

/** Yields how long it can wait for bytes, in milliseconds, and gets `undefined` if none came. */
export type KeyLoop<T> = Generator<number | undefined, T, Bytes>;

// The silence that ends the rest of a line that was too long.
const LINE_TIMEOUT = 500;
// A chunk this large was not typed, so more is probably on its way and drawing can wait for it.
const FLOOD_SIZE = 256;
const FLOOD_TIMEOUT = 8;

// What a read that was given up left unfinished on a keyboard. Its rest must not answer the next question.
const abandoned = new WeakMap<Device, "paste" | "line">();
// The keyboards whose last key was Escape. It may have been the start of a report, whose rest is late.
const escaped = new WeakSet<Device>();
// On keyboards where a signal cut a secret off as it was being typed. That read could not wait for the rest.
const cutSecrets = new WeakMap<Device, RestOfTyping>();

/** Whether the next keys may be the rest of a secret, which the terminal driver would echo. */
export const awaitsRestOfSecret = (device: Device): boolean => cutSecrets.get(device)?.isUnfinished === true;

/** Feeds keys to a prompt until it has a reply, and deals with the keys that concern the whole program. */
export class KeySession {
  readonly #device: Device;
  readonly #handlers: Handlers;
  readonly #prompt: LivePrompt;
  #loadedParser: KeyParser | undefined;
  #isRaw = false;
  #isPasteOn = false;
  #hasEnded = false;
  #lastWasPaste = false;
  #lastWasCtrlZ = false;
  #hasShown = false;
  /** When the last key came. Only a real keyboard has one: a test's keys come without pauses. */
  #typedAt: number | undefined;
  canTimeOut = false;
  /** Listens for each key. */
  onKey: (() => void) | undefined;

  constructor(device: Device, handlers: Handlers, prompt: LivePrompt) {
    this.#device = device;
    this.#handlers = handlers;
    this.#prompt = prompt;
  }

  /** Not needed before the question shows, unless keys were typed ahead. */
  get #parser(): KeyParser {
    this.#loadedParser ??= new (loadDecoding().KeyParser)();
    return this.#loadedParser;
  }

  /** Whether an abort is a secret's timeout by way of `AbortSignal.timeout`, whose rest must be dropped as any timeout's. */
  isTimeout({ reason }: AbortSignal): boolean {
    return this.#prompt.masking && reason?.name === "TimeoutError";
  }

  get partialInput(): string {
    return this.#prompt.masking ? "" : this.#prompt.typed;
  }

  *run(): KeyLoop<Reply> {
    const stopWatching = this.#device.watchExit(() => this.#end());
    let reply: Reply | undefined;
    try {
      this.#device.sharing?.typeAhead.beforeQuestion();
      this.#hasShown = this.#prompt.wasPrinted === true && !this.#device.source.hasQueued;
      // Lines typed ahead are taken one at a time, before raw mode merges them, so the rest stay for whoever is next.
      let bytes = this.#device.editsLines || this.#device.source.hasQueued ? yield 0 : undefined;
      if (cutSecrets.has(this.#device)) {
        // A line that is still being typed arrives only in raw mode.
        this.#device.setRaw(true);
        bytes ??= yield 0;
        if (bytes) cutSecrets.get(this.#device)?.resume();
      }
      for (;;) {
        if (bytes?.length === 0) throw new EndOfInputError();
        if (bytes) this.#parser.push(escaped.delete(this.#device) ? loadDecoding().withoutReportRest(bytes) : bytes);
        reply = this.#loadedParser && this.#pressAll();
        if (reply !== undefined) return reply;
        const flooded = this.#isRaw && bytes !== undefined && bytes.length >= FLOOD_SIZE;
        bytes = flooded ? yield FLOOD_TIMEOUT : undefined;
        if (bytes) continue;
        this.#show();
        while (!bytes && this.#prompt.prepare?.()) bytes = yield 0;
        bytes ??= yield this.#timeout();
        reply = bytes ? undefined : this.#press(this.#parser.pause());
        if (!bytes) abandoned.delete(this.#device);
        if (reply !== undefined) return reply;
      }
    } catch (error) {
      if (error instanceof InputTooLongError && !this.#lastWasPaste) abandoned.set(this.#device, "line");
      // The person's own key has ended the read.
      this.#typedAt = undefined;
      throw error;
    } finally {
      const isCutSecret = reply === undefined && this.#prompt.masking && this.#typedAt !== undefined;
      if (isCutSecret) cutSecrets.set(this.#device, new RestOfTyping(this.#typedAt as number));
      else cutSecrets.delete(this.#device);
      stopWatching();
      this.#end(reply);
    }
  }

  /** After a timeout, takes what the person is still typing, so that it reaches neither the next question nor the shell. */
  *dropRestOfTyping(): KeyLoop<void> {
    if (this.#typedAt === undefined) return;
    // Someone who has stopped to think over half an answer gets a whole pause from now.
    const isHalfTyped = this.#prompt.typed !== "" && (this.#prompt.masking || !this.onKey);
    const rest = new RestOfTyping(isHalfTyped ? now() : this.#typedAt);
    while (!rest.isOver) {
      const bytes = yield rest.timeLeft;
      if (!bytes?.length) break;
      this.#parser.push(bytes);
      for (let key = this.#parser.next(false); key; key = rest.isOver ? undefined : this.#parser.next(false)) {
        if (!rest.takes(ordinaryKey(key).name)) this.#press(key);
      }
      this.#typedAt = now();
    }
    this.#typedAt = undefined;
  }

  #timeout(): number | undefined {
    if (abandoned.get(this.#device) === "line") return LINE_TIMEOUT;
    return this.#parser.patience(this.#handlers.has("escape") || Boolean(this.#prompt.canCancel));
  }

  #show(): void {
    // Raw mode comes first: whatever is typed once the prompt shows must not be echoed.
    this.#device.setRaw(true);
    const startsGuard = !this.#isRaw && this.#prompt.isGuarded && !this.#prompt.bracketedPaste;
    this.#isRaw = this.#hasShown = true;
    this.#prompt.show();
    if (startsGuard) this.#device.guardMode?.(true);
    if (this.#isPasteOn || !this.#prompt.bracketedPaste) return;
    this.#isPasteOn = true;
    this.#device.setBracketedPaste(true);
  }

  /** Hands the terminal back, and with it the bytes beyond the last key. */
  #release(keep?: "raw" | "hold"): void {
    const { source } = this.#device;
    const isPasting = this.#parser.unfinished === "paste";
    if (this.#parser.endsWithEscape) escaped.add(this.#device);
    const rest = this.#parser.takeBytes();
    // The rest of a flood would be echoed without raw mode, or cut off at the end of the kernel's line buffer.
    source.unread(this.#isRaw && rest.length > 0 ? Buffer.concat([rest, source.takeWaiting(MAX_INPUT_LENGTH)]) : rest);
    if (isPasting) {
      source.unread(Buffer.from(loadDecoding().PASTE_START));
      abandoned.set(this.#device, "paste");
    }
    if (this.#isPasteOn) this.#device.setBracketedPaste(false);
    else if (this.#isRaw && this.#prompt.isGuarded) this.#device.guardMode?.(false);
    if (this.#hasEnded) {
      this.#device.sharing?.typeAhead.afterQuestion(keep !== "hold" ? "none" : this.#hasShown ? "typed" : "ahead");
    }
    if (keep === "hold" && this.#device.sharing) this.#device.sharing.endRead();
    else if (keep !== "raw") this.#device.setRaw(false);
    this.#isPasteOn = this.#isRaw = false;
  }

  #end(reply?: Reply): void {
    if (this.#hasEnded) return;
    this.#hasEnded = true;
    // Released first: whoever sees the finished line may start to type for the next reader.
    this.#release(reply === undefined ? undefined : "hold");
    this.#prompt.leave(reply);
  }

  #pressAll(): Reply | undefined {
    const single = this.#prompt.singleKeys || this.#handlers.keys().some((key) => /^(shift\+)?(.|space)$/u.test(key));
    for (let key = this.#parser.next(single); key; key = this.#parser.next(single)) {
      const reply = this.#press(key);
      if (reply !== undefined) return reply;
    }
    return undefined;
  }

  #press(key: Key): Reply | undefined {
    if (key.name === "unknown") return undefined;
    const handlers = this.#handlers;
    const prompt = this.#prompt;
    const own = key.name === "text" && key.text.length <= 2 ? nameOfCharacter(key.text) : key.name;
    const name = key.twin && !handlers.has(own) && handlers.has(key.twin) ? key.twin : own;
    this.#lastWasPaste = name === "paste";
    const skipped = name === "ctrl+c" ? undefined : abandoned.get(this.#device);
    if (skipped === "paste" || (skipped && name === "enter")) abandoned.delete(this.#device);
    if (skipped || cutSecrets.get(this.#device)?.takes(name)) return undefined;
    if (this.#device.sharing && (this.canTimeOut || prompt.masking)) this.#typedAt = now();
    this.onKey?.();
    if (handlers.has(name)) return this.#runHandler(() => handlers.run(name, prompt.typed, prompt.masking));
    if (name === "ctrl+c" && handlers.hasInterrupt())
      return this.#runHandler(() => handlers.runInterrupt(prompt.isSelected ? "" : prompt.typed));
    if (prompt.canCancel && (name === "ctrl+c" || (ordinaryKey(key).name === "escape" && !prompt.ignoresEscape)))
      throw new CancelledError(this.partialInput);
    if (name === "ctrl+c") {
      this.#end();
      this.#device.interrupt();
    }
    if (name === "enter" && this.#lastWasCtrlZ && prompt.typed === "") throw new EndOfInputError();
    this.#lastWasCtrlZ = name === "ctrl+z" && this.#device.endsAtCtrlZ === true;
    if (name !== "ctrl+z") return prompt.press(key);
    if (this.#lastWasCtrlZ) return undefined;
    this.#release();
    prompt.leave();
    this.#device.suspend();
    return undefined;
  }

  /** A handler may print, read or start a program, so it gets the terminal as it is between two reads. */
  #runHandler(run: () => HandlerOutcome): Reply | undefined {
    this.#prompt.hide();
    this.#release(this.#prompt.masking ? "raw" : undefined);
    const outcome = run();
    return outcome.action === "return" ? outcome.text : undefined;
  }
}
