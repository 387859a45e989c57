import { type ByteRequest, ByteSource, type Bytes } from "../terminals/index.js";

// Well below what the terminal takes for a flood, so that it draws after every chunk.
const CHUNK_SIZE = 128;

/** Keys, and calls between them, handed over one at a time whenever the terminal waits. */
export class KeyScript extends ByteSource {
  readonly #steps: (Buffer | (() => void))[] = [];
  #wake: (() => void) | undefined;

  add(step: string | (() => void)): void {
    if (typeof step === "function") this.#steps.push(step);
    else {
      const bytes = Buffer.from(step);
      for (let at = 0; at < bytes.length; at += CHUNK_SIZE) this.#steps.push(bytes.subarray(at, at + CHUNK_SIZE));
    }
    this.#wake?.();
  }

  /** Every wait from here on meets the end of input. */
  end(): void {
    this.#steps.push(Buffer.alloc(0));
    this.#wake?.();
  }

  #next(): Bytes {
    while (typeof this.#steps[0] === "function") (this.#steps.shift() as () => void)();
    return this.#steps[0]?.length === 0 ? this.#steps[0] : (this.#steps.shift() as Bytes);
  }

  protected wait({ timeout }: ByteRequest): Bytes {
    // Nothing is typed ahead of a prompt, and nothing more can come while the thread blocks.
    if (timeout === 0) return undefined;
    return this.#next() ?? (timeout === undefined ? Buffer.alloc(0) : undefined);
  }

  protected async waitAsync({ signal }: ByteRequest): Promise<Bytes> {
    const wake = (): void => this.#wake?.();
    signal?.addEventListener("abort", wake);
    try {
      while (!signal?.aborted) {
        const bytes = this.#next();
        if (bytes) return bytes;
        await new Promise<void>((resolve) => {
          this.#wake = resolve;
        });
      }
      return undefined;
    } finally {
      signal?.removeEventListener("abort", wake);
    }
  }
}
