import type { Readable } from "node:stream";
import {
  booleanKind,
  ConfigurationError,
  EndOfInputError,
  HIDDEN,
  type Hold,
  type InputMode,
  type InterruptHandler,
  type KeyHandler,
  type ReadOptions,
  type TerminalProperties,
  visible,
} from "../core/index.js";
import { deviceOf } from "./device/tty-device.js";
import type { ByteSource } from "./io/byte-source.js";
import { DescriptorSource, sourceOf } from "./io/descriptor-source.js";
import { hasTerminal } from "./io/descriptors.js";
import { type OutputStream, openOutput } from "./io/output.js";
import { loadStreamSource } from "./io/stream-source.lazy.js";
import type { LineReader } from "./lines/line-reader.js";
import { loadLineReader } from "./lines/line-reader.lazy.js";
import { loadKeyboardLines } from "./plain/keyboard-lines.lazy.js";
import { PlainTerminal } from "./plain-terminal.js";
import { loadRelayedSecret } from "./process/relayed-secret.lazy.js";
import { colorSupport } from "./style/color-support.js";
import { rolePaint } from "./style/paint.js";

/** A Node readable stream, described here without Node's types. */
export interface InputStream {
  read(): unknown;
  pause(): unknown;
  resume(): unknown;
}

/** Where a system terminal reads and writes. Each is a descriptor or a stream, and stays open. */
export interface SystemTerminalOptions {
  /** The default is stdin. A blocking read can take from a stream only what that has already buffered. */
  readonly input?: number | InputStream | undefined;
  /** The default is stdout. */
  readonly output?: number | OutputStream | undefined;
}

function openInput(input: number | InputStream): ByteSource {
  if (typeof input === "number") return sourceOf(input);
  if (typeof input?.resume !== "function") throw new ConfigurationError("The input must be a descriptor or a stream.");
  return (input as { fd?: unknown }).fd === 0 ? sourceOf(0) : loadStreamSource().sourceOfStream(input as Readable);
}

/**
 * Plain lines on stdin and stdout, or on any descriptors or streams.
 *
 * @example
 * const onStderr = new TextIO(new SystemTextTerminal({ output: 2 }));
 */
export class SystemTextTerminal extends PlainTerminal {
  static override propertiesPrefixes: readonly string[] = ["system"];

  /** @internal A stream may be one of a server's sockets. */
  readonly servesOneOfMany: boolean;
  readonly #output: OutputStream;
  readonly #lines: LineReader;

  constructor({ input = 0, output = 1 }: SystemTerminalOptions = {}) {
    super();
    this.#output = openOutput(output);
    const source = openInput(input);
    this.servesOneOfMany = !(source instanceof DescriptorSource);
    this.#lines = loadLineReader().linesOf(source);
    if (source instanceof DescriptorSource && source.isTerminal) {
      this.keyboard = new (loadKeyboardLines().KeyboardLines)(
        this,
        deviceOf(source.fd, typeof output === "number" && output > 2 ? output : undefined),
        this.handlers,
        false,
      );
    }
  }

  readonly #readSettings = (properties: TerminalProperties) => {
    const support = colorSupport(this.#output.isTTY === true);
    return {
      prompt: rolePaint(properties, "prompt", support),
      input: rolePaint(properties, "input", support),
      echo: properties.setting("system.echo", booleanKind) ?? false,
      single: !(properties.setting("system.read.ahead", booleanKind) ?? true),
    };
  };

  get #settings() {
    return this.getProperties().derive(this.#readSettings);
  }

  #echo(line: string, masking: boolean): string {
    const { echo, input } = this.#settings;
    if (echo) this.#output.write(`${input(masking ? HIDDEN : visible(line))}\n`);
    return line;
  }

  get #stdin(): DescriptorSource | undefined {
    const { source } = this.#lines;
    return source instanceof DescriptorSource && source.fd === 0 ? source : undefined;
  }

  /** @internal */
  get hasWaitingLine(): boolean {
    const own = SystemTextTerminal.prototype;
    return this.#lines.hasLine && this.printsOnly && this.read === own.read && this.readAsync === own.readAsync;
  }

  /** @internal */
  override holdForDialogue(wanted: InputMode): Hold | undefined {
    if (this.keyboard) return super.holdForDialogue(wanted);
    if (wanted !== "secret" || !this.#stdin?.isPipe || this.#lines.hasLine) return undefined;
    return loadRelayedSecret().holdRelayedSecret(() => this.#lines.hasLine);
  }

  /** A git hook or an npm script, say, has a person at the terminal and nothing on stdin. */
  #explained(error: unknown): unknown {
    const isEmpty = error instanceof EndOfInputError && this.#stdin?.hasSpoken === false;
    return isEmpty && hasTerminal() ? new EndOfInputError(undefined, "error.emptyStdin") : error;
  }

  read(masking: boolean, options: ReadOptions = {}): string {
    if (this.keyboard) return this.keyboard.read(masking, options);
    try {
      return this.#echo(this.#lines.read(options, this.#settings.single, masking), masking);
    } catch (error) {
      throw this.#explained(error);
    }
  }

  override async readAsync(masking: boolean, options: ReadOptions = {}): Promise<string> {
    if (this.keyboard) return this.readKeyboardAsync(masking, options);
    const lines = this.#lines;
    const { single } = this.#settings;
    try {
      const line =
        lines.takeReady(single) ??
        (await this.readInTurn(lines.source, options.signal, (signal) => lines.readAsync(signal, single, masking)));
      return this.#echo(line, masking);
    } catch (error) {
      throw this.#explained(error);
    }
  }

  rawPrint(text: string): void {
    this.keyboard?.note(text);
    this.#output.write(this.#settings.prompt(text));
  }

  /** Handlers work only if the input is a keyboard. */
  override registerHandler(keyStroke: string, handler: KeyHandler): boolean {
    return super.registerHandler(keyStroke, handler) && this.keyboard !== undefined;
  }

  override registerUserInterruptHandler(handler: InterruptHandler | undefined, abortRead?: boolean): boolean {
    return super.registerUserInterruptHandler(handler, abortRead) && this.keyboard !== undefined;
  }
}
