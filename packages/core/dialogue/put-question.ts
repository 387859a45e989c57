import type { Question, Reply } from "../terminal/question.js";
import type { TextTerminal } from "../terminal/text-terminal.js";
import type { Asking } from "./asking.js";
import { ask, type Dialogue, type Patience, print, readLine } from "./dialogue.js";
import { plainText } from "./plain-text.js";

export function* printRefusal(errors: readonly string[]): Dialogue<void> {
  yield* print(`${errors.join("\n")}\n`, "error");
  yield* print("\n");
}

/** Puts a question once: as data if the terminal wants it so, and otherwise in plain lines. */
export function* putQuestion<T>(
  terminal: TextTerminal,
  asking: Asking<T>,
  question: Question,
  patience: Patience,
): Dialogue<Reply> {
  // A highlighted entry would show a masked answer, so such a list is always printed.
  if (!(question.masking && question.choices) && terminal.accepts?.(question)) return yield* ask(question, patience);

  const ownText = asking.request.plainText?.(question.errors);
  if (ownText === undefined && question.errors) yield* printRefusal(question.errors);
  yield* print(ownText ?? plainText(question, asking.messages));
  return yield* readLine(question.masking, patience, question.mode === "key");
}
