import type { Readable } from "node:stream";
import { ConfigurationError } from "../../core/index.js";
import { type ByteRequest, ByteSource, type Bytes } from "./byte-source.js";

const toBytes = (chunk: Uint8Array | string): Buffer => (Buffer.isBuffer(chunk) ? chunk : Buffer.from(chunk));

/** What a stream has already buffered. */
export function takeBuffered(stream: Readable): Bytes {
  const chunk = stream.read();
  return chunk === null ? undefined : toBytes(chunk);
}

/** Lets a stream flow until it gives something, and then pauses it, so that it neither holds the process nor reads on. */
export async function takeNext(stream: Readable, queue: Buffer[], signal: AbortSignal | undefined): Promise<Bytes> {
  if (stream.errored) throw stream.errored;
  if (stream.readableEnded || stream.destroyed) return Buffer.alloc(0);
  if (signal?.aborted) return undefined;
  const wasFlowing = stream.readableFlowing;
  let wake = (): void => {};
  let fail = (_error: Error): void => {};
  const woken = new Promise<void>((resolve, reject) => {
    wake = resolve;
    fail = reject;
  });
  const keep = (chunk: Uint8Array | string): void => {
    if (chunk.length === 0) return;
    queue.push(toBytes(chunk));
    wake();
  };
  stream.on("data", keep).on("end", wake).on("close", wake).on("error", fail).resume();
  signal?.addEventListener("abort", wake);
  try {
    await woken;
  } finally {
    // Pausing inside the data event would not last: the stream asks for more on the next tick.
    if (!wasFlowing) stream.pause();
    stream.off("data", keep).off("end", wake).off("close", wake).off("error", fail);
    signal?.removeEventListener("abort", wake);
    // stdin stops on the next tick, which would cancel a read that the program began before then.
    await new Promise((resolve) => process.nextTick(resolve));
    // A wait that ended in the tick of its start leaves a `resume` behind, which has started the reading again.
    if (!wasFlowing && !stream.readableFlowing) stream.pause();
    // A stream that was paused on purpose does not start for a new listener, as an untouched one does.
    if (wasFlowing === null && !stream.readableFlowing) Reflect.set(stream, "readableFlowing", null);
  }
  if (signal?.aborted) return undefined;
  return queue.shift() ?? Buffer.alloc(0);
}

/** Reads a stream that has no descriptor of its own to block on. */
class StreamSource extends ByteSource {
  readonly #stream: Readable & { readonly writableEnded?: boolean };

  constructor(stream: Readable) {
    super();
    this.#stream = stream;
  }

  protected wait({ timeout }: ByteRequest): Bytes {
    const stream = this.#stream;
    const buffered = takeBuffered(stream);
    if (buffered) return buffered;
    if (stream.readableEnded || stream.writableEnded || stream.destroyed) return Buffer.alloc(0);
    if (timeout === 0) return undefined;
    throw new ConfigurationError("A blocking read cannot wait for a stream. Use the async form, or give a descriptor.");
  }

  protected waitAsync({ signal }: ByteRequest): Promise<Bytes> {
    return takeNext(this.#stream, this.queue, signal);
  }
}

const sources = new WeakMap<Readable, ByteSource>();

export function sourceOfStream(stream: Readable): ByteSource {
  const source = sources.get(stream) ?? new StreamSource(stream);
  sources.set(stream, source);
  return source;
}
