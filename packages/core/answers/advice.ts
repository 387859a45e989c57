// Every run loads this, so the wording is loaded only when a question goes unanswered.
import type { Answerer, AskPerson } from "../dialogue/answerer.js";
import type { Asking, ReadRequest } from "../dialogue/asking.js";
import type { Answer } from "../dialogue/checks/check-answer.js";
import type { Dialogue } from "../dialogue/dialogue.js";
import { lastLineOf } from "../dialogue/wording/labels.js";
import { EndOfInputError } from "../errors.js";
import type { TextTerminal } from "../terminal/text-terminal.js";
import type { Origin } from "./failure.js";
import { loadFailure } from "./failure.lazy.js";

let awaited: (() => string) | undefined;

/** Says what the open question waits for, and how else to answer it. */
export const describeAwaited = (): string | undefined => awaited?.();

/** Asks the person. If the input ends, its error says how else to answer. */
export function* askOrAdvise<T>(
  asking: Asking<T>,
  askPerson: AskPerson<T>,
  origin: () => Origin,
): Dialogue<Answer<T> | undefined> {
  awaited = () => loadFailure().describeWait(asking, origin());
  try {
    return yield* askPerson(asking);
  } catch (error) {
    if (error instanceof EndOfInputError) error.asked ??= loadFailure().askedOf(asking, origin());
    throw error;
  } finally {
    awaited = undefined;
  }
}

const MOST_KEYS_COUNTED = 1000;

/** The answerer of a run that would read variables, and has none. It only counts turns, to name the one that is due. */
export class TurnCounter implements Answerer {
  readonly #counts = new Map<string, number>();

  count(
    { itemName }: { readonly itemName?: string | undefined },
    request: Pick<ReadRequest<unknown>, "key" | "prompt">,
  ): void {
    const key = request.key ?? itemName ?? lastLineOf(request.prompt);
    const count = this.#counts.get(key);
    if (count || this.#counts.size < MOST_KEYS_COUNTED) this.#counts.set(key, (count ?? 0) + 1);
  }

  answer<T>(_terminal: TextTerminal, asking: Asking<T>, askPerson: AskPerson<T>): Dialogue<Answer<T> | undefined> {
    this.count(asking.definition, asking.request);
    return askOrAdvise(asking, askPerson, () => loadFailure().originAmong(asking, this.#counts));
  }
}
