import type { Dialogue } from "./dialogue.js";
import { trimmed, type Verdict } from "./interpret.js";
import { type Answer, judgeText } from "./judge.js";
import { type Attempt, type Outcome, putQuestion } from "./put-question.js";

/** One attempt at a secret that must be confirmed. It is checked first, so that nobody repeats one that is then refused. */
export function* putTwice<T>(attempt: Attempt<T>): Dialogue<Outcome<T>> {
  const { asking, question } = attempt;
  const first = yield* putQuestion(attempt);
  if (typeof first !== "string") return first;
  const verdict: Verdict<Answer<T>> = yield* judgeText(asking, first);
  if ("errors" in verdict) return verdict;
  // A default was not typed, and so cannot have been mistyped.
  if (!verdict.value.typed) return { answer: verdict.value };
  const { messages } = asking;
  const hint = ` (${messages.text("confirm.again")})`;
  const unrefused = { errors: undefined, reasons: undefined, defaultText: undefined, hasChecks: false };
  const second = yield* putQuestion({ ...attempt, question: { ...question, ...unrefused, hint, ending: ": " } });
  if (typeof second !== "string") return second;
  if (trimmed(asking, second) === trimmed(asking, first)) return { answer: verdict.value };
  return { errors: [messages.text("confirm.mismatch")] };
}
