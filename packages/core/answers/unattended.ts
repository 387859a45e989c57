import type { Answerer, AskPerson } from "../dialogue/answerer.js";
import type { Asking } from "../dialogue/asking.js";
import { type Dialogue, print } from "../dialogue/dialogue.js";
import { type Answer, judgeValues } from "../dialogue/judge.js";
import { lastLineOf, showValues } from "../dialogue/labels.js";
import { InvalidAnswerError, MissingAnswerError } from "../errors.js";
import { booleanKind } from "../properties/values.js";
import type { TextTerminal } from "../terminal/text-terminal.js";
import { visible } from "../text/visible.js";
import type { AnswerSet, Supplied } from "./answer-set.js";
import { keyOf, variableFor } from "./keys.js";
import { judgeSupplied } from "./read-supplied.js";
import { type Written, writeAnswer } from "./write-answer.js";

/** Keeps answers as they are given. */
export interface Recorder {
  /** `source` is set for a supplied answer. Returns the function that takes the answer back. */
  add(key: string, written: Written, source: string | undefined): () => void;
}

export interface UnattendedOptions {
  /** The first source that has a key answers it. */
  readonly sources: readonly AnswerSet[];
  readonly noInput: boolean;
  readonly recorder?: Recorder | undefined;
}

/** An answer that nobody typed leaves no trace, unless a log is wanted. */
function* echo<T>(terminal: TextTerminal, asking: Asking<T>, answer: Answer<T>): Dialogue<Answer<T>> {
  if (terminal.getProperties().setting("system.echo", booleanKind)) {
    const name = lastLineOf(asking.request.prompt) || keyOf(asking);
    yield* print(`${name}${/[:?>]$/.test(name) ? "" : ":"} ${visible(showValues(asking, answer.values))}\n`);
  }
  return answer;
}

/** Answers questions from supplied answers, and records those that are given. */
export class Unattended implements Answerer {
  readonly #sources: readonly AnswerSet[];
  readonly #recorder: Recorder | undefined;
  readonly noInput: boolean;

  constructor({ sources, noInput, recorder }: UnattendedOptions) {
    this.#sources = sources;
    this.#recorder = recorder;
    this.noInput = noInput;
  }

  /** Uses up the next answer to a question. */
  take<T>(asking: Asking<T>): Supplied | undefined {
    const key = keyOf(asking);
    const takesList = asking.request.list || asking.definition.joinEntries !== undefined;
    // Every source hears of the question, so that an overridden key does not count as unused.
    return this.#sources.map((source) => source.take(key, takesList)).find(Boolean)?.supplied;
  }

  /** Takes the supplied answer, or else the default if asking is turned off. Throws if that will not do. */
  *settle<T>(terminal: TextTerminal, asking: Asking<T>, supplied: Supplied | undefined): Dialogue<Answer<T>> {
    if (supplied) {
      const verdict = yield* judgeSupplied(asking, supplied.given);
      if ("errors" in verdict) throw refusalOf(keyOf(asking), supplied, verdict.errors);
      return yield* echo(terminal, asking, verdict.value);
    }
    const fallback = asking.defaults ?? (asking.definition.optional ? [] : undefined);
    const verdict = fallback ? yield* judgeValues(asking, fallback) : { errors: [] };
    if ("errors" in verdict) throw refusalOf(keyOf(asking), undefined, verdict.errors);
    return yield* echo(terminal, asking, verdict.value);
  }

  /** Returns the function that takes the answer out of the recording again. */
  record<T>(asking: Asking<T>, answer: Answer<T>, supplied: Supplied | undefined): (() => void) | undefined {
    if (asking.definition.masking) return undefined;
    return this.#recorder?.add(keyOf(asking), writeAnswer(asking, answer), supplied?.source);
  }

  *answer<T>(terminal: TextTerminal, asking: Asking<T>, askPerson: AskPerson<T>): Dialogue<Answer<T> | undefined> {
    const supplied = this.take(asking);
    const answer = yield* supplied || this.noInput ? this.settle(terminal, asking, supplied) : askPerson(asking);
    if (answer) this.record(asking, answer, supplied);
    return answer;
  }
}

/** The error for a refused answer that nobody can correct: a supplied one, or a default. */
export function refusalOf(key: string, supplied: Supplied | undefined, errors: readonly string[]): Error {
  const reason = errors.join(" ");
  if (supplied) return new InvalidAnswerError(key, supplied.source, reason);
  return new MissingAnswerError(key, variableFor(key), reason);
}
