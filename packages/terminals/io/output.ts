import { Buffer } from "node:buffer";
import { writeSync } from "node:fs";
import { codeOf, isTerminal, setBlocking } from "./descriptors.js";
import { pauseBefore, sleep } from "./sleep.js";

/** What a terminal needs of a writable stream. */
export interface OutputStream {
  write(text: string): unknown;
  readonly isTTY?: boolean | undefined;
}

// The status of a process that SIGPIPE ended, which is how other programs leave `app | head -1`.
const BROKEN_PIPE_STATUS = 141;

/** Writes all of the text before it returns, even to a full pipe. */
function writeFully(fd: number, text: string): void {
  let rest: Buffer | undefined;
  for (let attempt = 0; ; ) {
    try {
      const written = rest ? writeSync(fd, rest) : writeSync(fd, text);
      if (written === (rest?.length ?? Buffer.byteLength(text))) return;
      rest = (rest ?? Buffer.from(text)).subarray(written);
      attempt = 0;
    } catch (error) {
      if (codeOf(error) !== "EAGAIN" && codeOf(error) !== "EINTR") throw error;
      sleep(pauseBefore(attempt++));
    }
  }
}

function standardOutput(stream: NodeJS.WriteStream, fd: number): OutputStream {
  // Node queues what a full pipe cannot take, and a blocking read never lets that queue drain.
  setBlocking(stream, true);
  // A Windows console takes text as UTF-16, which only the stream sends.
  if (process.platform === "win32" && stream.isTTY) return stream;
  return {
    isTTY: stream.isTTY,
    write(text) {
      if (stream.writableLength > 0) return stream.write(text);
      try {
        return writeFully(fd, text);
      } catch (error) {
        if (["EPIPE", "ECONNRESET", "EOF"].includes(codeOf(error) ?? "")) process.exit(BROKEN_PIPE_STATUS);
        // A terminal that has hung up takes no more text, and the next read reports it.
        if (codeOf(error) !== "EIO") throw error;
        return undefined;
      }
    },
  };
}

/** An output whose writes keep their order with those of `console.log`, also while the thread blocks. */
export function openOutput(target: number | OutputStream): OutputStream {
  const fd = typeof target === "number" ? target : (target as { fd?: unknown }).fd;
  if (fd === 1) return standardOutput(process.stdout, fd);
  if (fd === 2) return standardOutput(process.stderr, fd);
  if (typeof target !== "number") return target;
  return { isTTY: isTerminal(target), write: (text) => writeFully(target, text) };
}
