import { sameValue } from "../../answers/same-value.js";
import type { Choices } from "../../terminal/question.js";
import { visible } from "../../text/visible.js";
import type { Asking } from "../asking.js";
import { entriesOf } from "../checks/parse-answer.js";
import { invalidLine } from "../checks/refusal.js";
import { pickedIn } from "../checks/replies.js";
import type { Dialogue } from "../dialogue.js";
import { choiceOf, labelOf, showValues } from "../wording/labels.js";
import { type Attempt, askOnce, marksRefusals, type Outcome } from "./ask-once.js";
import { askLive, findAmong, listMatches, withoutRefusal } from "./ask-search.js";
import { checkFound, type Found, type Matches, matchesOf } from "./search-matches.js";

/** Runs the attempts of a search for several values. Where the terminal cannot search, it asks for one term after another. */
export class SearchListDialogue<T> {
  /** Each value that has been shown, by its id. A source makes its values anew for each term, so a copy counts as the same. */
  readonly #known: Found<T>[] = [];
  readonly #idsByName = new Map<unknown, number[]>();
  #defaults: readonly number[] = [];
  /** Unset while the default stands. */
  #ticks: readonly number[] | undefined;
  /** The list that a mistyped number is asked again from. */
  #matches: Matches<T> | undefined;

  #idOf(asking: Asking<T>, value: T, matches?: Matches<T>): number {
    const { equals, resultOf = (own: T): unknown => own } = asking.definition;
    const result = resultOf(value);
    const name = Object(result) === result ? labelOf(asking, value) : result;
    const named = this.#idsByName.get(name) ?? [];
    const isSame = (other: T): boolean => equals(other, value) || sameValue(resultOf(other), result);
    let id = [...named, ...this.#defaults].find((each) => isSame((this.#known[each] as Found<T>).value));
    if (id === undefined) {
      id = this.#known.length;
      this.#idsByName.set(name, [...named, id]);
    }
    if (!this.#known[id]?.matches) this.#known[id] = { value, matches };
    return id;
  }

  #found(ids: readonly number[]): Found<T>[] {
    return ids.map((id) => this.#known[id] as Found<T>);
  }

  *ask(first: Attempt<T>): Dialogue<Outcome<T>> {
    const { terminal, asking, waitOptions } = first;
    const { definition, messages, defaults = [] } = asking;
    if (this.#known.length === 0) this.#defaults = defaults.map((value) => this.#idOf(asking, value));
    const withIds = (choices: Choices, matches: Matches<T>): Choices => ({
      ...choices,
      at: (index) => ({ ...choices.at(index), id: this.#idOf(asking, matches.values[index] as T, matches) }),
    });
    for (let attempt = first; ; attempt = withoutRefusal(first)) {
      const { question } = attempt;
      if (this.#matches) {
        const outcome = yield* this.#askAmongMatches(attempt, this.#matches);
        if (outcome) return outcome;
        continue;
      }
      const ids = this.#ticks ?? this.#defaults;
      const values = this.#found(ids).map(({ value }) => value);
      const ticked = values.map((value, at) => ({ ...choiceOf(asking, value), id: ids[at] }));
      const isLive = marksRefusals(terminal) && terminal.accepts?.(question) && !definition.masking;
      const hint = ` [${visible(showValues(asking, values))}] (${messages.text("search.more")})`;
      const wording = this.#ticks?.length && !isLive ? { hint, ending: ": " } : {};
      const live = { ...question, ...wording, ticked: definition.masking ? [] : ticked, refusedInput: undefined };
      const { reply } = yield* askLive({ ...attempt, question: live }, withIds);
      if (typeof reply !== "string") {
        if ("back" in reply) return reply;
        const picked = pickedIn(reply, this.#known.length);
        if (!picked) return { errors: [invalidLine(asking)] };
        this.#ticks = [...new Set(picked)];
        return { pendingCheck: checkFound(asking, this.#found(this.#ticks)) };
      }
      if (reply.trim() === "") {
        if (!this.#ticks) return reply;
        // Lines cannot clear a tick in passing, so after a refusal the choosing starts again.
        this.#ticks = undefined;
        return { pendingCheck: checkFound(asking, this.#found(ids)) };
      }
      const term = definition.trimming ? reply.trim() : reply;
      const found = yield* matchesOf(asking, term, waitOptions.deadline);
      if (found.length === 0) return { errors: [messages.text("search.noMatch")] };
      this.#matches = { term, values: found };
    }
  }

  /** Adds what is chosen among the matches of one term. Gives something only if that ends the attempt. */
  *#askAmongMatches(attempt: Attempt<T>, matches: Matches<T>): Dialogue<Outcome<T> | undefined> {
    const listing = listMatches(attempt, matches);
    const { asking } = listing;
    const reply = yield* askOnce(listing);
    if (typeof reply === "object" && "back" in reply) return reply;
    const values = (pickedIn(reply, matches.values.length) ?? []).map((index) => matches.values[index] as T);
    for (const text of typeof reply === "string" ? entriesOf(asking, reply.trim()) : []) {
      const verdict = findAmong(asking, matches, text);
      if ("errors" in verdict) return verdict;
      values.push(verdict.value);
    }
    const added = values.map((value) => this.#idOf(asking, value, matches));
    if (added.length > 0) this.#ticks = [...new Set([...(this.#ticks ?? []), ...added])];
    this.#matches = undefined;
    return undefined;
  }
}
