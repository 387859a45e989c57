import { InputTooLongError, ReadTimeoutError, TooManyAttemptsError } from "../errors.js";
import { MAX_INPUT_LENGTH } from "../limits.js";
import type { Question, QuestionEnding } from "../terminal/question.js";
import type { TextTerminal } from "../terminal/text-terminal.js";
import { abortError } from "../terminal/waiting.js";
import { type Asking, defaultsOf } from "./asking.js";
import { composeQuestion } from "./compose-question.js";
import { type Dialogue, now, type Patience } from "./dialogue.js";
import type { Verdict } from "./interpret.js";
import type { Answer } from "./judge.js";
import { loadJudging } from "./judging.lazy.js";
import { showValues } from "./labels.js";
import { marksRefusals, type Outcome, type Put, printRefusal } from "./put-question.js";

function* tell(question: Question, ending: QuestionEnding): Dialogue<void> {
  yield { kind: "ended", question, ending };
}

let lastId = 0;

function shown<T>(asking: Asking<T>, { values }: Answer<T>): string {
  return values.length === 0 ? "" : showValues(asking, values);
}

/** In a review, each entry but the first leads back to a field. */
function changesRow<T>({ request, definition }: Asking<T>, { values }: Answer<T>): boolean {
  return request.review !== undefined && values[0] !== definition.possibleValues?.values[0];
}

/** Puts a question until its answer is valid, and tells the terminal how each attempt ended. Gives nothing for a step back. */
export function* askUntilValid<T>(
  terminal: TextTerminal,
  asking: Asking<T>,
  put: Put<T>,
): Dialogue<Answer<T> | undefined> {
  const { timeout, signal, maxAttempts } = asking.definition;
  const { canGoBack, backText, firstLine, droppedKeys } = asking.request;
  const listens = terminal.questionEnded !== undefined;
  let question = composeQuestion(terminal, asking);
  if (question.spec) Object.assign(question, { id: ++lastId, droppedKeys });
  const isDrawn = asking.request.list && question.choices && !question.masking && terminal.accepts?.(question);
  const judging = isDrawn ? { ...asking, isDrawn } : asking;
  const restart = (): void => {
    if (timeout !== undefined) patience.deadline = now() + timeout;
  };
  // Nobody who is answering may have the default taken for them.
  const onKey = timeout !== undefined && defaultsOf(asking) ? restart : undefined;
  const patience: Patience = { signal, deadline: undefined, canCancel: question.canCancel, onKey };
  restart();
  for (let attempt = 1; ; attempt++) {
    let reply: Outcome<T> | undefined;
    let verdict: Verdict<Answer<T>> | undefined;
    let state: "answered" | "timedOut" = "answered";
    try {
      try {
        if (signal?.aborted) throw abortError(signal);
        // A terminal that always has a line ready never notices the time.
        if (attempt > 1 && patience.deadline !== undefined && now() >= patience.deadline) throw new ReadTimeoutError();
        reply =
          attempt === 1 && firstLine !== undefined ? firstLine : yield* put({ terminal, asking, question, patience });
      } catch (error) {
        verdict = { value: yield* loadJudging().fallBack(asking, error) };
        state = "timedOut";
      }
      if (typeof reply === "string") {
        if (reply.length > MAX_INPUT_LENGTH) throw new InputTooLongError();
        verdict = yield* loadJudging().judgeText(judging, reply);
      } else if (reply !== undefined && !((canGoBack || backText) && "back" in reply)) {
        verdict = yield* loadJudging().judgeChosen(judging, reply);
      }
    } catch (error) {
      if (listens) yield* tell(question, { state: error instanceof ReadTimeoutError ? "timedOut" : "cancelled" });
      throw error;
    }
    if (!verdict || "value" in verdict) {
      const answer = verdict && !changesRow(asking, verdict.value) ? verdict.value : undefined;
      if (listens) yield* tell(question, answer ? { state, text: shown(asking, answer) } : { state: "back" });
      return verdict?.value;
    }
    const reasons = loadJudging().reasonsOf(judging, verdict.errors);
    const isLast = attempt >= maxAttempts;
    if (listens) yield* tell(question, { state: "refused", reasons, ...(isLast && { isLast }) });
    if (isLast) {
      yield* printRefusal(marksRefusals(terminal) ? reasons : verdict.errors);
      throw new TooManyAttemptsError(attempt, verdict.errors);
    }
    question = loadJudging().askAgain(question, reply as Outcome<T>, verdict.errors, reasons);
  }
}
