import { type MockInput, MockTextTerminal, TextIO } from "../../entries/index.js";
import type { Mode } from "./project.js";

export function mockTextIO(...inputs: MockInput[]) {
  const terminal = new MockTextTerminal(inputs);
  return { terminal, textIO: new TextIO(terminal) };
}

/** Reads with either driver. A blocking read's error becomes a rejection. */
export async function readIn(mode: Mode, reader, ...prompt: string[]) {
  return mode === "async" ? reader.readAsync(...prompt) : reader.read(...prompt);
}

export async function readListIn(mode: Mode, reader, ...prompt: string[]) {
  return mode === "async" ? reader.readListAsync(...prompt) : reader.readList(...prompt);
}
