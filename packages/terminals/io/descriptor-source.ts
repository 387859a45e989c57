import { readSync } from "node:fs";
import type { Socket } from "node:net";
import { now } from "../../core/index.js";
import { type ByteRequest, ByteSource, type Bytes } from "./byte-source.js";
import { codeOf, isTerminal, openNonBlockingTwin, setBlocking, statOf } from "./descriptors.js";
import { pauseBefore, sleep } from "./sleep.js";
import { takeBuffered, takeNext } from "./stream-source.js";

const CHUNK_SIZE = 64 * 1024;
// Windows reports a closed pipe as EOF, and a terminal that has hung up gives EIO.
const END_CODES = ["EOF", "EIO", "EBADF", "ECONNRESET"];

/** Reads a file, a pipe, a socket or a POSIX terminal. */
export class DescriptorSource extends ByteSource {
  readonly fd: number;
  override readonly isTerminal: boolean;
  readonly #canWait: boolean;
  readonly #twin: number | undefined;
  readonly #scratch = Buffer.allocUnsafe(CHUNK_SIZE);
  #stream: Socket | undefined;
  #hasFlowed = false;

  constructor(fd: number) {
    super();
    this.fd = fd;
    this.isTerminal = isTerminal(fd);
    const stat = statOf(fd);
    const isPipe = process.platform === "win32" ? stat?.isFile() === false : stat?.isFIFO() || stat?.isSocket();
    this.#canWait = this.isTerminal || isPipe === true;
    this.#twin = this.#canWait ? openNonBlockingTwin(fd, this.isTerminal) : undefined;
  }

  /** Node's stream over the descriptor. Making it turns the descriptor non-blocking. */
  get stream(): Socket {
    // In a worker thread, process.stdin is not over the descriptor.
    this.#stream ??= this.fd === 0 && process.stdin.fd === 0 ? process.stdin : this.#openStream();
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
    try {
      const size = readSync(fd, this.#scratch, 0, single ? 1 : CHUNK_SIZE, null);
      return Buffer.from(this.#scratch.subarray(0, size));
    } catch (error) {
      if (codeOf(error) === "EAGAIN" || codeOf(error) === "EINTR") return undefined;
      if (END_CODES.includes(codeOf(error) ?? "")) return Buffer.alloc(0);
      throw error;
    }
  }

  #poll(single: boolean | undefined): Bytes {
    if (this.#twin !== undefined) return this.#readNow(single, this.#twin);
    // Starting a child process turns an inherited descriptor blocking again.
    if (this.#canWait && process.platform !== "win32") setBlocking(this.stream, false);
    return this.#readNow(single);
  }

  #block(single: boolean | undefined): Bytes {
    const ready = this.#readNow(single);
    if (ready || !setBlocking(this.stream, true)) return ready;
    try {
      return this.#readNow(single);
    } finally {
      setBlocking(this.stream, false);
    }
  }

  #leftInStream(): Bytes {
    return this.#hasFlowed && this.stream.readableLength > 0 ? takeBuffered(this.stream) : undefined;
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

  protected async waitAsync({ signal, single }: ByteRequest): Promise<Bytes> {
    if (!this.#canWait) return this.#readNow(single);
    const streams = this.isTerminal || (this.fd === 0 && !single && this.stream === process.stdin);
    if (streams && this.#twin === undefined) {
      this.#hasFlowed = true;
      if (!this.stream.destroyed) this.stream.ref?.();
      if (process.platform !== "win32") setBlocking(this.stream, false);
      return takeNext(this.stream, this.queue, signal).catch((error) => {
        if (END_CODES.includes(codeOf(error) ?? "")) return Buffer.alloc(0);
        throw error;
      });
    }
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
