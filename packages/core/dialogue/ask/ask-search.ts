import { ChoiceNames } from "../../answers/choice-names.js";
import type { Choices } from "../../terminal/question.js";
import { isPromiseLike } from "../../terminal/waiting.js";
import { listNumberIn } from "../../text/fold.js";
import { ListFilter } from "../../widgets/list-filter.js";
import type { Asking } from "../asking.js";
import { interpret, type Verdict } from "../checks/parse-answer.js";
import { invalidLine } from "../checks/refusal.js";
import { pickedIn } from "../checks/replies.js";
import type { Dialogue } from "../dialogue.js";
import { choicesOf, composeQuestion } from "../wording/compose-question.js";
import { labelOf } from "../wording/labels.js";
import { type Attempt, askOnce, marksRefusals, type Outcome } from "./ask-once.js";
import { among, checkFound, listOf, type Matches, matchesOf } from "./search-matches.js";

// A source puts its best matches first.
const MOST_COMPARED = 1000;

/** The match whose whole label the term is. It need not be the source's first. */
function namedBy(term: string, choices: Choices): number[] {
  const index = new ListFilter({ ...choices, count: Math.min(choices.count, MOST_COMPARED) }).named(term.trim());
  return index === undefined ? [] : [index];
}

/** Lets a terminal search while the person types. It gives a term, or what was chosen among the matches of one. */
export function* askLive<T>(
  attempt: Attempt<T>,
  adapt: (choices: Choices, matches: Matches<T>) => Choices = (choices) => choices,
): Dialogue<{ readonly reply: Outcome<T>; readonly term: string | undefined }> {
  const { asking, question } = attempt;
  const shown = new WeakMap<Choices, Matches<T>>();
  let latest: AbortController | undefined;
  const show = (term: string, values: readonly T[]): Choices => {
    const all = choicesOf(asking, listOf(values));
    const choices = adapt(term.trim() === "" ? all : { ...all, initial: namedBy(term, all) }, { term, values });
    shown.set(choices, { term, values });
    return choices;
  };
  const search = (term: string): Choices | Promise<Choices | undefined> => {
    latest?.abort();
    latest = new AbortController();
    const { signal } = latest;
    const found = asking.definition.search?.(term, signal) ?? [];
    if (!isPromiseLike(found)) return show(term, found);
    return found.then(
      (values) => (signal.aborted ? undefined : show(term, values)),
      (error) => (signal.aborted ? undefined : Promise.reject(error)),
    );
  };
  try {
    const reply = yield* askOnce({ ...attempt, question: { ...question, search } });
    const matches = typeof reply === "object" && "picked" in reply && reply.among && shown.get(reply.among);
    if (matches) return { reply: chosenIn(asking, matches, reply), term: matches.term };
    return { reply, term: typeof reply === "string" ? reply : undefined };
  } finally {
    latest?.abort();
  }
}

function chosenIn<T>(asking: Asking<T>, matches: Matches<T>, reply: Outcome<T>): Outcome<T> {
  const picked = pickedIn(reply, matches.values.length);
  if (picked?.length === 1)
    return { pendingCheck: checkFound(asking, [{ value: matches.values[picked[0] as number] as T, matches }]) };
  return asking.definition.optional && picked?.length === 0 ? { value: [] } : { errors: [invalidLine(asking)] };
}

/** The attempt as a choice among the matches of a term. An empty line leads back to the term, so it has no default. */
export function listMatches<T>(attempt: Attempt<T>, { values }: Matches<T>): Attempt<T> {
  const searching = attempt.asking;
  const { id, errors, reasons } = attempt.question;
  const isNumber = (value: T): boolean => listNumberIn(labelOf(searching, value).trim()) !== undefined;
  const definition = { ...searching.definition, minItems: undefined, maxItems: undefined };
  const isNumbered = !(definition.takesNames && values.some(isNumber));
  const asking = among({ ...searching, definition, defaults: undefined }, values, isNumbered);
  return { ...attempt, asking, question: { ...composeQuestion(attempt.terminal, asking), id, errors, reasons } };
}

/** The same attempt, without the refusal that its question has shown. */
export function withoutRefusal<T>(attempt: Attempt<T>): Attempt<T> {
  return { ...attempt, question: { ...attempt.question, errors: undefined, reasons: undefined } };
}

/** The match that a typed number or name stands for. */
export function findAmong<T>(asking: Asking<T>, { values }: Matches<T>, text: string): Verdict<T> {
  const verdict = interpret(asking, text);
  if ("value" in verdict || !asking.definition.takesNames) return verdict;
  // People type what they see, so a label comes before another entry's value.
  let named: readonly number[] = values.flatMap((value, index) =>
    labelOf(asking, value).trim() === text ? index : [],
  );
  if (named.length === 0) named = new ChoiceNames(asking, values).find(text, false);
  return named.length === 1 ? { value: values[named[0] as number] as T } : verdict;
}

/** Runs the attempts of one search. Where the terminal cannot search, it asks for a term and then lists the matches. */
export class SearchDialogue<T> {
  /** The list that a mistyped number is asked again from. */
  #matches: Matches<T> | undefined;
  /** Stays in the field after a refusal. Otherwise a second Enter would choose among the matches of no term. */
  #term: string | undefined;

  *ask(attempt: Attempt<T>): Dialogue<Outcome<T>> {
    const { terminal, asking, question, waitOptions } = attempt;
    const { definition, messages, defaults } = asking;
    const again = this.#matches;
    this.#matches = undefined;
    if (again) return yield* this.#askAmongMatches(attempt, again);

    const { reply, term: typed } = yield* askLive({ ...attempt, question: { ...question, refusedInput: this.#term } });
    this.#term = definition.masking ? undefined : typed;
    if (typeof reply !== "string") return reply;
    if (reply.trim() === "" && (defaults || definition.optional)) return reply;
    const term = definition.trimming ? reply.trim() : reply;
    const values = yield* matchesOf(asking, term, waitOptions.deadline);
    if (values.length === 0) return { errors: [messages.text("search.noMatch")] };
    // In a live search, Enter may come before the matches do. A whole label then needs no list, unless it is shared.
    const choices = choicesOf(asking, listOf(values));
    const picked = marksRefusals(terminal) && terminal.accepts?.(question) ? namedBy(term, choices) : [];
    const labels = picked.map(choices.label);
    if (picked.length > 0 && values.filter((value) => labelOf(asking, value) === labels[0]).length === 1) {
      return chosenIn(asking, { term, values }, { picked });
    }
    return yield* this.#askAmongMatches(withoutRefusal(attempt), { term, values });
  }

  *#askAmongMatches(attempt: Attempt<T>, matches: Matches<T>): Dialogue<Outcome<T>> {
    const listing = listMatches(attempt, matches);
    const { asking } = listing;
    const reply = yield* askOnce(listing);
    if (typeof reply !== "string") return "back" in reply ? reply : chosenIn(asking, matches, reply);
    const text = reply.trim();
    if (text === "") return { errors: [asking.messages.text("search.noneChosen")] };
    const verdict = findAmong(asking, matches, text);
    if ("value" in verdict) return { pendingCheck: checkFound(asking, [{ value: verdict.value, matches }]) };
    this.#matches = matches;
    return verdict;
  }
}
