import { InputTooLongError, ReadTimeoutError, TooManyAttemptsError } from "../errors.js";
import { MAX_INPUT_LENGTH } from "../limits.js";
import type { Question, QuestionEnding } from "../terminal/question.js";
import type { TextTerminal } from "../terminal/text-terminal.js";
import { abortError } from "../terminal/waiting.js";
import { loadChecks } from "./after-reply.lazy.js";
import { type AskFunction, marksRefusals, type Outcome, printRefusal } from "./ask/ask-once.js";
import { type Asking, defaultsOf } from "./asking.js";
import type { Answer } from "./checks/check-answer.js";
import type { Verdict } from "./checks/parse-answer.js";
import { type Dialogue, now, type WaitOptions } from "./dialogue.js";
import { composeQuestion } from "./wording/compose-question.js";
import { showValues } from "./wording/labels.js";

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

/** Asks a question until its answer is valid, and tells the terminal how each attempt ended. Gives nothing for a step back. */
export function* askUntilValid<T>(
  terminal: TextTerminal,
  asking: Asking<T>,
  ask: AskFunction<T>,
): Dialogue<Answer<T> | undefined> {
  const { timeout, signal, maxAttempts } = asking.definition;
  const { canGoBack, backText, firstLine, droppedKeys } = asking.request;
  const listens = terminal.questionEnded !== undefined;
  let question = composeQuestion(terminal, asking);
  if (question.spec) Object.assign(question, { id: ++lastId, droppedKeys });
  const isDrawn = asking.request.list && question.choices && !question.masking && terminal.accepts?.(question);
  const checked = isDrawn ? { ...asking, isDrawn } : asking;
  const restart = (): void => {
    if (timeout !== undefined) waitOptions.deadline = now() + timeout;
  };
  // Nobody who is answering may have the default taken for them.
  const onKey = timeout !== undefined && defaultsOf(asking) ? restart : undefined;
  const waitOptions: WaitOptions = { signal, deadline: undefined, canCancel: question.canCancel, onKey };
  restart();
  for (let attempt = 1; ; attempt++) {
    let reply: Outcome<T> | undefined;
    let verdict: Verdict<Answer<T>> | undefined;
    let state: "answered" | "timedOut" = "answered";
    try {
      try {
        if (signal?.aborted) throw abortError(signal);
        // A terminal that always has a line ready never notices the time.
        if (attempt > 1 && waitOptions.deadline !== undefined && now() >= waitOptions.deadline)
          throw new ReadTimeoutError();
        reply =
          attempt === 1 && firstLine !== undefined
            ? firstLine
            : yield* ask({ terminal, asking, question, waitOptions });
      } catch (error) {
        verdict = { value: yield* loadChecks().fallBack(asking, error) };
        state = "timedOut";
      }
      if (typeof reply === "string") {
        if (reply.length > MAX_INPUT_LENGTH) throw new InputTooLongError();
        verdict = yield* loadChecks().checkText(checked, reply);
      } else if (reply !== undefined && !((canGoBack || backText) && "back" in reply)) {
        verdict = yield* loadChecks().checkChosen(checked, reply);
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
    const reasons = loadChecks().reasonsOf(checked, verdict.errors);
    const isLast = attempt >= maxAttempts;
    if (listens) yield* tell(question, { state: "refused", reasons, ...(isLast && { isLast }) });
    if (isLast) {
      yield* printRefusal(marksRefusals(terminal) ? reasons : verdict.errors);
      throw new TooManyAttemptsError(attempt, verdict.errors);
    }
    question = loadChecks().askAgain(question, reply as Outcome<T>, verdict.errors, reasons);
  }
}
