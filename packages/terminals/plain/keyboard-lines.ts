import { closeSync, openSync } from "node:fs";
import { type Handlers, type Question, type ReadOptions, type TextTerminal, visible, warn } from "../../core/index.js";
import type { Device } from "../device/device.js";
import { isTerminal } from "../io/descriptors.js";
import { driveKeys, driveKeysAsync } from "../keyboard/drive-keys.js";
import { KeySession } from "../keyboard/key-session.js";
import { linesOf } from "../lines/line-reader.js";
import { PlainPrompt } from "./plain-prompt.js";
import { loadReadlineSync } from "./readline-sync.lazy.js";

// The kernel's line buffer, which drops what does not fit.
const DRIVER_LINE_LIMIT = process.platform === "linux" ? 4095 : 1023;

function canUseReadlineSync(): boolean {
  // It needs Node's internal bindings. Unless stdin is the controlling terminal, it starts a shell for each line.
  if (process.versions.bun || process.versions.deno || !isTerminal(0)) return false;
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

  constructor(terminal: TextTerminal, device: Device, handlers: Handlers, preferReadlineSync: boolean) {
    this.#terminal = terminal;
    this.#device = device;
    this.#handlers = handlers;
    this.#preferReadlineSync = preferReadlineSync;
  }

  #needsKeys(masking: boolean, { singleKey, timeout, signal }: ReadOptions): boolean {
    const handlers = this.#handlers;
    // A read that is given up would leave its half-typed line to the next, and a blocked thread hears no SIGINT.
    const mayEndEarly = timeout !== undefined || signal !== undefined || process.listenerCount("SIGINT") > 0;
    const hasHandlers = handlers.hasInterrupt() || handlers.keys().length > 0;
    return (
      masking || singleKey || mayEndEarly || hasHandlers || !this.#device.editsLines || this.#device.source.hasQueued
    );
  }

  #session(masking: boolean, { singleKey = false }: ReadOptions, question: Question | undefined): KeySession {
    const terminal = this.#terminal;
    let errors = question?.errors;
    const introduce = (): void => {
      if (errors) terminal.executeWithPropertiesPrefix("error", () => terminal.println(errors));
      if (question) terminal.print((errors ? "\n" : "") + question.prompt + question.hint + question.ending);
      errors = undefined;
    };
    const mask = visible(terminal.getProperties().getString("input.mask", ""));
    const echo = (text: string): void => this.#device.write(text);
    return new KeySession(this.#device, this.#handlers, new PlainPrompt({ masking, singleKey, mask, introduce, echo }));
  }

  /** With a `question`, prints it too, once the echo is off. */
  read(masking: boolean, options: ReadOptions, question?: Question): string {
    const { source } = this.#device;
    if (this.#needsKeys(masking, options))
      return driveKeys(source, this.#session(masking, options, question), options) as string;
    const throughLibrary = this.#preferReadlineSync && canUseReadlineSync();
    return checkLength(
      throughLibrary ? loadReadlineSync().readControllingLine() : linesOf(source).read(options, false),
    );
  }

  async readAsync(masking: boolean, options: ReadOptions, question?: Question): Promise<string> {
    const { source } = this.#device;
    if (!this.#needsKeys(masking, options)) return checkLength(await linesOf(source).readAsync(options, false));
    return (await driveKeysAsync(source, this.#session(masking, options, question), options)) as string;
  }
}
