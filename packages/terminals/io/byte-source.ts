/** What to take from a source. */
export interface ByteRequest {
  /** For a blocking read: the most milliseconds to wait. */
  readonly timeout?: number | undefined;
  /** For an async read: stops the wait. */
  readonly signal?: AbortSignal | undefined;
  /** Takes one byte, and leaves the rest to other processes. */
  readonly single?: boolean | undefined;
}

/** Bytes, an empty buffer at the end of input, or `undefined` if the wait was given up. */
export type Bytes = Buffer | undefined;

/** One input, whose blocking and async reads take from the same queue. */
export abstract class ByteSource {
  readonly isTerminal: boolean = false;
  protected readonly queue: Buffer[] = [];

  #lastTurn: Promise<unknown> | undefined;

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

  /** Runs an async read after those of other terminals, because two at once would both get the same bytes. */
  inTurn<T>(read: () => Promise<T>): Promise<T> {
    const result = this.#lastTurn ? this.#lastTurn.then(read) : read();
    const free = (): void => {
      if (this.#lastTurn === turn) this.#lastTurn = undefined;
    };
    const turn = result.then(free, free);
    this.#lastTurn = turn;
    return result;
  }

  /** Gives back what a reader took beyond its answer. */
  unread(bytes: Buffer): void {
    if (bytes.length > 0) this.queue.unshift(bytes);
  }
}
