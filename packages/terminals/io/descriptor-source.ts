import { readSync } from "node:fs";
import type { Socket } from "node:net";
import { ConfigurationError, now } from "../../core/index.js";
import { stdinHandle, takeBeforeStream } from "../process/process-stdin.js";
import { type ByteRequest, ByteSource, type Bytes } from "./byte-source.js";
import { codeOf, isTerminal, openNonBlockingTwin, setBlocking, statOf } from "./descriptors.js";
import { pauseBefore, sleep } from "./sleep.js";
import { loadStreamSource } from "./stream-source.lazy.js";

const LF = 10;
const CHUNK_SIZE = 64 * 1024;
// Windows reports a closed pipe as EOF, and a terminal that has hung up gives EIO.
const END_CODES = ["EOF", "EIO", "EBADF", "ECONNRESET"];

function unreadable(cause: unknown): Error {
  const reason = codeOf(cause) === "EISDIR" ? "it is a directory" : (cause as Error).message;
  return new ConfigurationError(`The input cannot be read: ${reason}.`, { cause });
}

/** Reads a file, a pipe, a socket or a POSIX terminal. */
export class DescriptorSource extends ByteSource {
  readonly fd: number;
  override readonly isTerminal: boolean;
  readonly isPipe: boolean;
  /** Whether anything has come from the descriptor. */
  hasSpoken = false;
  readonly #canWait: boolean;
  readonly #twin: number | undefined;
  readonly #scratch = Buffer.allocUnsafe(CHUNK_SIZE);
  #stream: Socket | undefined;
  #hasFlowed = false;
  #isWaiting = false;

  constructor(fd: number) {
    super();
    this.fd = fd;
    this.isTerminal = isTerminal(fd);
    const stat = statOf(fd);
    const isPipe = process.platform === "win32" ? stat?.isFile() === false : stat?.isFIFO() || stat?.isSocket();
    this.isPipe = isPipe === true && !this.isTerminal;
    this.#canWait = this.isTerminal || this.isPipe;
    this.#twin = this.#canWait ? openNonBlockingTwin(fd, this.isTerminal) : undefined;
  }

  /** Whether `process.stdin` is over the same descriptor, which it is not in a worker thread. */
  get isStdin(): boolean {
    return this.fd === 0 && process.stdin.fd === 0;
  }

  /** Node's stream over the descriptor. Making it turns the descriptor non-blocking. */
  get stream(): Socket {
    // On a terminal, a stream of our own keeps the keys and the mode out of other libraries' reach.
    this.#stream ??= this.isStdin && !(this.isTerminal && stdinHandle()) ? process.stdin : this.#openStream();
    // A terminal outlives its stream, which ends for good at Ctrl+D and then silently ignores a change of mode.
    const hasEnded = this.#stream.destroyed || this.#stream.readableEnded;
    if (hasEnded && this.isTerminal && isTerminal(this.fd)) this.#stream = this.#openStream();
    return this.#stream;
  }

  #openStream(): Socket {
    if (!this.isTerminal) {
      // It never reads, because it would close the program's descriptor at the end of input.
      return new (process.getBuiltinModule("node:net").Socket)({ fd: this.fd, readable: false, writable: false });
    }
    // Only with `onread` does `pause()` stop the reading at once, which leaves the next key to a child process.
    const callback = (size: number): boolean => stream.emit("data", Buffer.from(this.#scratch.subarray(0, size)));
    const options = { onread: { buffer: this.#scratch, callback } };
    const stream = new (process.getBuiltinModule("node:tty").ReadStream)(this.fd, options as object);
    return stream;
  }

  /** Gives `undefined` if the descriptor does not block and has nothing yet. */
  #readNow(single: boolean | undefined, fd = this.fd): Bytes {
    const scratch = this.#scratch;
    let size = 0;
    try {
      let count: number;
      do {
        count = readSync(fd, scratch, size, single ? 1 : CHUNK_SIZE, null);
        size += count;
        // In UTF-16, a line may end with a zero.
      } while (single && count > 0 && size < CHUNK_SIZE && scratch[size - 1] !== LF && scratch[size - 1] !== 0);
    } catch (error) {
      const code = codeOf(error) ?? "";
      if (code === "EAGAIN" || code === "EINTR") {
        if (size === 0) return undefined;
      } else if (!END_CODES.includes(code)) throw unreadable(error);
    }
    this.hasSpoken ||= size > 0;
    return Buffer.from(scratch.subarray(0, size));
  }

  #poll(single: boolean | undefined): Bytes {
    if (this.#twin !== undefined) return this.#readNow(single, this.#twin);
    // Starting a child process turns an inherited descriptor blocking again.
    if (this.#canWait && process.platform !== "win32") setBlocking(this.stream, false);
    return this.#readNow(single);
  }

  #block(single: boolean | undefined): Bytes {
    // A read that finds nothing costs an exception, and a keyboard seldom has a key waiting.
    const ready = this.isTerminal && this.#stream ? undefined : this.#readNow(single);
    if (ready || !setBlocking(this.stream, true)) return ready ?? this.#readNow(single);
    try {
      return this.#readNow(single);
    } finally {
      setBlocking(this.stream, false);
    }
  }

  #leftInStream(): Bytes {
    return this.#hasFlowed && this.stream.readableLength > 0 ? loadStreamSource().takeBuffered(this.stream) : undefined;
  }

  protected wait({ timeout, single }: ByteRequest): Bytes {
    // The first look at the clock loads a module of Node's.
    if (timeout === 0) return this.#leftInStream() ?? this.#poll(single);
    const deadline = timeout === undefined ? undefined : now() + timeout;
    for (let attempt = 0; ; attempt++) {
      const bytes = this.#leftInStream() ?? (deadline === undefined ? this.#block(single) : this.#poll(single));
      if (bytes) return bytes;
      const left = deadline === undefined ? Number.POSITIVE_INFINITY : deadline - now();
      if (left <= 0) return undefined;
      sleep(Math.min(left, pauseBefore(attempt)));
    }
  }

  /** What was read past the last answer is the program's once it listens to stdin. */
  readonly #handOver = (event: string | symbol): void => {
    if ((event !== "data" && event !== "readable") || this.#isWaiting || this.stream.readableEnded) return;
    const rest = Buffer.concat([this.takeReadAhead?.() ?? Buffer.alloc(0), ...this.queue.splice(0)]);
    if (rest.length > 0) this.stream.unshift(rest);
  };

  async #awaitStream(signal: AbortSignal | undefined): Promise<Bytes> {
    const { stream, queue } = this;
    if (!this.#hasFlowed && this.isPipe) stream.on("newListener", this.#handOver);
    this.#hasFlowed = this.#isWaiting = true;
    if (process.platform !== "win32") setBlocking(stream, false);
    const handle = this.isPipe && stream.readable && stream.readableLength === 0 ? stdinHandle() : undefined;
    if (!handle && !stream.destroyed) stream.ref?.();
    try {
      const bytes = await (handle
        ? takeBeforeStream(handle, queue, signal)
        : loadStreamSource().takeNext(stream, queue, signal));
      this.hasSpoken ||= Boolean(bytes?.length);
      return bytes;
    } catch (error) {
      if (END_CODES.includes(codeOf(error) ?? "")) return Buffer.alloc(0);
      throw unreadable(error);
    } finally {
      this.#isWaiting = false;
    }
  }

  protected async waitAsync({ signal, single }: ByteRequest): Promise<Bytes> {
    if (!this.#canWait) return this.#readNow(single);
    const streams = this.isTerminal || (this.fd === 0 && !single && this.stream === process.stdin);
    if (streams && this.#twin === undefined) return this.#awaitStream(signal);
    for (let attempt = 0; !signal?.aborted; attempt++) {
      const bytes = this.#leftInStream() ?? this.#poll(single);
      if (bytes) return bytes;
      await new Promise((resolve) => setTimeout(resolve, pauseBefore(attempt)));
    }
    return undefined;
  }
}

const shared = new Map<string, DescriptorSource>();

/** Terminals share the source of stdin or of a pipe, so that none loses what another has read ahead. */
export function sourceOf(fd: number): DescriptorSource {
  const stat = fd === 0 ? undefined : statOf(fd);
  // A file may have been opened again under the same number, and would then start with stale lines.
  if (fd !== 0 && !stat?.isFIFO() && !stat?.isSocket()) return new DescriptorSource(fd);
  const key = `${fd} ${stat?.ino}`;
  const source = shared.get(key) ?? new DescriptorSource(fd);
  shared.set(key, source);
  return source;
}
