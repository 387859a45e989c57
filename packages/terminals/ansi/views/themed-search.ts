import { actionFor, type Binding, fetchMatches, LIST_MOVES, type Reply, SearchModel } from "../../../core/index.js";
import type { Size } from "../../device/device.js";
import type { Key } from "../../keyboard/key-names.js";
import type { Line } from "../screen/cells.js";
import type { Refresh } from "./control.js";
import { backHelp } from "./list-parts.js";
import { ThemedField } from "./themed-field.js";
import { ThemedRows } from "./themed-rows.js";

const TICKING: readonly Binding<unknown>[] = [
  ...LIST_MOVES,
  ["tab", undefined, "help.tick"],
  ["enter", undefined, "help.confirm"],
];

/** Asks the program's source as the term changes, and chooses among its matches. */
export class ThemedSearch extends ThemedField {
  refresh: Refresh;
  protected readonly model: SearchModel = new SearchModel(
    this.question.defaultText !== undefined || Boolean(this.question.spec?.optional),
  );
  #rows = new ThemedRows(this.model.list, this.theme);
  /** The last call of the source, and the last one that was drawn. */
  #latest: { failure?: string } | undefined;
  #shown: object | undefined;

  /** Called only when the matches are needed, so that a burst of keys searches once. */
  protected update(): void {
    const term = this.question.spec?.noTrim ? this.typed : this.typed.trim();
    if (this.#latest && this.model.term === term) return;
    const call: { failure?: string } = {};
    this.#latest = call;
    this.model.start(term);
    fetchMatches(this.question, term, this.refresh, (matches, error) => {
      if (this.#latest !== call) return;
      if (!matches) call.failure = error instanceof Error ? error.message : String(error);
      this.model.finish(matches);
      this.#rows = new ThemedRows(this.model.list, this.theme);
    });
  }

  get highlighted(): string | undefined {
    this.update();
    const { list, picked } = this.model;
    return list.canChoose(picked) ? list.choices.label(picked) : undefined;
  }

  override willShow(): void {
    super.willShow();
    this.update();
    this.#shown = this.#latest;
  }

  override press(key: Key): Reply | undefined {
    const model = this.model;
    if (key.name !== "enter" && !actionFor(LIST_MOVES, key.name)) return super.press(key);
    this.update();
    if (model.move(key.name, this.#rows.page)) return undefined;
    if (model.picked !== undefined) return { picked: [model.picked], among: model.list.choices };
    // A failure that nobody has seen goes to the reader.
    return !model.retries || this.#latest !== this.#shown ? this.typed : this.retry();
  }

  /** After a failure, the next drawing tries the term again. */
  protected retry(): undefined {
    if (this.model.retries) this.#latest = undefined;
  }

  entries(size: Size): Line[] {
    const { theme } = this;
    const { term, state, list } = this.model;
    const reason = this.#latest?.failure;
    if (reason !== undefined)
      return this.#rows.notice(theme.messages.text("search.failed", { reason }), size, theme.style("error"));
    if (list.count > 0) return this.#rows.rows(size, term, this.refresh);
    const isQuiet = state === "running" || term === "" || (this.isSelected && this.question.errors);
    return isQuiet ? [] : this.#rows.notice(theme.messages.text("search.noMatch"), size);
  }

  override footer(width: number): Line {
    const { theme } = this;
    const { state, list } = this.model;
    if (state === "running") return this.#rows.footer([], width, [theme.ongoing("search.running")]);
    const keys = [
      ...(list.count > 0 ? (this.question.ticked ? TICKING : list.bindings) : []),
      ...backHelp(this.question.canGoBack),
    ];
    const advice = this.typed === "" || list.count === 0 ? [theme.messages.text("help.search")] : [];
    return this.#rows.footer(keys, width, advice);
  }

  override describe(reply: Reply): string {
    const { choices } = this.model.list;
    return typeof reply === "object" && "picked" in reply ? choices.label(reply.picked[0] as number) : this.typed;
  }
}
