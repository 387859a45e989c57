import type { Dialogue, InputReader, ReadRequest } from "../core/index.js";
import type { TextIO } from "../textio/index.js";

/** How a menu words one question. */
export interface Wording {
  /** What a rich terminal shows above its list or before its input field. */
  readonly prompt: string;
  /** The key of a supplied answer, where the prompt's last line would be a poor one. */
  readonly key?: string | undefined;
  /** All that a plain terminal shows before an attempt. */
  readonly plainText: NonNullable<ReadRequest<unknown>["plainText"]>;
}

/** Every question of either kind of menu goes through here. */
export function* askWith<T>(textIO: TextIO, reader: InputReader<T, never>, wording: Wording): Dialogue<T> {
  const request = { ...wording, prompt: [wording.prompt.trimEnd()], list: false };
  const answer = yield* reader.dialogue(textIO.getTextTerminal(), request);
  return answer?.result as T;
}

/** Takes any line, an empty one too, and adds nothing to the prompt. */
export function lineReader(textIO: TextIO): InputReader<string> {
  return textIO.newStringInputReader().withMinLength(0).withPromptAdjustments(false);
}

/** Makes answers equal that differ only in case, spacing or Unicode form. */
export function answerKey(text: string): string {
  return text.trim().replace(/\s+/g, " ").toUpperCase().toLowerCase().normalize();
}
