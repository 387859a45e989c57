import {
  actionFor,
  type Binding,
  type Choices,
  ConfigurationError,
  isPromiseLike,
  type Question,
  type Reply,
} from "../../core/index.js";
import type { Size } from "../device/device.js";
import type { Key } from "../keyboard/key-names.js";
import type { Line } from "./cells.js";
import type { FieldWidget } from "./field-widget.js";
import type { Frame } from "./frame.js";
import { ListFilter } from "./list-filter.js";
import { goBack, MOVES } from "./list-keys.js";
import { ListState } from "./list-state.js";
import { ListView } from "./list-view.js";
import type { Theme } from "./theme.js";
import type { ThemedWidget } from "./widget.js";

type Search = NonNullable<Question["search"]>;

/** A term that the source was given, and how that went. */
interface Run {
  readonly term: string;
  isRunning: boolean;
  failure?: string;
}

const NOTHING: Choices = {
  count: 0,
  at: () => ({ label: "" }),
  label: () => "",
  numbered: false,
  multiple: false,
  separator: ",",
  initial: [],
};

// A source puts its best matches first.
const MOST_COMPARED = 1000;

/** The match whose whole label the term is, if there is one. It need not be the source's first. */
function namedBy(term: string, choices: Choices): number[] {
  const index = new ListFilter({ ...choices, count: Math.min(choices.count, MOST_COMPARED) }, false).named(term);
  return index === undefined ? [] : [index];
}

/** Asks the program's source as the term changes, and chooses among its matches. */
export class SearchWidget implements ThemedWidget {
  readonly showsDefault: boolean;
  readonly #question: Question;
  readonly #search: Search;
  readonly #theme: Theme;
  readonly #text: FieldWidget;
  readonly #refresh: (() => void) | undefined;
  #state: ListState = new ListState(NOTHING);
  #view: ListView;
  #matches: Choices = NOTHING;
  #latest: Run | undefined;
  #shown: Run | undefined;
  /** Before a term or an arrow, Enter gives the default or nothing, and not whatever comes first. */
  #highlights = true;

  /** Without `refresh` the read blocks, and cannot wait for a promise. */
  constructor(question: Question, search: Search, theme: Theme, text: FieldWidget, refresh: (() => void) | undefined) {
    this.#question = question;
    this.#search = search;
    this.#theme = theme;
    this.#text = text;
    this.#refresh = refresh;
    this.#view = new ListView(this.#state, theme);
    this.showsDefault = text.showsDefault;
  }

  get typed(): string {
    return this.#text.typed;
  }

  get draft(): string {
    return this.typed;
  }

  get isSelected(): boolean {
    return this.#text.isSelected;
  }

  get #term(): string {
    return this.#question.spec?.noTrim ? this.typed : this.typed.trim();
  }

  get #mayBeEmpty(): boolean {
    return this.#question.defaultText !== undefined || Boolean(this.#question.spec?.optional);
  }

  #take(choices: Choices, term: string): void {
    const isBlank = term.trim() === "";
    const named = isBlank ? [] : namedBy(term.trim(), choices);
    this.#state = new ListState(isBlank ? choices : { ...choices, initial: named }, "", true);
    this.#view = new ListView(this.#state, this.#theme);
    this.#matches = choices;
    const namesDisabled = named.some((index) => choices.at(index).disabled);
    this.#highlights = isBlank ? choices.initial.length > 0 || !this.#mayBeEmpty : !namesDisabled;
  }

  /** Called only when the matches are needed, so that a burst of keys searches once. */
  #update(): void {
    const term = this.#term;
    if (this.#latest?.term === term) return;
    const run: Run = { term, isRunning: false };
    this.#latest = run;
    const fail = (error: unknown): void => {
      this.#take(NOTHING, term);
      run.failure = error instanceof Error ? error.message : String(error);
    };
    let found: ReturnType<Search>;
    try {
      found = this.#search(term);
    } catch (error) {
      if (error instanceof ConfigurationError) throw error;
      fail(error);
      return;
    }
    if (!isPromiseLike(found)) {
      this.#take(found, term);
      return;
    }
    const settle = (action: () => void): void => {
      if (this.#latest !== run) return;
      run.isRunning = false;
      action();
      this.#refresh?.();
    };
    run.isRunning = true;
    found
      .then((choices) => choices && settle(() => this.#take(choices, term)))
      .catch((error) => settle(() => fail(error)));
    if (this.#refresh) return;
    throw new ConfigurationError(
      "The source of a search returned a promise, which a blocking call cannot wait for. Use the async form.",
    );
  }

  willShow(): void {
    this.#text.willShow();
    this.#update();
    this.#shown = this.#latest;
  }

  /** Whether the person sees that this term has failed, and Enter has no default to give. */
  get #showsFailure(): boolean {
    const run = this.#latest;
    const takesDefault = this.#term.trim() === "" && this.#mayBeEmpty;
    return run === this.#shown && run?.failure !== undefined && run.term === this.#term && !takesDefault;
  }

  press(key: Key): Reply | undefined {
    const move = actionFor(MOVES, key.name);
    if (!move && key.name !== "enter") return this.#text.press(key);
    if (!move && this.#showsFailure) {
      // Given to the reader, the term would fail again and end the program. The next drawing tries it anew.
      this.#latest = undefined;
      return undefined;
    }
    this.#update();
    const state = this.#state;
    // The entries of an older term are no answer to this one. The reader lists the matches of a term that it is given.
    const isReady = !this.#latest?.isRunning && state.count > 0;
    if (!move) return isReady && this.#highlights ? { picked: [state.active], among: this.#matches } : this.typed;
    if (isReady && (this.#highlights || key.name !== "down")) move(state, this.#view.page);
    this.#highlights ||= isReady;
    return undefined;
  }

  field(size: Size): Frame {
    return this.#text.field(size);
  }

  entries(size: Size): Line[] {
    const theme = this.#theme;
    const { term = "", isRunning = false, failure } = this.#latest ?? {};
    if (failure !== undefined) {
      return this.#view.notice(theme.messages.text("search.failed", { reason: failure }), size, theme.style("error"));
    }
    if (this.#state.count > 0) return this.#view.rows(size, term, this.#highlights && !isRunning);
    const isQuiet = isRunning || term === "" || (this.#text.isSelected && this.#question.errors);
    return isQuiet ? [] : this.#view.notice(theme.messages.text("search.noMatch"), size);
  }

  footer(width: number): Line {
    const theme = this.#theme;
    if (this.#latest?.isRunning) return this.#view.footer([], width, [theme.ongoing("search.running")]);
    const choosing: Binding<unknown>[] = this.#state.count > 0 ? [...MOVES, ["enter", undefined, "help.select"]] : [];
    const bindings = this.#question.canGoBack ? [...choosing, goBack()] : choosing;
    const advice = this.typed === "" || this.#state.count === 0 ? [theme.messages.text("help.search")] : [];
    return this.#view.footer(bindings, width, advice);
  }

  describe(reply: Reply): string {
    return typeof reply === "object" && "picked" in reply ? this.#matches.label(reply.picked[0] as number) : this.typed;
  }
}
