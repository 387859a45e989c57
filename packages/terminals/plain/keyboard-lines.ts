import { closeSync, openSync } from "node:fs";
import {
  EndOfInputError,
  type Handlers,
  type Hold,
  promptWithHelp,
  type Question,
  type ReadOptions,
  type TextTerminal,
  visible,
  warn,
} from "../../core/index.js";
import type { Device } from "../device/device.js";
import type { ByteSource } from "../io/byte-source.js";
import { isTerminal } from "../io/descriptors.js";
import { driveKeys, driveKeysAsync } from "../keyboard/drive-keys.js";
import { awaitsRestOfSecret, KeySession } from "../keyboard/key-session.js";
import { MAX_MASK_LENGTH } from "../keyboard/typed-text.js";
import { linesOf } from "../lines/line-reader.js";
import { mayPatch } from "../process/patch.js";
import { loadReadlineSync } from "../process/readline-sync.lazy.js";
import { PlainPrompt } from "./plain-prompt.js";

// Linux's line buffer, which drops what does not fit.
const DRIVER_LINE_LIMIT = 4095;

function canUseReadlineSync(): boolean {
  // It needs Node's internal bindings. Unless stdin is open on the controlling terminal, it starts a shell for each line.
  if (process.versions.bun || process.versions.deno || !isTerminal(0) || process.stdin.destroyed) return false;
  if (!mayPatch()) return false;
  try {
    closeSync(openSync("/dev/tty", "r"));
    return true;
  } catch {
    return false;
  }
}

function checkLength(line: string): string {
  if (Buffer.byteLength(line) >= DRIVER_LINE_LIMIT) {
    warn(
      `The answer may have been cut: a plain terminal takes ${DRIVER_LINE_LIMIT} bytes a line. Pipe longer ones in.`,
    );
  }
  return line;
}

/** Plain lines from a keyboard. The terminal driver edits them, unless a read needs the keys themselves. */
export class KeyboardLines {
  readonly #terminal: TextTerminal;
  readonly #device: Device;
  readonly #handlers: Handlers;
  readonly #preferReadlineSync: boolean;
  #line = "";

  constructor(terminal: TextTerminal, device: Device, handlers: Handlers, preferReadlineSync: boolean) {
    this.#terminal = terminal;
    this.#device = device;
    this.#handlers = handlers;
    this.#preferReadlineSync = preferReadlineSync;
  }

  #needsKeys(masking: boolean, { singleKey, timeout, signal, canCancel }: ReadOptions): boolean {
    const handlers = this.#handlers;
    // A read that is given up would leave its half-typed line to the next, and a blocked thread hears no SIGINT.
    const mayEndEarly =
      timeout !== undefined || signal !== undefined || canCancel || process.listenerCount("SIGINT") > 0;
    const hasHandlers = handlers.hasInterrupt() || handlers.keys().length > 0;
    // Past 1,023 bytes the drivers of macOS and the BSDs drop Enter too, and the prompt would seem frozen.
    const driverWillDo = this.#device.editsLines && process.platform === "linux";
    const hasKeysQueued = this.#device.source.hasQueued && !this.#device.sharing?.isTypedAhead;
    const mayBeSecret = masking || awaitsRestOfSecret(this.#device);
    return mayBeSecret || singleKey || mayEndEarly || hasHandlers || !driverWillDo || hasKeysQueued;
  }

  #session(
    masking: boolean,
    { singleKey = false, canCancel }: ReadOptions,
    question: Question | undefined,
  ): KeySession {
    const terminal = this.#terminal;
    let errors = question?.errors;
    const printed = this.#line;
    let isFirst = true;
    const introduce = (): void => {
      if (!isFirst && !question) terminal.print(printed);
      isFirst = false;
      if (errors) terminal.executeWithPropertiesPrefix("error", () => terminal.println(errors));
      if (question) terminal.print((errors ? "\n" : "") + promptWithHelp(question) + question.hint + question.ending);
      errors = undefined;
    };
    const mask = visible(terminal.getProperties().getString("input.mask", "").slice(0, MAX_MASK_LENGTH));
    const echo = (text: string): void => this.#device.write(text);
    return new KeySession(
      this.#device,
      this.#handlers,
      new PlainPrompt({ masking, wasPrinted: !question, singleKey, canCancel, mask, introduce, echo }),
    );
  }

  /** Notes what the terminal prints, so that a prompt can be shown again after a handler or Ctrl+Z. */
  note(text: string): void {
    this.#device.sharing?.typeAhead.noteOutput();
    const start = text.lastIndexOf("\n") + 1;
    this.#line = ((start > 0 ? "" : this.#line) + text.slice(start)).slice(-DRIVER_LINE_LIMIT);
  }

  #readThroughLibrary(): string | undefined {
    if (!this.#preferReadlineSync || this.#device.source.hasQueued) return undefined;
    try {
      return canUseReadlineSync() ? loadReadlineSync().readControllingLine() : undefined;
    } catch (error) {
      // It fails without Node's internal bindings and after a hang-up, and our own reader copes with both.
      if (error instanceof EndOfInputError) throw error;
      return undefined;
    }
  }

  /** Starts a read that the terminal driver edits, and gives the function that ends it. */
  #startLine(): (line: string | undefined) => void {
    const { sharing } = this.#device;
    const wasWaiting = sharing?.isTypedAhead;
    sharing?.startRead(false);
    return (line) => {
      sharing?.typeAhead.afterQuestion(line === undefined ? "none" : wasWaiting ? "ahead" : "typed");
      sharing?.endRead();
    };
  }

  /** With a `question`, prints it too, once the echo is off. */
  read(masking: boolean, options: ReadOptions, question?: Question): string {
    const { source, sharing } = this.#device;
    sharing?.typeAhead.beforeQuestion();
    const endLine = this.#needsKeys(masking, options) ? undefined : this.#startLine();
    let line: string | undefined;
    try {
      if (!endLine) return driveKeys(source, this.#session(masking, options, question), options) as string;
      line = this.#readThroughLibrary() ?? linesOf(source).read(options, false, false);
      return checkLength(line);
    } finally {
      endLine?.(line);
      this.#line = "";
    }
  }

  /** `signal` takes the place of the one in `options`. */
  async readAsync(masking: boolean, options: ReadOptions, signal: AbortSignal, question?: Question): Promise<string> {
    const { source, sharing } = this.#device;
    sharing?.typeAhead.beforeQuestion();
    const endLine = this.#needsKeys(masking, options) ? undefined : this.#startLine();
    let line: string | undefined;
    try {
      if (!endLine) {
        return (await driveKeysAsync(source, this.#session(masking, options, question), options, signal)) as string;
      }
      line = await linesOf(source).readAsync(signal, false, false);
      return checkLength(line);
    } finally {
      endLine?.(line);
      this.#line = "";
    }
  }

  hold(isHandled: (key: string) => boolean): Hold | undefined {
    const hold = this.#device.sharing?.hold(isHandled);
    // The keys are taken before the prompt shows, or the driver would act on the first of them.
    const ask: Hold["ask"] = (wanted, options = {}) =>
      hold?.ask(wanted === "line" && this.#needsKeys(false, options) ? "keys" : wanted, options);
    return hold && { ...hold, ask };
  }

  get source(): ByteSource {
    return this.#device.source;
  }
}
