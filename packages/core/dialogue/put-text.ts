import { EndOfInputError, InputTooLongError } from "../errors.js";
import { MAX_INPUT_LENGTH } from "../limits.js";
import type { Question, Reply } from "../terminal/question.js";
import type { TextTerminal } from "../terminal/text-terminal.js";
import type { Asking } from "./asking.js";
import { type Dialogue, type Patience, print, readLine } from "./dialogue.js";
import { promptWithHelp } from "./plain-text.js";
import { meansBack, printRefusal, putQuestion } from "./put-question.js";

const END = ".";

function* readLines(asking: Asking<string>, patience: Patience): Dialogue<Reply> {
  const lines: string[] = [];
  for (let length = 0; ; ) {
    let line: string;
    try {
      line = yield* readLine(asking.definition.masking, patience);
    } catch (error) {
      if (error instanceof EndOfInputError && lines.length > 0) break;
      throw error;
    }
    if (line.trimEnd() === END) break;
    if (lines.length === 0 && meansBack(asking, line)) return { back: true };
    length += line.length + 1;
    if (length > MAX_INPUT_LENGTH + 1) throw new InputTooLongError();
    lines.push(line === END + END ? END : line);
  }
  return lines.join("\n");
}

/** Asks for several lines. On a plain terminal they end at a line with only a dot, or with the input. */
export function* putText(
  terminal: TextTerminal,
  asking: Asking<string>,
  question: Question,
  patience: Patience,
): Dialogue<Reply> {
  if (asking.definition.possibleValues) {
    return yield* putQuestion(terminal, asking, { ...question, mode: "line" }, patience);
  }
  if (terminal.accepts?.(question)) return yield* putQuestion(terminal, asking, question, patience);
  if (question.errors) yield* printRefusal(question.errors);
  const { hint } = question;
  const prompt = promptWithHelp(question);
  const advice = asking.messages.text("text.endHint", { end: END });
  yield* print(
    asking.definition.promptAdjustments ? `${prompt}${hint}${prompt + hint && " "}(${advice}):\n` : `${prompt}\n`,
  );
  return yield* readLines(asking, patience);
}
