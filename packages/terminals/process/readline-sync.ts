import readlineSync from "readline-sync";
import { EndOfInputError } from "../../core/index.js";
import { decodeLine } from "../encoding/decode.js";
import { withoutSequences } from "../keyboard/driver-line.js";
import { patch } from "./patch.js";

// Each is spelled out, because the program may use the library too and have changed its defaults.
const NO_EXTRAS = { hideEchoBack: false, limit: [], defaultInput: "", history: false, cd: false, print: undefined };

/** Reads one line from the controlling terminal, which does the editing and the echo. */
export function readControllingLine(): string {
  // readline-sync decodes each chunk alone and drops what follows the first line in one, so it gets single bytes.
  const options = { ...NO_EXTRAS, bufferSize: 1, encoding: "latin1" };
  // It also pauses stdin for good, which would leave the program's own listeners deaf.
  const restore = patch(process.stdin, "pause", () => () => process.stdin);
  try {
    readlineSync.question("", options);
  } finally {
    restore();
  }
  // What it returns lacks tabs and spaces, and does not tell the end of input from an empty line. This does.
  const raw = readlineSync.getRawInput();
  if (raw === "\0") throw new EndOfInputError();
  return decodeLine(withoutSequences(Buffer.from(raw.replace(/[\r\n\0]$/, ""), "latin1")));
}
