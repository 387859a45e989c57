import { abortError, EndOfInputError, now, type ReadOptions, ReadTimeoutError } from "../../core/index.js";
import type { ByteSource, Bytes } from "../io/byte-source.js";
import { DescriptorSource } from "../io/descriptor-source.js";
import { loadDecoding } from "../keyboard/decoding.lazy.js";
import { LineBuffer } from "./line-buffer.js";
import { giveHint, SILENCE, wantsHint } from "./silent-pipe.js";

/** Reads lines from a source, blocking or async, through one buffer. */
export class LineReader {
  readonly source: ByteSource;
  readonly #buffer: LineBuffer;

  constructor(source: ByteSource) {
    this.source = source;
    this.#buffer = new LineBuffer(!source.isTerminal);
    source.takeReadAhead = () => this.#buffer.takeUnused();
  }

  get hasLine(): boolean {
    return this.#buffer.hasLine;
  }

  get #hints(): boolean {
    const { source } = this;
    return source instanceof DescriptorSource && source.fd === 0 && source.isPipe && wantsHint();
  }

  /** Reading megabytes a byte at a time would take most of a minute. */
  #isBytewise(single: boolean): boolean {
    return single && !this.#buffer.isOverlong;
  }

  /** Takes in what a wait gave, and gives a line if that completes one. */
  #accept(bytes: Bytes, single: boolean, masking: boolean, signal?: AbortSignal): string | undefined {
    // A line that comes late goes to the next question, but the start of a secret must not.
    if (!bytes && masking) this.#buffer.skipStartedLine();
    if (!bytes) throw signal ? abortError(signal) : new ReadTimeoutError();
    if (bytes.length === 0) {
      const rest = this.#buffer.takeRest();
      if (rest === undefined) throw new EndOfInputError();
      return rest;
    }
    this.#buffer.push(this.source.isTerminal ? loadDecoding().withoutSequences(bytes) : bytes);
    const line = this.#buffer.takeLine(single);
    // What was typed ahead may be meant for a masked read, which takes keys and not lines.
    if (line !== undefined && this.source.isTerminal) this.source.unread(this.#buffer.takeBytes());
    return line;
  }

  /** With `single`, no byte past the line is taken. */
  read({ timeout }: ReadOptions, single: boolean, masking: boolean): string {
    const deadline = timeout === undefined ? undefined : now() + timeout;
    let line = this.#buffer.takeLine(single);
    while (line === undefined) {
      const request = { timeout: deadline && deadline - now(), single: this.#isBytewise(single) };
      const hints = this.#hints && (request.timeout ?? Infinity) > SILENCE;
      const bytes = this.source.read(hints ? { ...request, timeout: SILENCE } : request);
      if (hints && !bytes) giveHint();
      else line = this.#accept(bytes, single, masking);
    }
    return line;
  }

  /** A line that needs no waiting. */
  takeReady(single: boolean): string | undefined {
    return this.#buffer.takeLine(single);
  }

  async readAsync(signal: AbortSignal, single: boolean, masking: boolean): Promise<string> {
    let line = this.#buffer.takeLine(single);
    while (line === undefined) {
      const timer = this.#hints ? setTimeout(giveHint, SILENCE).unref() : undefined;
      const waiting = this.source.readAsync({ signal, single: this.#isBytewise(single) });
      line = this.#accept(
        await (timer ? waiting.finally(() => clearTimeout(timer)) : waiting),
        single,
        masking,
        signal,
      );
    }
    return line;
  }
}

const readers = new WeakMap<ByteSource, LineReader>();

/** One reader for each source, so that what it has read ahead outlives a terminal. */
export function linesOf(source: ByteSource): LineReader {
  const reader = readers.get(source) ?? new LineReader(source);
  readers.set(source, reader);
  return reader;
}
