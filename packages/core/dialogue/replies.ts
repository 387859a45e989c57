import { ReadTimeoutError } from "../errors.js";
import type { Question } from "../terminal/question.js";
import { type Asking, defaultsOf } from "./asking.js";
import type { Dialogue } from "./dialogue.js";
import type { Verdict } from "./interpret.js";
import { type Answer, judgeValues } from "./judge.js";
import type { Outcome } from "./put-question.js";
import { invalidLine } from "./refusal.js";

/** A reply may come from a browser, so its indexes are checked like any other input. */
export function pickedIn<T>(reply: Outcome<T>, count: number): readonly number[] | undefined {
  const picked = typeof reply === "object" && "picked" in reply ? reply.picked : undefined;
  return picked?.every((index) => Number.isInteger(index) && index >= 0 && index < count) ? picked : undefined;
}

export function* judgeChosen<T>(asking: Asking<T>, reply: Exclude<Outcome<T>, string>): Dialogue<Verdict<Answer<T>>> {
  if ("errors" in reply) return reply;
  if ("answer" in reply) return { value: reply.answer };
  if ("judgement" in reply) return yield* reply.judgement;
  if ("value" in reply) return yield* judgeValues(asking, reply.value);
  const possible = asking.definition.possibleValues?.values ?? [];
  const picked = pickedIn(reply, possible.length);
  const fits = asking.request.list || picked?.length === 1 || (asking.definition.optional && picked?.length === 0);
  if (!picked || !fits) return { errors: [invalidLine(asking)] };
  const values = picked.map((index) => possible[index] as T);
  return yield* judgeValues(asking, values);
}

export function askAgain<T>(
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
export function* fallBack<T>(asking: Asking<T>, error: unknown): Dialogue<Answer<T>> {
  const defaults = defaultsOf(asking);
  if (!(error instanceof ReadTimeoutError && defaults)) throw error;
  const fallback = yield* judgeValues(asking, defaults);
  if ("errors" in fallback) throw error;
  return fallback.value;
}
