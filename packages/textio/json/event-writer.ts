import { mayPatch, type OutputStream, openOutput, statOf, watchChildren, watchWrites } from "../../terminals/index.js";
import { unicodeEscape } from "../unicode-escape.js";

// JSON allows these in a string, but some callers end a line at them, and a terminal obeys them.
const UNSAFE = /[\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

/** Knows whether others may have left a line unfinished on stdout or stderr. */
class SharedLine {
  #isOpen = false;
  readonly #children: ReturnType<typeof watchChildren>;

  constructor(fd: 1 | 2) {
    const own = statOf(fd);
    const isSame = (other: number): boolean => {
      const stats = statOf(other);
      return other === fd || (!!own?.ino && own.ino === stats?.ino && own.dev === stats.dev);
    };
    for (const stream of [process.stdout, process.stderr].filter((_, at) => isSame(at + 1))) {
      // Nobody saw how the earlier output ended.
      this.#isOpen ||= stream.bytesWritten > 0 || (!!own?.isFile() && own.size > 0);
      watchWrites(stream, (text, write) => {
        if (text !== "") this.#isOpen = !text.endsWith("\n");
        write();
      });
    }
    const ended = (prints: boolean): void => {
      this.#isOpen ||= prints;
    };
    this.#children = watchChildren({ ended }, isSame);
  }

  /** Whether an event must start with a line break. The event then ends its own line. */
  takeOver(): boolean {
    const wasOpen = this.#isOpen || this.#children.isAnyPrinting || !mayPatch();
    this.#isOpen = false;
    return wasOpen;
  }
}

const sharedLines = new Map<number, SharedLine>();

function sharedLineOf(target: number | OutputStream): SharedLine | undefined {
  const fd = typeof target === "number" ? target : (target as { fd?: unknown }).fd;
  if (fd !== 1 && fd !== 2) return undefined;
  if (!sharedLines.has(fd)) sharedLines.set(fd, new SharedLine(fd));
  return sharedLines.get(fd);
}

export type WriteEvent = (event: string, fields: object) => void;

/** Gives the function that writes an event as a line of its own. */
export function eventWriter(target: number | OutputStream): WriteEvent {
  const output = openOutput(target);
  const shared = sharedLineOf(target);
  return (event, fields) => {
    const json = JSON.stringify({ textio: 1, event, ...fields }).replace(UNSAFE, unicodeEscape);
    output.write(`${shared?.takeOver() ? "\n" : ""}${json}\n`);
  };
}
