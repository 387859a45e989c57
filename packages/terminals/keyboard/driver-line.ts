import { interruptProcess } from "../device/interrupt.js";
import { UNKNOWN } from "./key-names.js";
import { keyOfSequence } from "./sequence-keys.js";
import { characterEnd, ESC, scanSequence } from "./sequences.js";

/**
 * A line that the terminal driver edited, without the sequences that the driver took for text. A keypad key leaves its
 * character, and Ctrl+C in an extended form interrupts.
 * Other bytes stay as they are, because their encoding is not known yet.
 */
export function withoutSequences(line: Buffer): Buffer {
  const kept: Buffer[] = [];
  let start = 0;
  for (let at = 0; at < line.length; ) {
    // A lone 8-bit control is a letter in most code pages.
    const sequence = line[at] === ESC || line[at] === 0xc2 ? scanSequence(line, at, true) : undefined;
    const isWhole = sequence?.state === "whole";
    if (!isWhole && line[at] !== ESC) {
      at = characterEnd(line, at);
      continue;
    }
    // Escape alone is a key with no text.
    const key = isWhole ? keyOfSequence(sequence) : UNKNOWN;
    if (key.name === "ctrl+c") interruptProcess();
    kept.push(line.subarray(start, at), Buffer.from(key.text));
    start = at = isWhole ? sequence.end : at + 1;
  }
  return start === 0 ? line : Buffer.concat([...kept, line.subarray(start)]);
}
