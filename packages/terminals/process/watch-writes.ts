import type { OutputWatcher } from "../device/device.js";
import { patch } from "./patch.js";

type Write = (this: unknown, chunk: unknown, ...rest: unknown[]) => boolean;

/** Routes a stream's writes through a watcher, until the returned function is called. */
export function watchWrites(stream: NodeJS.WriteStream, watcher: OutputWatcher): () => void {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  function textOf(chunk: string | Uint8Array, encoding: unknown): string {
    const isEncoded = typeof encoding === "string" && !/^utf-?8$/i.test(encoding);
    if (typeof chunk === "string" && !isEncoded) return chunk;
    const bytes = typeof chunk === "string" ? Buffer.from(chunk, encoding as BufferEncoding) : chunk;
    decoder ??= new TextDecoder();
    return decoder.decode(bytes, { stream: true });
  }
  return patch<Write>(
    stream,
    "write",
    (original) =>
      function write(chunk, ...rest) {
        if (typeof chunk !== "string" && !(chunk instanceof Uint8Array)) return original.call(this, chunk, ...rest);
        const text = textOf(chunk, rest[0]);
        let accepted = true;
        const letThrough = (): void => {
          accepted = original.call(this, chunk, ...rest);
        };
        watcher(text, letThrough, typeof chunk !== "string" && endsInCharacter(chunk, text));
        return accepted;
      },
  );
}

/** Whether the decoder has kept the last bytes back, as the start of a character. */
function endsInCharacter(bytes: Uint8Array, text: string): boolean {
  if ((bytes.at(-1) ?? 0) < 0x80) return false;
  const last = Buffer.from([...text.slice(-2)].at(-1) ?? "");
  return last.length === 0 || !last.equals(bytes.subarray(-last.length));
}
