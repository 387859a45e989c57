import {
  actionFor,
  type Choices,
  ConfigurationError,
  isPromiseLike,
  LIST_MOVES,
  type Question,
  type Reply,
  SearchModel,
} from "../../../core/index.js";
import type { Size } from "../../device/device.js";
import type { Key } from "../../keyboard/key-names.js";
import type { Line } from "../cells.js";
import type { Frame } from "../frame.js";
import type { Theme } from "../theme.js";
import type { ThemedWidget } from "../widget.js";
import { backHelp } from "./list-parts.js";
import type { ThemedField } from "./themed-field.js";
import { ThemedRows } from "./themed-rows.js";

type Search = NonNullable<Question["search"]>;

const NEEDS_ASYNC =
  "The source of a search returned a promise, which a blocking call cannot wait for. Use the async form.";

/** Asks the program's source as the term changes, and chooses among its matches. */
export class ThemedSearch implements ThemedWidget {
  readonly showsDefault: boolean;
  readonly #question: Question;
  readonly #search: Search;
  readonly #theme: Theme;
  readonly #text: ThemedField;
  readonly #refresh: (() => void) | undefined;
  readonly #model: SearchModel;
  #rows: ThemedRows;
  /** The last call of the source, and the last one that was drawn. */
  #latest: { failure?: string } | undefined;
  #shown: object | undefined;

  /** Without `refresh` the read blocks, and cannot wait for a promise. */
  constructor(question: Question, search: Search, theme: Theme, text: ThemedField, refresh: (() => void) | undefined) {
    this.#question = question;
    this.#search = search;
    this.#theme = theme;
    this.#text = text;
    this.#refresh = refresh;
    this.#model = new SearchModel(question.defaultText !== undefined || Boolean(question.spec?.optional));
    this.#rows = new ThemedRows(this.#model.list, theme);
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

  /** Called only when the matches are needed, so that a burst of keys searches once. */
  #update(): void {
    const model = this.#model;
    if (this.#latest && model.term === this.#term) return;
    const call: { failure?: string } = {};
    this.#latest = call;
    model.start(this.#term);
    const finish = (matches?: Choices): void => {
      if (this.#latest !== call) return;
      model.finish(matches);
      this.#rows = new ThemedRows(model.list, this.#theme);
    };
    const fail = (error: unknown): void => {
      call.failure = error instanceof Error ? error.message : String(error);
      finish();
    };
    try {
      const found = this.#search(model.term);
      if (!isPromiseLike(found)) finish(found);
      else {
        found
          .then((matches) => matches && finish(matches), fail)
          .then(this.#refresh)
          .catch(fail);
        if (!this.#refresh) throw new ConfigurationError(NEEDS_ASYNC);
      }
    } catch (error) {
      if (error instanceof ConfigurationError) throw error;
      fail(error);
    }
  }

  willShow(): void {
    this.#text.willShow();
    this.#update();
    this.#shown = this.#latest;
  }

  press(key: Key): Reply | undefined {
    const model = this.#model;
    if (key.name !== "enter" && !actionFor(LIST_MOVES, key.name)) return this.#text.press(key);
    this.#update();
    if (model.move(key.name, this.#rows.page)) return undefined;
    if (model.picked !== undefined) return { picked: [model.picked], among: model.list.choices };
    // A failure that nobody has seen goes to the reader. Otherwise the next drawing tries the term again.
    if (!model.retries || this.#latest !== this.#shown) return this.typed;
    this.#latest = undefined;
    return undefined;
  }

  field(size: Size): Frame {
    return this.#text.field(size);
  }

  entries(size: Size): Line[] {
    const theme = this.#theme;
    const { term, state, list } = this.#model;
    const reason = this.#latest?.failure;
    if (reason !== undefined)
      return this.#rows.notice(theme.messages.text("search.failed", { reason }), size, theme.style("error"));
    if (list.count > 0) return this.#rows.rows(size, term);
    const isQuiet = state === "running" || term === "" || (this.#text.isSelected && this.#question.errors);
    return isQuiet ? [] : this.#rows.notice(theme.messages.text("search.noMatch"), size);
  }

  footer(width: number): Line {
    const theme = this.#theme;
    const { state, list } = this.#model;
    if (state === "running") return this.#rows.footer([], width, [theme.ongoing("search.running")]);
    const keys = [...(list.count > 0 ? list.bindings : []), ...backHelp(this.#question.canGoBack)];
    const advice = this.typed === "" || list.count === 0 ? [theme.messages.text("help.search")] : [];
    return this.#rows.footer(keys, width, advice);
  }

  describe(reply: Reply): string {
    const { choices } = this.#model.list;
    return typeof reply === "object" && "picked" in reply ? choices.label(reply.picked[0] as number) : this.typed;
  }
}
