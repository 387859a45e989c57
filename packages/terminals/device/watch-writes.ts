import type { OutputWatcher } from "./device.js";

type Write = (this: unknown, chunk: string | Uint8Array, ...rest: unknown[]) => boolean;

/** Routes a stream's writes through a watcher, until the returned function is called. */
export function watchWrites(stream: NodeJS.WriteStream, watcher: OutputWatcher): () => void {
  const original = stream.write as Write;
  let watching = true;
  const watched: Write = function write(chunk, ...rest) {
    if (!watching || (typeof chunk !== "string" && !(chunk instanceof Uint8Array))) {
      return original.call(this, chunk, ...rest);
    }
    let accepted = true;
    watcher(typeof chunk === "string" ? chunk : Buffer.from(chunk).toString(), () => {
      accepted = original.call(this, chunk, ...rest);
    });
    return accepted;
  };
  stream.write = watched as typeof stream.write;
  return () => {
    watching = false;
    // Someone else may have wrapped ours since.
    if (stream.write === watched) stream.write = original as typeof stream.write;
  };
}
