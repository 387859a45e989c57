import { CTRL_C } from "./key-names.js";

/** One unit of ECMA-48 and xterm's grammar. Whether it is a key is decided elsewhere. */
export interface Sequence {
  /** Control sequence, single shift, or control string: OSC, DCS, APC, PM or SOS. */
  readonly kind: "csi" | "ss3" | "string";
  /** A broken sequence met a byte that cannot be part of it, and ends before that byte. */
  readonly state: "whole" | "open" | "broken";
  /** Where the bytes after the introducer start. */
  readonly body: number;
  readonly end: number;
  /** With any private prefix and intermediate bytes. */
  readonly parameters: string;
  readonly final: string;
}

export const ESC = 27;
/** No key, and nothing that a person types by mistake, is this long. */
export const LONGEST_KEY = 4096;
const [BEL, CAN, SUB, BACKSLASH, ST, C1_LEAD] = [7, 24, 26, 92, 0x9c, 0xc2];
const KINDS: Readonly<Record<string, Sequence["kind"]>> = {
  "[": "csi",
  O: "ss3",
  "]": "string",
  P: "string",
  _: "string",
  "^": "string",
  X: "string",
};
// How many characters follow `CSI M`, a click in the X10 and UTF-8 encodings, and the two ends of highlight tracking.
const MOUSE_VALUES: Readonly<Record<string, number>> = { M: 3, t: 2, T: 6 };
// How terminals start their OSC, DCS and APC replies. Any other string may be a key with Alt, and typing after it.
const REPLY_START = /^(\][\dlL]|P[\d!$+=>]|_G)/;

export const isControl = (byte: number): boolean => byte < 32 || byte === 127;
const isContinuation = (byte: number | undefined): boolean => byte !== undefined && (byte & 0xc0) === 0x80;
const isIn = (byte: number | undefined, min: number, max: number): boolean =>
  byte !== undefined && byte >= min && byte <= max;

/** Where the UTF-8 character at `at` ends, or past the bytes if more of it may follow. */
export function characterEnd(bytes: Buffer, at: number): number {
  const byte = bytes[at] as number;
  const end = at + (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : byte >= 0xc0 ? 2 : 1);
  let next = at + 1;
  while (next < end && isContinuation(bytes[next])) next++;
  return next === bytes.length ? end : next;
}

/** The 8-bit control at the start of a character, as one byte or as UTF-8. */
export function c1At(bytes: Buffer, at: number): number | undefined {
  const byte = bytes[bytes[at] === C1_LEAD ? at + 1 : at];
  return isIn(byte, 0x80, 0x9f) ? byte : undefined;
}

function introducerAt(bytes: Buffer, at: number): string {
  return String.fromCharCode(bytes[at] === ESC ? (bytes[at + 1] ?? 0) : (c1At(bytes, at) ?? 64) - 64);
}

type Extent = readonly [state: Sequence["state"], end: number];

function mouseValues(bytes: Buffer, start: number, count: number): Extent {
  let at = start;
  for (let left = count; left > 0; left--) {
    const byte = bytes[at];
    if (byte === ESC || byte === CTRL_C) return ["broken", at];
    // A value is one byte, or two in the UTF-8 encoding.
    const mayLead = isIn(byte, 0xc2, 0xdf);
    if (at + (mayLead ? 1 : 0) >= bytes.length) return ["open", at];
    at += mayLead && isContinuation(bytes[at + 1]) ? 2 : 1;
  }
  return ["whole", at];
}

function scanFunction(bytes: Buffer, kind: "csi" | "ss3", body: number): Sequence {
  let at = body;
  if (kind === "ss3") while (isIn(bytes[at], 0x30, 0x3b)) at++;
  // The Linux console's F1 to F5 have a second bracket.
  else if (bytes[at] === 0x5b) at++;
  else {
    while (isIn(bytes[at], 0x30, 0x39)) at++;
    // rxvt ends a shifted key with `$`, which anywhere else is an intermediate byte.
    if (at === body || bytes[at] !== 0x24) while (isIn(bytes[at], 0x20, 0x3f)) at++;
  }
  const parameters = at - body > LONGEST_KEY ? "?" : bytes.toString("latin1", body, at);
  const final = isIn(bytes[at], 0x20, 0x7e) ? String.fromCharCode(bytes[at] as number) : "";
  const values = (kind === "csi" && parameters === "" && MOUSE_VALUES[final]) || 0;
  const [state, end]: Extent = final ? mouseValues(bytes, at + 1, values) : [at < bytes.length ? "broken" : "open", at];
  return { kind, state, body, end, parameters, final };
}

function stringExtent(bytes: Buffer, body: number, holdsLines: boolean): Extent {
  for (let at = body; ; ) {
    const byte = bytes[at];
    const next = byte === ESC ? at + 2 : characterEnd(bytes, at);
    if (next > bytes.length) return ["open", at];
    if (byte === BEL || (byte === ESC && bytes[at + 1] === BACKSLASH) || c1At(bytes, at) === ST) return ["whole", next];
    const cancels = byte === ESC || byte === CTRL_C || byte === CAN || byte === SUB;
    if (cancels || (!holdsLines && isControl(byte as number))) return ["broken", at];
    at = next;
  }
}

/** Whether a sequence starts as only a terminal would start it. */
export function startsAsReport(bytes: Buffer, at: number, { kind, body, end, parameters, final }: Sequence): boolean {
  if (kind !== "string") return parameters !== "" || final !== "";
  return (
    end - body > LONGEST_KEY || REPLY_START.test(introducerAt(bytes, at) + bytes.toString("latin1", body, body + 1))
  );
}

/** The sequence that starts at `at`, if one does. If it `mayBeTyped`, Enter and the editing keys break a string. */
export function scanSequence(bytes: Buffer, at: number, mayBeTyped = false): Sequence | undefined {
  const introducer = introducerAt(bytes, at);
  const kind = KINDS[introducer];
  if (!kind) return undefined;
  const body = at + (bytes[at] === ESC || bytes[at] === C1_LEAD ? 2 : 1);
  if (kind !== "string") return scanFunction(bytes, kind, body);
  const holdsLines = !mayBeTyped && REPLY_START.test(introducer + bytes.toString("latin1", body, body + 1));
  const [state, end] = stringExtent(bytes, body, holdsLines);
  return { kind, state, body, end, parameters: "", final: "" };
}

/** Drops what starts these bytes if it is a whole report but for its Escape. Typing never brings one in a single chunk. */
export function withoutReportRest(bytes: Buffer): Buffer {
  const joined = Buffer.concat([Buffer.of(ESC), bytes]);
  const sequence = scanSequence(joined, 0, true);
  if (sequence?.state !== "whole" || sequence.kind === "ss3") return bytes;
  const { kind, parameters, final, end } = sequence;
  return kind === "string" || parameters !== "" || "MIO".includes(final) ? joined.subarray(end) : bytes;
}
