import { InputTooLongError, ReadTimeoutError, TooManyAttemptsError } from "../errors.js";
import { MAX_INPUT_LENGTH } from "../limits.js";
import type { Question, QuestionEnding } from "../terminal/question.js";
import type { TextTerminal } from "../terminal/text-terminal.js";
import { abortError } from "../terminal/waiting.js";
import type { Asking } from "./asking.js";
import { composeQuestion } from "./compose-question.js";
import { type Dialogue, now } from "./dialogue.js";
import type { Verdict } from "./interpret.js";
import { type Answer, judgeText, judgeValues } from "./judge.js";
import { showValues } from "./labels.js";
import { marksRefusals, type Outcome, type Put, printRefusal } from "./put-question.js";
import { invalidLine, reasonsOf } from "./refusal.js";

/** A reply may come from a browser, so its indexes are checked like any other input. */
export function pickedIn<T>(reply: Outcome<T>, count: number): readonly number[] | undefined {
  const picked = typeof reply === "object" && "picked" in reply ? reply.picked : undefined;
  return picked?.every((index) => Number.isInteger(index) && index >= 0 && index < count) ? picked : undefined;
}

function* judgeChosen<T>(asking: Asking<T>, reply: Exclude<Outcome<T>, string>): Dialogue<Verdict<Answer<T>>> {
  if ("errors" in reply) return reply;
  if ("judgement" in reply) return yield* reply.judgement;
  if ("value" in reply) return yield* judgeValues(asking, reply.value);
  const possible = asking.definition.possibleValues?.values ?? [];
  const picked = pickedIn(reply, possible.length);
  const fits = asking.request.list || picked?.length === 1 || (asking.definition.optional && picked?.length === 0);
  if (!picked || !fits) return { errors: [invalidLine(asking)] };
  const values = picked.map((index) => possible[index] as T);
  return yield* judgeValues(asking, values);
}

function askAgain<T>(
  question: Question,
  reply: Outcome<T>,
  errors: readonly string[],
  reasons: readonly string[],
): Question {
  const { choices, mode, masking } = question;
  const chosen = choices && pickedIn(reply, choices.count);
  const refusedInput = !masking && typeof reply === "string" ? reply : undefined;
  return {
    ...question,
    errors,
    reasons,
    refusedInput,
    // A refused line is cleared, so that type-ahead means the same everywhere. Longer work is kept.
    initialInput: mode === "text" ? refusedInput : undefined,
    choices: choices && chosen ? { ...choices, initial: chosen } : choices,
  };
}

/** What stands in for an answer that did not come in time. Throws if nothing does. */
function* fallBack<T>(asking: Asking<T>, error: unknown): Dialogue<Answer<T>> {
  if (!(error instanceof ReadTimeoutError && (asking.defaults || asking.definition.optional))) throw error;
  const fallback = yield* judgeValues(asking, asking.defaults ?? []);
  if ("errors" in fallback) throw error;
  return fallback.value;
}

function* tell(question: Question, ending: QuestionEnding): Dialogue<void> {
  yield { kind: "ended", question, ending };
}

function shown<T>(asking: Asking<T>, { values }: Answer<T>): string {
  return values.length === 0 ? "" : showValues(asking, values);
}

/** Puts a question until its answer is valid, and tells the terminal how each attempt ended. Gives nothing for a step back. */
export function* askUntilValid<T>(
  terminal: TextTerminal,
  asking: Asking<T>,
  put: Put<T>,
): Dialogue<Answer<T> | undefined> {
  const { timeout, signal, maxAttempts } = asking.definition;
  const { canGoBack, backText } = asking.request;
  const listens = terminal.questionEnded !== undefined;
  let question = composeQuestion(terminal, asking);
  const isDrawn = asking.request.list && question.choices && !question.masking && terminal.accepts?.(question);
  const judging = isDrawn ? { ...asking, isDrawn } : asking;
  const patience = {
    signal,
    deadline: timeout === undefined ? undefined : now() + timeout,
    canCancel: question.canCancel,
  };
  for (let attempt = 1; ; attempt++) {
    let reply: Outcome<T> | undefined;
    let verdict: Verdict<Answer<T>> | undefined;
    let state: "answered" | "timedOut" = "answered";
    try {
      try {
        if (signal?.aborted) throw abortError(signal);
        // A terminal that always has a line ready never notices the time.
        if (attempt > 1 && patience.deadline !== undefined && now() >= patience.deadline) throw new ReadTimeoutError();
        reply = yield* put(terminal, asking, question, patience);
      } catch (error) {
        verdict = { value: yield* fallBack(asking, error) };
        state = "timedOut";
      }
      if (typeof reply === "string") {
        if (reply.length > MAX_INPUT_LENGTH) throw new InputTooLongError();
        verdict = yield* judgeText(judging, reply);
      } else if (reply !== undefined && !((canGoBack || backText) && "back" in reply)) {
        verdict = yield* judgeChosen(judging, reply);
      }
    } catch (error) {
      if (listens) yield* tell(question, { state: error instanceof ReadTimeoutError ? "timedOut" : "cancelled" });
      throw error;
    }
    if (!verdict || "value" in verdict) {
      if (listens) yield* tell(question, verdict ? { state, text: shown(asking, verdict.value) } : { state: "back" });
      return verdict?.value;
    }
    const reasons = reasonsOf(judging, verdict.errors);
    if (listens) yield* tell(question, { state: "refused", reasons });
    if (attempt >= maxAttempts) {
      yield* printRefusal(marksRefusals(terminal) ? reasons : verdict.errors);
      throw new TooManyAttemptsError(attempt, verdict.errors);
    }
    question = askAgain(question, reply as Outcome<T>, verdict.errors, reasons);
  }
}
