import { MAX_INPUT_LENGTH } from "../../core/index.js";
import { graphemes } from "../../format/index.js";
import { ALT, CTRL_C, type Key, keyOfControl, modified, named, nameOfCharacter, UNKNOWN } from "./key-names.js";
import { arrowAt, keyOfSequence } from "./sequence-keys.js";
import {
  c1At,
  characterEnd,
  ESC,
  isControl,
  LONGEST_KEY,
  type Sequence,
  scanSequence,
  startsAsReport,
} from "./sequences.js";

const LF = 10;
const CR = 13;
export const PASTE_START = "\x1b[200~";
const PASTE_END = "\x1b[201~";
const LONGEST_GRAPHEME = 40;
const ESCAPE = named("escape");

/** Silences, in milliseconds. */
const TIMEOUTS = {
  /** Longer than any between the bytes of one key, and shorter than any between two keys of a typist. */
  gap: 40,
  /** Makes an open sequence a key of its own, as in node:readline. */
  sequence: 460,
  /** The same for Escape, where it has a meaning. */
  wantedEscape: 60,
  /** Shows that what followed the start of a report was typed. */
  report: 1500,
  /** Ends the wait for the rest of a paste or a report. */
  lost: 5000,
};

/** The silence after which Escape is a key where it has a meaning. A network may stall in the middle of a sequence. */
export const escapeTimeout = (): number => (process.env.SSH_TTY ? TIMEOUTS.sequence : TIMEOUTS.wantedEscape);

/** What is known of the sequence that is still open. */
interface Open {
  /** After which of its bytes, counted from 1, the keyboard fell silent. */
  readonly gaps: Set<number>;
  /** How many of its bytes have been given out as a key. They stay, so that a late rest is still recognized. */
  given: number;
}

/** Where the last whole UTF-8 character before `end` ends. */
function wholeCharactersEnd(bytes: Buffer, start: number, end: number): number {
  for (let at = end - 1; at >= Math.max(start, end - 3); at--) {
    const byte = bytes[at] as number;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return end - at < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? at : end;
  }
  return end;
}

/**
 * Turns a terminal's bytes into keys, however they were split between reads. Escape, and Alt with some keys, start as
 * sequences do. Such bytes are held until the sequence is whole, or until a silence or a stray byte shows them as keys.
 */
export class KeyParser {
  #bytes: Buffer = Buffer.alloc(0);
  #at = 0;
  #afterCr = false;
  #paste: string | undefined;
  #open: Open | undefined;

  push(chunk: Buffer): void {
    this.#bytes = this.#held > 0 ? Buffer.concat([this.#bytes.subarray(this.#at), chunk]) : chunk;
    this.#at = 0;
  }

  get #held(): number {
    return this.#bytes.length - this.#at;
  }

  /** What is left unfinished when `next` gives nothing, if only silence can finish it. */
  get unfinished(): "escape" | "paste" | undefined {
    if (this.#paste !== undefined) return "paste";
    return this.#open ? "escape" : undefined;
  }

  /** Whether the last byte was given out as Escape, for want of more. */
  get endsWithEscape(): boolean {
    return this.#open?.given === 1 && this.#held === 1;
  }

  /** The timeout: how long to wait for more bytes before calling `pause`, once `next` gives nothing. */
  patience(wantsEscape: boolean): number | undefined {
    const open = this.#open;
    if (this.#paste !== undefined || open?.given === this.#held) return TIMEOUTS.lost;
    if (!open) return undefined;
    if (!open.gaps.has(this.#held)) return TIMEOUTS.gap;
    if (open.given > 2) return TIMEOUTS.report;
    return wantsEscape && this.#held === 1 ? escapeTimeout() : TIMEOUTS.sequence;
  }

  /** Notes that nothing came for as long as `patience` said. More keys may be ready afterwards. */
  pause(): Key {
    const open = this.#open;
    if (!open || open.given === this.#held || open.gaps.has(this.#held)) return this.finish();
    open.gaps.add(this.#held);
    return UNKNOWN;
  }

  /** After a long silence: the Escape key itself, a key with Alt, or a paste whose end got lost. */
  finish(): Key {
    const text = this.#paste;
    this.#paste = undefined;
    if (text !== undefined) return this.#take(this.#held, { name: "paste", text });
    const open = this.#open;
    if (!open) return UNKNOWN;
    const [start, held] = [this.#at, this.#held];
    const key = this.#isUnfinishedReport(open) ? this.#take(held, UNKNOWN) : this.#asKeys();
    if (open.given === 0 && this.#held === 0) {
      this.#at = start;
      this.#open = { gaps: open.gaps.add(held), given: held };
    }
    return key;
  }

  /** Whether the open sequence started as Escape, or a key with Alt, would: with a gap after it. */
  get #isHesitant(): boolean {
    const gaps = this.#open?.gaps;
    return gaps !== undefined && this.#bytes[this.#at] === ESC && (gaps.has(1) || gaps.has(2));
  }

  #isUnfinishedReport({ gaps, given }: Open): boolean {
    const sequence = scanSequence(this.#bytes, this.#at);
    if (!sequence || given > 0) return false;
    if (!this.#isHesitant) return true;
    // A person leaves a gap after nearly every byte.
    return gaps.size < this.#held - 1 && startsAsReport(this.#bytes, this.#at, sequence);
  }

  /** Empties the parser, and gives the bytes that no key has used. */
  takeBytes(): Buffer {
    this.#skipLf();
    const given = this.#open?.given ?? 0;
    // The start of a report goes with them, so that the next reader knows its rest.
    const rest = this.#bytes.subarray(this.#at + (given > 2 ? 0 : given));
    this.#take(this.#held, UNKNOWN);
    return rest;
  }

  #take(length: number, key: Key): Key {
    this.#at += length;
    this.#open = undefined;
    return key;
  }

  #hold(): undefined {
    this.#open ??= { gaps: new Set(), given: 0 };
  }

  #skipLf(): void {
    if (this.#held === 0) return;
    if (this.#afterCr && this.#bytes[this.#at] === LF) this.#at++;
    this.#afterCr = false;
  }

  /** The next whole key. Typed text comes in runs, or one grapheme at a time if `single`. */
  next(single: boolean): Key | undefined {
    if (this.#paste !== undefined) return this.#continuePaste(this.#paste);
    this.#skipLf();
    const byte = this.#bytes[this.#at];
    if (byte === undefined) return undefined;
    const arrow = this.#open ? undefined : arrowAt(this.#bytes, this.#at);
    if (arrow) return this.#take(3, arrow);
    if (byte === ESC || c1At(this.#bytes, this.#at)) return this.#sequence();
    if (!isControl(byte)) return this.#text(this.#at, single);
    this.#afterCr = byte === CR;
    return this.#take(1, keyOfControl(byte));
  }

  #text(start: number, single: boolean): Key | undefined {
    const bytes = this.#bytes;
    const limit = single ? Math.min(bytes.length, start + LONGEST_GRAPHEME) : bytes.length;
    let end = start;
    while (end < limit) {
      const byte = bytes[end] as number;
      if (isControl(byte) || (byte > 127 && byte <= 0xc2 && c1At(bytes, end))) break;
      const next = byte < 128 ? end + 1 : characterEnd(bytes, end);
      if (next > limit) break;
      end = next;
    }
    if (end === start) return undefined;
    const run = bytes.toString("utf8", start, end);
    if (!single) return this.#take(end - start, { name: "text", text: run });
    // A replacement character stands for bytes of unknown number, so it is taken alone.
    if (run[0] === "\ufffd") return this.#take(characterEnd(bytes, start) - start, { name: "text", text: "\ufffd" });
    const text = graphemes(run.split("\ufffd")[0] as string)[0] as string;
    return this.#take(Buffer.byteLength(text), { name: "text", text });
  }

  #sequence(): Key | undefined {
    const [bytes, start] = [this.#bytes, this.#at];
    const { gaps, given = 0 } = this.#open ?? {};
    if (given === this.#held || (bytes[start] === ESC && this.#held === 1)) return this.#hold();
    if (bytes[start] === ESC && bytes[start + 1] === ESC && !gaps?.has(1)) return this.#altSequence();
    const isHesitant = this.#isHesitant;
    const sequence = scanSequence(bytes, start, isHesitant || given > 0);
    if (!sequence || (isHesitant && this.#looksTyped(sequence))) return this.#asKeys();
    if (sequence.state === "open") return this.#holdOpen(sequence);
    if (sequence.state === "broken") {
      const isTyped = given > 0 || isHesitant || !startsAsReport(bytes, start, sequence);
      return isTyped ? this.#asKeys() : this.#take(sequence.end - start, UNKNOWN);
    }
    const key = this.#take(sequence.end - start, keyOfSequence(sequence));
    return sequence.parameters === "200" && sequence.final === "~" ? this.#continuePaste("") : key;
  }

  /** Whether a sequence with a gap at its start is more likely Escape and a word, such as `Oslo` or `[a]`. */
  #looksTyped({ kind, state, end, parameters, final }: Sequence): boolean {
    const { gaps, given } = this.#open as Open;
    const isSlow = gaps.has(1) && gaps.has(2);
    if (isSlow && given === 1) return true;
    if (kind === "csi") return parameters === "" && /[a-su-z\]]/.test(final);
    if (kind === "string" || state !== "whole") return false;
    return isSlow || given === 2 || (gaps.has(1) && !isControl(this.#bytes[end] ?? 0));
  }

  /** The middle of a long sequence is forgotten, so that one of any length takes little time and memory. */
  #holdOpen({ kind, end }: Sequence): undefined {
    if (this.#held <= LONGEST_KEY) return this.#hold();
    this.#bytes = Buffer.concat([Buffer.from(kind === "string" ? "\x1b]0" : "\x1b[?"), this.#bytes.subarray(end)]);
    this.#at = 0;
    this.#open = undefined;
    return this.#hold();
  }

  /** Some terminals put Escape before a key's sequence for Alt. Before a report, it is the key. */
  #altSequence(): Key | undefined {
    if (this.#held === 2) return this.#hold();
    const sequence = scanSequence(this.#bytes, this.#at + 1);
    if (!sequence || sequence.kind === "string") return this.#take(1, ESCAPE);
    if (sequence.state === "open" && this.#held <= LONGEST_KEY) return this.#hold();
    const key = sequence.state === "whole" ? keyOfSequence(sequence) : UNKNOWN;
    if (key.name === "unknown" || key.name === "text" || key.mayBeReport) return this.#take(1, ESCAPE);
    return this.#take(sequence.end - this.#at, named(modified(key.name, ALT)));
  }

  /** Takes the start of what proved to be no sequence, and leaves the rest to be read as keys. */
  #asKeys(): Key {
    const [bytes, start] = [this.#bytes, this.#at];
    if (this.#open?.given) return this.#take(this.#open.given, UNKNOWN);
    if (bytes[start] !== ESC) return this.#take(characterEnd(bytes, start) - start, UNKNOWN);
    const second = bytes[start + 1] ?? ESC;
    // Only ASCII takes Alt, and Ctrl+C must interrupt even straight after Escape.
    if (second > 127 || second === ESC || second === CTRL_C || this.#open?.gaps.has(1)) return this.#take(1, ESCAPE);
    return this.#take(2, named(modified(nameOfCharacter(String.fromCharCode(second)), ALT)));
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
