import { type Answer, checkText } from "../checks/check-answer.js";
import { trimmed, type Verdict } from "../checks/parse-answer.js";
import type { Dialogue } from "../dialogue.js";
import { type Attempt, askOnce, type Outcome } from "./ask-once.js";

/** One attempt at a secret that must be confirmed. It is checked first, so that nobody repeats one that is then refused. */
export function* askTwice<T>(attempt: Attempt<T>): Dialogue<Outcome<T>> {
  const { asking, question } = attempt;
  const first = yield* askOnce(attempt);
  if (typeof first !== "string") return first;
  const verdict: Verdict<Answer<T>> = yield* checkText(asking, first);
  if ("errors" in verdict) return verdict;
  // A default was not typed, and so cannot have been mistyped.
  if (!verdict.value.typed) return { answer: verdict.value };
  const { messages } = asking;
  const hint = ` (${messages.text("confirm.again")})`;
  const unrefused = { errors: undefined, reasons: undefined, defaultText: undefined, hasChecks: false };
  const second = yield* askOnce({ ...attempt, question: { ...question, ...unrefused, hint, ending: ": " } });
  if (typeof second !== "string") return second;
  if (trimmed(asking, second) === trimmed(asking, first)) return { answer: verdict.value };
  return { errors: [messages.text("confirm.mismatch")] };
}
