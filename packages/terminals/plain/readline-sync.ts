import readlineSync from "readline-sync";
import { EndOfInputError } from "../../core/index.js";
import { decodeBytes } from "../lines/decode.js";

/** Reads one line from the controlling terminal, which does the editing and the echo. */
export function readControllingLine(): string {
  // readline-sync decodes each chunk alone and drops what follows the first line in one, so it gets single bytes.
  readlineSync.question("", { bufferSize: 1, encoding: "latin1", history: false });
  // What it returns lacks tabs and spaces, and does not tell the end of input from an empty line. This does.
  const raw = readlineSync.getRawInput();
  if (raw === "\0") throw new EndOfInputError();
  return decodeBytes(Buffer.from(raw.replace(/[\r\n\0]$/, ""), "latin1"));
}
