import { EndOfInputError, InputTooLongError } from "../../errors.js";
import { MAX_INPUT_LENGTH } from "../../limits.js";
import type { Reply } from "../../terminal/question.js";
import { type Dialogue, print, readLine } from "../dialogue.js";
import { promptWithHelp } from "../wording/plain-text.js";
import { type Attempt, askOnce, meansBack, printRefusal } from "./ask-once.js";

const END = ".";

function* readLines({ asking, waitOptions }: Attempt<string>): Dialogue<Reply> {
  const lines: string[] = [];
  for (let length = 0; ; ) {
    let line: string;
    try {
      line = yield* readLine(asking.definition.masking, waitOptions);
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
export function* askText(attempt: Attempt<string>): Dialogue<Reply> {
  const { terminal, asking, question } = attempt;
  if (asking.definition.possibleValues) return yield* askOnce({ ...attempt, question: { ...question, mode: "line" } });
  if (terminal.accepts?.(question)) return yield* askOnce(attempt);
  if (question.errors) yield* printRefusal(question.errors);
  const { hint } = question;
  const prompt = promptWithHelp(question);
  const advice = asking.messages.text("text.endHint", { end: END });
  yield* print(
    asking.definition.promptAdjustments ? `${prompt}${hint}${prompt + hint && " "}(${advice}):\n` : `${prompt}\n`,
  );
  return yield* readLines(attempt);
}
