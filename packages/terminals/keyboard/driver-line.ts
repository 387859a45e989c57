import { interruptProcess } from "../process/interrupt.js";
import { ordinaryKey, UNKNOWN } from "./key-names.js";
import { keyOfSequence } from "./sequence-keys.js";
import { characterEnd, ESC, scanSequence } from "./sequences.js";

const [LF, CR] = [10, 13];

/**
 * A line that the terminal driver edited, without the sequences that the driver took for text. A keypad key leaves its
 * character, and Ctrl+C in an extended form interrupts. Text after an Enter that the driver missed starts the line again.
 * Other bytes stay as they are, because their encoding is not known yet.
 */
export function withoutSequences(line: Buffer): Buffer {
  const kept: Buffer[] = [];
  let start = 0;
  /** Where the present line starts in `kept`, and whether it has had such an Enter. */
  let first = 0;
  let wasEntered = false;
  const keep = (text: Buffer): void => {
    if (text.length === 0) return;
    if (wasEntered && text[0] !== LF && text[0] !== CR) kept.length = first;
    wasEntered = false;
    const end = text.lastIndexOf(LF) + 1;
    if (end > 0) first = kept.push(text.subarray(0, end));
    kept.push(text.subarray(end));
  };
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
    keep(line.subarray(start, at));
    keep(Buffer.from(key.text));
    wasEntered ||= ordinaryKey(key).name === "enter";
    start = at = isWhole ? sequence.end : at + 1;
  }
  if (start === 0) return line;
  keep(line.subarray(start));
  return Buffer.concat(kept);
}
