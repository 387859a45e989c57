import { Turns } from "../../core/index.js";

/** What to take from a source. */
export interface ByteRequest {
  /** For a blocking read: the most milliseconds to wait. */
  readonly timeout?: number | undefined;
  /** For an async read: stops the wait. */
  readonly signal?: AbortSignal | undefined;
  /** Takes no byte past a line end, and leaves the rest to other processes. */
  readonly single?: boolean | undefined;
}

/** Bytes, an empty buffer at the end of input, or `undefined` if the wait was given up. */
export type Bytes = Buffer | undefined;

/** One input, whose blocking and async reads take from the same queue. */
export abstract class ByteSource {
  readonly isTerminal: boolean = false;
  protected readonly queue: Buffer[] = [];

  /** Async reads of different terminals take turns, because two at once would both get the same bytes. */
  readonly turns: Turns = new Turns();
  /** Empties the buffer of whoever has read ahead, if the program turns to the input itself. */
  takeReadAhead: (() => Buffer) | undefined;

  protected abstract wait(request: ByteRequest): Bytes;

  protected abstract waitAsync(request: ByteRequest): Promise<Bytes>;

  get hasQueued(): boolean {
    return this.queue.length > 0;
  }

  read(request: ByteRequest): Bytes {
    return this.queue.shift() ?? this.wait(request);
  }

  async readAsync(request: ByteRequest): Promise<Bytes> {
    return this.queue.shift() ?? this.waitAsync(request);
  }

  /** Takes all that has arrived, up to about `limit` bytes. */
  takeWaiting(limit: number, timeout = 0): Buffer {
    const chunks: Buffer[] = [];
    for (let size = 0; size < limit; ) {
      const chunk = this.read({ timeout });
      if (!chunk?.length) break;
      chunks.push(chunk);
      size += chunk.length;
    }
    return Buffer.concat(chunks);
  }

  /** Gives back what a reader took beyond its answer. */
  unread(bytes: Buffer): void {
    if (bytes.length > 0) this.queue.unshift(bytes);
  }
}
