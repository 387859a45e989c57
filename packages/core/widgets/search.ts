import { ConfigurationError } from "../errors.js";
import type { Choices, Question } from "../terminal/question.js";
import { isPromiseLike } from "../terminal/waiting.js";
import { actionFor } from "./keys.js";
import { LIST_HEIGHT, LIST_MOVES, ListModel } from "./list.js";

const NEEDS_ASYNC =
  "The source of a search returned a promise, which a blocking call cannot wait for. Use the async form.";
const NOTHING: Choices = {
  count: 0,
  at: () => ({ label: "" }),
  label: () => "",
  numbered: false,
  multiple: false,
  separator: ",",
  initial: [],
};

/** Gives `finish` the matches of a term, or why there are none. `late` follows if they took a promise, which needs it. */
export function fetchMatches(
  { search }: Question,
  term: string,
  late: (() => void) | undefined,
  finish: (matches: Choices | undefined, error?: unknown) => void,
): void {
  const fail = (error: unknown): void => finish(undefined, error);
  try {
    const found = search?.(term);
    if (!isPromiseLike(found)) finish(found);
    else
      found
        .then((matches) => matches && finish(matches), fail)
        .then(late)
        .catch(fail);
    if (isPromiseLike(found) && !late) throw new ConfigurationError(NEEDS_ASYNC);
  } catch (error) {
    if (error instanceof ConfigurationError) throw error;
    fail(error);
  }
}

/** What the keys do to the matches of a search. The view edits the term, and fetches them. */
export class SearchModel {
  list: ListModel = new ListModel(NOTHING, { isThemed: true });
  term = "";
  state: "running" | "found" | "failed" = "running";
  readonly #mayBeEmpty: boolean;

  /** If the answer may be empty, Enter before a term or an arrow gives that, and not whatever comes first. */
  constructor(mayBeEmpty: boolean) {
    this.#mayBeEmpty = mayBeEmpty;
  }

  get #meansEmpty(): boolean {
    return this.#mayBeEmpty && this.term.trim() === "";
  }

  /** The matches of the last term stay in view, but are no answer to this one. */
  start(term: string): void {
    this.term = term;
    this.state = "running";
    this.list.highlight(-1);
  }

  protected listOf(matches: Choices): ListModel {
    return new ListModel(matches, { isThemed: true });
  }

  /** Without matches, the source has failed. */
  finish(matches?: Choices): void {
    const [first] = matches?.initial ?? [];
    this.state = matches ? "found" : "failed";
    this.list = this.listOf(matches ?? NOTHING);
    if (first !== undefined && !(this.list.choices.multiple && this.term.trim() === ""))
      this.list.highlight(first < this.list.count ? first : -1);
    else if (this.#meansEmpty) this.list.highlight(-1);
  }

  /** Whether Enter asks the source again. Given to the reader, the term would fail there and end the program. */
  get retries(): boolean {
    return this.state === "failed" && !this.#meansEmpty;
  }

  /** Says whether the key is one that moves. */
  move(key: string, page: number = LIST_HEIGHT): boolean {
    const move = actionFor(LIST_MOVES, key);
    if (this.state === "found") move?.(this.list, page);
    return move !== undefined;
  }

  /** The match that Enter answers. Without one, it answers the term. */
  get picked(): number | undefined {
    return this.list.count > 0 && this.list.active >= 0 ? this.list.active : undefined;
  }
}
