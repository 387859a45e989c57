import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import { now } from "../../core/index.js";
import { type ByteRequest, ByteSource, type Bytes } from "../io/byte-source.js";

// Text and not a file, so that it survives a user's bundler.
const WORKER = `
const { fd, port, posted } = require("node:worker_threads").workerData;
const post = (message) => {
  port.postMessage(message);
  Atomics.add(posted, 0, 1);
  Atomics.notify(posted, 0);
};
const buffer = Buffer.alloc(65536);
const callback = (size) => post(new Uint8Array(buffer.subarray(0, size)));
let stream;
port.on("message", (raw) => {
  try {
    stream ??= new (require("node:tty").ReadStream)(fd, { onread: { buffer, callback } })
      .on("end", () => post(new Uint8Array(0)))
      .on("error", () => post(new Uint8Array(0)));
    if (raw) stream.setRawMode(true).resume();
    else stream.pause().setRawMode(false);
    post("");
  } catch (error) {
    post(String(error));
  }
});`;
const START_TIMEOUT = 30_000;

/**
 * The keyboard on Windows, where a blocking read of the console garbles text and drops the arrow keys. A worker reads
 * it, and only while raw mode is on, so that a child process gets the keys typed between two prompts.
 */
export class WorkerKeyboard extends ByteSource {
  readonly #port: MessagePort;
  readonly #posted = new Int32Array(new SharedArrayBuffer(4));

  constructor(fd: number) {
    super();
    const { port1, port2 } = new MessageChannel();
    const workerData = { fd, port: port2, posted: this.#posted };
    new Worker(WORKER, { eval: true, execArgv: [], workerData, transferList: [port2] }).unref();
    this.#port = port1;
  }

  /** Bytes, or the reply to a change of mode: empty, or what went wrong. */
  #receive(timeout = Number.POSITIVE_INFINITY): Uint8Array | string | undefined {
    const deadline = now() + timeout;
    for (;;) {
      const seen = Atomics.load(this.#posted, 0);
      const received = receiveMessageOnPort(this.#port);
      if (received || now() >= deadline) return received?.message;
      Atomics.wait(this.#posted, 0, seen, deadline - now());
    }
  }

  setRaw(raw: boolean): void {
    this.#port.postMessage(raw);
    for (let reply = this.#receive(START_TIMEOUT); reply !== ""; reply = this.#receive(START_TIMEOUT)) {
      if (typeof reply !== "object") throw new Error(`The keyboard cannot be read: ${reply ?? "no reply"}.`);
      this.queue.push(Buffer.from(reply));
    }
  }

  protected wait({ timeout }: ByteRequest): Bytes {
    const bytes = this.#receive(timeout);
    return bytes === undefined ? undefined : Buffer.from(bytes as Uint8Array);
  }

  protected waitAsync({ signal }: ByteRequest): Promise<Bytes> {
    return new Promise((resolve) => {
      const end = (bytes?: Uint8Array): void => {
        this.#port.off("message", end);
        signal?.removeEventListener("abort", abort);
        resolve(bytes && Buffer.from(bytes));
      };
      const abort = (): void => end();
      this.#port.on("message", end);
      signal?.addEventListener("abort", abort);
      if (signal?.aborted) abort();
    });
  }
}
