import type { Asking } from "../dialogue/asking.js";
import { specOf } from "../dialogue/spec-of.js";
import { type Asked, InvalidAnswerError, MissingAnswerError } from "../errors.js";
import { describeAccepted } from "./accepts.js";
import { keyOf } from "./keys.js";

/** What an error needs to know of the sources: the answer that they gave, if any, and the variable that would give one. */
interface Origin {
  readonly supplied: { readonly source: string } | undefined;
  readonly variable: string;
}

/** The error for an answer that is missing, or that is refused and that nobody can correct. */
export function refusalOf<T>(asking: Asking<T>, { supplied, variable }: Origin, errors: readonly string[]): Error {
  const [key, reason, spec] = [keyOf(asking), errors.join(" "), { ...specOf(asking) }];
  const noun = asking.definition.noun ?? "accepts.string";
  const asked: Asked = { variable, spec, describe: (messages) => describeAccepted(spec, noun, messages) };
  if (supplied) return new InvalidAnswerError(key, supplied.source, reason, asked);
  return new MissingAnswerError(key, variable, reason, asked);
}
