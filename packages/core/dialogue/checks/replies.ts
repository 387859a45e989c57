import { ReadTimeoutError } from "../../errors.js";
import type { Question } from "../../terminal/question.js";
import type { Outcome } from "../ask/ask-once.js";
import { type Asking, defaultsOf } from "../asking.js";
import type { Dialogue } from "../dialogue.js";
import { type Answer, checkValues } from "./check-answer.js";
import type { Verdict } from "./parse-answer.js";
import { invalidLine } from "./refusal.js";

/** A reply may come from a browser, so its indexes are checked like any other input. */
export function pickedIn<T>(reply: Outcome<T>, count: number): readonly number[] | undefined {
  const picked = typeof reply === "object" && "picked" in reply ? reply.picked : undefined;
  return picked?.every((index) => Number.isInteger(index) && index >= 0 && index < count) ? picked : undefined;
}

export function* checkChosen<T>(asking: Asking<T>, reply: Exclude<Outcome<T>, string>): Dialogue<Verdict<Answer<T>>> {
  if ("errors" in reply) return reply;
  if ("answer" in reply) return { value: reply.answer };
  if ("pendingCheck" in reply) return yield* reply.pendingCheck;
  if ("value" in reply) return yield* checkValues(asking, reply.value);
  const possible = asking.definition.possibleValues?.values ?? [];
  const picked = pickedIn(reply, possible.length);
  const fits = asking.request.list || picked?.length === 1 || (asking.definition.optional && picked?.length === 0);
  if (!picked || !fits) return { errors: [invalidLine(asking)] };
  const values = picked.map((index) => possible[index] as T);
  return yield* checkValues(asking, values);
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

/** The default, after a timeout. Throws the error again if there is no valid one. */
export function* fallBack<T>(asking: Asking<T>, error: unknown): Dialogue<Answer<T>> {
  const defaults = defaultsOf(asking);
  if (!(error instanceof ReadTimeoutError && defaults)) throw error;
  const fallback = yield* checkValues(asking, defaults);
  if ("errors" in fallback) throw error;
  return fallback.value;
}
