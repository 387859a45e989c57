import type { TextDecoder as Decoder } from "node:util";
import { InputTooLongError, MAX_INPUT_LENGTH } from "../../core/index.js";
import { decodeLine, detectUtf16 } from "../encoding/decode.js";
import { namedEncoding } from "../encoding/named-encoding.js";

const LF = 10;
const CR = 13;
const SHORT_LINE = 8;
// The most of a line that is read a byte at a time, each of which costs a system call.
const MAX_BYTEWISE_LENGTH = 256 * 1024;

/** Cuts bytes into lines, however they were split into chunks. */
export class LineBuffer {
  #bytes: Buffer = Buffer.alloc(0);
  #start = 0;
  #scanned = 0;
  #end = 0;
  /** `undefined` until two bytes have told the encoding, and `null` for any but UTF-16. */
  #utf16: Decoder | null | undefined;
  #encoding: string | undefined;
  #afterCr = false;
  #skipping = false;
  /** Whether the line that has begun to arrive is too long to be read a byte at a time. */
  isOverlong = false;

  /** A keyboard sends no byte-order mark, and its zero is a key. */
  constructor(mayBeUtf16: boolean) {
    if (!mayBeUtf16) this.#utf16 = null;
  }

  push(chunk: Buffer): void {
    this.#append(this.#utf16 ? Buffer.from(this.#utf16.decode(chunk, { stream: true })) : chunk);
    if (this.#utf16 !== undefined || this.#end - this.#start < 2) return;
    const utf16 = detectUtf16(this.#bytes[this.#start], this.#bytes[this.#start + 1]);
    this.#utf16 = utf16 ? new TextDecoder(utf16) : null;
    if (utf16) this.push(this.takeBytes());
  }

  #append(chunk: Buffer): void {
    if (this.#end + chunk.length > this.#bytes.length) {
      const kept = this.#end - this.#start;
      const needed = kept + chunk.length;
      const room = needed * 2 > this.#bytes.length ? Buffer.allocUnsafe(needed * 2) : this.#bytes;
      this.#bytes.copy(room, 0, this.#start, this.#end);
      this.#bytes = room;
      this.#scanned -= this.#start;
      this.#start = 0;
      this.#end = kept;
    }
    this.#end += chunk.copy(this.#bytes, this.#end);
  }

  /**
   * The next whole line, if there is one. LF and CRLF end a line. So does a lone CR, unless `waitForLf`: a reader that
   * must leave the rest of the input to others cannot leave half a line end there. Such a reader also refuses an
   * overlong line if it took some of that rest with it.
   */
  takeLine(waitForLf = false): string | undefined {
    const bytes = this.#bytes;
    const end = this.#end;
    for (let at = this.#scanned; at < end; at++) {
      const byte = bytes[at];
      const endsCrLf = this.#afterCr && byte === LF;
      this.#afterCr = byte === CR && !waitForLf;
      if (byte !== LF && !this.#afterCr) {
        // A byte above CR ends no line, so a run of them is spared the checks above.
        while (at + 1 < end && (bytes[at + 1] as number) > CR) at++;
        continue;
      }
      const start = this.#start;
      this.#start = this.#scanned = at + 1;
      if (endsCrLf) continue;
      const hasReadPast = waitForLf && this.isOverlong && at + 1 < this.#end;
      const limit = hasReadPast ? MAX_BYTEWISE_LENGTH : MAX_INPUT_LENGTH;
      this.isOverlong = false;
      if (!this.#skipping) return this.#decode(start, at > start && bytes[at - 1] === CR ? at - 1 : at, limit);
      this.#skipping = false;
    }
    this.#scanned = this.#end;
    this.isOverlong ||= this.#end - this.#start > MAX_BYTEWISE_LENGTH + 1;
    if (this.#end - this.#start <= MAX_INPUT_LENGTH + 1) return undefined;
    // The rest of this line must not become the next answer.
    this.#start = this.#end;
    this.#skipping = true;
    throw new InputTooLongError();
  }

  get hasLine(): boolean {
    // The first line end may be that of a line which is being skipped.
    let wanted = this.#skipping ? 2 : 1;
    const bytes = this.#bytes;
    for (let at = this.#start + Number(this.#afterCr), end = this.#end; at < end; at++) {
      if (bytes[at] === LF && --wanted === 0) return true;
    }
    return false;
  }

  /** Drops the line that has begun to arrive, if one has, with all that is still to come of it. */
  skipStartedLine(): void {
    this.#skipping ||= this.#end > this.#start;
  }

  #decode(start: number, end: number, limit = MAX_INPUT_LENGTH): string {
    if (end - start > limit) throw new InputTooLongError("length", limit);
    // For a few ASCII bytes this is quicker than a call into Node.
    const bytes = this.#bytes;
    let text = "";
    for (let at = start; at < end; at++) {
      const byte = bytes[at] as number;
      if (byte > 0x7f || end - start > SHORT_LINE) return this.#decodeAny(bytes.subarray(start, end));
      text += String.fromCharCode(byte);
    }
    return text;
  }

  #decodeAny(line: Buffer): string {
    this.#encoding ??= namedEncoding();
    // UTF-16 became UTF-8 on its way in.
    return this.#utf16 ? line.toString() : decodeLine(line, this.#encoding);
  }

  /** At the end of input: a last line that has no line end. A byte-order mark alone is none. */
  takeRest(): string | undefined {
    const start = this.#start;
    const skipped = this.#skipping;
    this.#start = this.#scanned = this.#end;
    this.#skipping = this.isOverlong = false;
    return (!skipped && this.#decode(start, this.#end)) || undefined;
  }

  /** Empties the buffer, and gives what follows the last line's end, unless that is the rest of a dropped line. */
  takeUnused(): Buffer {
    if (this.#skipping) return Buffer.alloc(0);
    const rest = this.takeBytes();
    const endsCrLf = this.#afterCr && rest[0] === LF;
    this.#afterCr &&= rest.length === 0;
    return rest.subarray(Number(endsCrLf));
  }

  /** Empties the buffer, and gives what was in it. */
  takeBytes(): Buffer {
    const rest = Buffer.from(this.#bytes.subarray(this.#start, this.#end));
    this.#start = this.#scanned = this.#end = 0;
    this.isOverlong = false;
    return rest;
  }
}
