import { MAX_INPUT_LENGTH } from "../../core/index.js";
import { graphemes } from "../../format/index.js";
import { type Key, nameOfCharacter, nameOfSequence, withAlt } from "./key-names.js";

const ESC = 27;
const LF = 10;
const CR = 13;
export const PASTE_START = "\x1b[200~";
const PASTE_END = "\x1b[201~";
const LONGEST_SEQUENCE = 40;
const SEQUENCE = /^(\x1b)?\x1b[[O](\[|[0-?]*)([$@-~])?/;

const isControl = (byte: number): boolean => byte < 32 || byte === 127;
const named = (name: string): Key => ({ name, text: "" });

/** Where the last whole UTF-8 character before `end` ends. */
function wholeCharactersEnd(bytes: Buffer, start: number, end: number): number {
  for (let at = end - 1; at >= Math.max(start, end - 3); at--) {
    const byte = bytes[at] as number;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return end - at < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? at : end;
  }
  return end;
}

/** Turns a terminal's bytes into keys, however they were split between reads. */
export class KeyParser {
  #bytes: Buffer = Buffer.alloc(0);
  #at = 0;
  #afterCr = false;
  #paste: string | undefined;

  push(chunk: Buffer): void {
    this.#bytes = this.#at < this.#bytes.length ? Buffer.concat([this.#bytes.subarray(this.#at), chunk]) : chunk;
    this.#at = 0;
  }

  /** What is left unfinished when `next` gives nothing, if only silence can finish it. */
  get unfinished(): "escape" | "paste" | undefined {
    if (this.#paste !== undefined) return "paste";
    return this.#bytes[this.#at] === ESC ? "escape" : undefined;
  }

  /** After a silence: the Escape key itself, or a paste whose end got lost. */
  finish(): Key {
    const rest = this.takeBytes().toString();
    const text = this.#paste;
    this.#paste = undefined;
    if (text !== undefined) return { name: "paste", text };
    return named(
      /^\x1b+$/.test(rest) ? "escape" : rest.length === 2 ? withAlt(nameOfCharacter(rest.slice(1))) : "unknown",
    );
  }

  /** Empties the parser, and gives the bytes that no key has used. */
  takeBytes(): Buffer {
    this.#skipLf();
    const rest = this.#bytes.subarray(this.#at);
    this.#at = this.#bytes.length;
    return rest;
  }

  #skipLf(): void {
    if (this.#at === this.#bytes.length) return;
    if (this.#afterCr && this.#bytes[this.#at] === LF) this.#at++;
    this.#afterCr = false;
  }

  /** The next whole key. Typed text comes in runs, or one grapheme at a time if `single`. */
  next(single: boolean): Key | undefined {
    if (this.#paste !== undefined) return this.#continuePaste(this.#paste);
    this.#skipLf();
    const byte = this.#bytes[this.#at];
    if (byte === undefined) return undefined;
    if (byte === ESC) return this.#escape();
    if (!isControl(byte)) return this.#text(this.#at, single);
    this.#at++;
    this.#afterCr = byte === CR;
    return named(nameOfCharacter(String.fromCharCode(byte)));
  }

  #text(start: number, single: boolean): Key | undefined {
    const bytes = this.#bytes;
    const limit = single ? Math.min(bytes.length, start + LONGEST_SEQUENCE) : bytes.length;
    let end = start;
    while (end < limit && !isControl(bytes[end] as number)) end++;
    if (end === limit) end = wholeCharactersEnd(bytes, start, end);
    if (end === start) return undefined;
    const run = bytes.toString("utf8", start, end);
    if (!single) {
      this.#at = end;
      return { name: "text", text: run };
    }
    // A replacement character stands for bytes of unknown number, so it is taken alone and as one.
    const text = run[0] === "\ufffd" ? "\ufffd" : (graphemes(run.split("\ufffd")[0] as string)[0] as string);
    const isGenuine = text !== "\ufffd" || bytes.toString("hex", start, start + 3) === "efbfbd";
    this.#at = start + (isGenuine ? Buffer.byteLength(text) : 1);
    return { name: "text", text };
  }

  #escape(): Key | undefined {
    const ahead = this.#bytes.toString("latin1", this.#at, this.#at + LONGEST_SEQUENCE);
    if (ahead.startsWith(PASTE_START)) {
      this.#at += PASTE_START.length;
      return this.#continuePaste("");
    }
    const [sequence, alt, parameters = "", final] = SEQUENCE.exec(ahead) ?? [];
    if (sequence !== undefined) {
      if (!final && sequence === ahead && ahead.length < LONGEST_SEQUENCE) return undefined;
      const name = final ? nameOfSequence(parameters, final) : "unknown";
      // Escape, and then a paste.
      this.#at += alt && name === "unknown" ? 1 : sequence.length;
      return named(alt ? (name === "unknown" ? "escape" : withAlt(name)) : name);
    }
    const second = ahead.charCodeAt(1);
    if (ahead === "\x1b" || ahead === "\x1b\x1b") return undefined;
    // Only ASCII takes Alt, and Ctrl+C must interrupt even straight after Escape.
    const isAlt = second < 128 && second !== ESC && second !== 3;
    this.#at += isAlt ? 2 : 1;
    return named(isAlt ? withAlt(nameOfCharacter(ahead[1] as string)) : "escape");
  }

  #continuePaste(earlier: string): Key | undefined {
    const bytes = this.#bytes;
    const found = bytes.indexOf(PASTE_END, this.#at);
    const safeEnd = Math.max(this.#at, bytes.length - PASTE_END.length + 1);
    const lastEscape = bytes.indexOf(ESC, safeEnd);
    const end = found >= 0 ? found : wholeCharactersEnd(bytes, this.#at, lastEscape >= 0 ? lastEscape : bytes.length);
    // Past the limit the rest is dropped, and what was kept is long enough to be refused.
    const text = earlier.length > MAX_INPUT_LENGTH ? earlier : earlier + bytes.toString("utf8", this.#at, end);
    this.#at = found >= 0 ? found + PASTE_END.length : end;
    this.#paste = found >= 0 ? undefined : text;
    return found >= 0 ? { name: "paste", text } : undefined;
  }
}
