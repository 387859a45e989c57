import { ChoiceNames } from "../answers/choice-names.js";
import type { Choices, Question } from "../terminal/question.js";
import type { TextTerminal } from "../terminal/text-terminal.js";
import { isPromiseLike, unlessAborted } from "../terminal/waiting.js";
import type { Asking } from "./asking.js";
import { pickedIn } from "./attempts.js";
import { choicesOf, composeQuestion } from "./compose-question.js";
import type { PossibleValues } from "./definition.js";
import { callCheck, type Dialogue, type Patience } from "./dialogue.js";
import { interpret } from "./interpret.js";
import { type Outcome, putQuestion } from "./put-question.js";
import { invalidLine } from "./refusal.js";

const listOf = <T>(values: readonly T[]): PossibleValues<T> => ({
  values,
  layout: "numbered",
  numberedByDefault: true,
});

/** The same read, as a choice among these values. */
export function among<T>(asking: Asking<T>, values: readonly T[]): Asking<T> {
  return { ...asking, definition: { ...asking.definition, possibleValues: listOf(values) } };
}

/** Asks the program's source, and waits for it. */
export function* matchesOf<T>({ definition }: Asking<T>, term: string): Dialogue<readonly T[]> {
  const { search, signal } = definition;
  return yield* callCheck("The source of a search", () => {
    const found = search?.(term, signal ?? new AbortController().signal) ?? [];
    return isPromiseLike(found) ? unlessAborted(found, signal) : found;
  });
}

/** Lets a terminal search while the person types. It gives a term, or what was chosen. */
function* putLive<T>(
  terminal: TextTerminal,
  asking: Asking<T>,
  question: Question,
  patience: Patience,
): Dialogue<Outcome<T>> {
  const shown = new WeakMap<Choices, readonly T[]>();
  let latest: AbortController | undefined;
  const show = (values: readonly T[]): Choices => {
    const choices = choicesOf(asking, listOf(values));
    shown.set(choices, values);
    return choices;
  };
  const search = (term: string): Choices | Promise<Choices | undefined> => {
    latest?.abort();
    latest = new AbortController();
    const { signal } = latest;
    const found = asking.definition.search?.(term, signal) ?? [];
    if (!isPromiseLike(found)) return show(found);
    return found.then(
      (values) => (signal.aborted ? undefined : show(values)),
      (error) => (signal.aborted ? undefined : Promise.reject(error)),
    );
  };
  try {
    const reply = yield* putQuestion(terminal, asking, { ...question, search }, patience);
    const values = typeof reply === "object" && "picked" in reply && reply.among && shown.get(reply.among);
    return values ? chosenIn(asking, values, reply) : reply;
  } finally {
    latest?.abort();
  }
}

function chosenIn<T>(asking: Asking<T>, values: readonly T[], reply: Outcome<T>): Outcome<T> {
  const picked = pickedIn(reply, values.length);
  const fits = picked?.length === 1 || (asking.definition.optional && picked?.length === 0);
  return picked && fits ? { value: picked.map((index) => values[index] as T) } : { errors: [invalidLine(asking)] };
}

/** Puts the attempts of one search. Where the terminal cannot search, it asks for a term and then lists the matches. */
export class SearchDialogue<T> {
  /** The list that a mistyped number is asked again from. */
  #matches: readonly T[] | undefined;

  *put(terminal: TextTerminal, asking: Asking<T>, question: Question, patience: Patience): Dialogue<Outcome<T>> {
    const { definition, messages, defaults } = asking;
    const again = this.#matches;
    this.#matches = undefined;
    if (again) return yield* this.#putMatches(terminal, asking, again, question, patience);

    const term = yield* putLive(terminal, asking, question, patience);
    if (typeof term !== "string") return term;
    if (term.trim() === "" && (defaults || definition.optional)) return term;
    const matches = yield* matchesOf(asking, definition.trimming ? term.trim() : term);
    if (matches.length === 0) return { errors: [messages.text("search.noMatch")] };
    return yield* this.#putMatches(terminal, asking, matches, {}, patience);
  }

  *#putMatches(
    terminal: TextTerminal,
    searching: Asking<T>,
    matches: readonly T[],
    { errors, reasons }: Pick<Question, "errors" | "reasons">,
    patience: Patience,
  ): Dialogue<Outcome<T>> {
    // An empty line leads back to the term, so nothing may be marked as its meaning.
    const asking = among({ ...searching, defaults: undefined }, matches);
    const reply = yield* putQuestion(
      terminal,
      asking,
      { ...composeQuestion(terminal, asking), errors, reasons },
      patience,
    );
    if (typeof reply !== "string") return "back" in reply ? reply : chosenIn(asking, matches, reply);
    const text = reply.trim();
    if (text === "") return { errors: [asking.messages.text("search.noneChosen")] };
    const verdict = interpret(asking, text);
    if ("value" in verdict) return { value: [verdict.value] };
    const names = asking.definition.takesNames ? new ChoiceNames(asking, matches) : undefined;
    const named = names?.find(text, false);
    if (named?.length === 1) return chosenIn(asking, matches, { picked: named });
    this.#matches = matches;
    return verdict;
  }
}
