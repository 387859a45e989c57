import {
  type Binding,
  type Choices,
  HIDDEN,
  type Question,
  type Reply,
  type ReviewRow,
  visible,
} from "../../core/index.js";
import type { Size } from "../device/device.js";
import type { Key } from "../keyboard/key-names.js";
import { cellsOf, type Line } from "./cells.js";
import type { Frame } from "./frame.js";
import { type ListAction, listBindings, pressInList } from "./list-keys.js";
import { ListState } from "./list-state.js";
import { ListView } from "./list-view.js";
import type { Theme } from "./theme.js";
import type { ThemedWidget } from "./widget.js";

const MAX_DESCRIBED = 1000;
const EDITS = ["backspace", "ctrl+h", "left", "right"];

/** A review's values line up as hints do. */
function tabulated(choices: Choices, review: readonly ReviewRow[], { mask }: Theme): Choices {
  const label = (index: number): string => review[index - 1]?.name ?? choices.label(index);
  const values = review.map(({ value }) => (value === HIDDEN ? visible(mask).repeat(HIDDEN.length) : value));
  return { ...choices, label, at: (index) => ({ label: label(index), hint: values[index - 1] }) };
}

/** Chooses from a list, with the filter beside the question. */
export class ChoiceWidget implements ThemedWidget {
  readonly place = "beside";
  readonly showsDefault = true;
  readonly #state: ListState;
  readonly #view: ListView;
  readonly #theme: Theme;
  readonly #bindings: Binding<ListAction>[];
  readonly #placeholder: string;
  readonly #advice: readonly string[];
  /** Shown until the next key, but it filters nothing: the person needs the entries to do better. */
  #refused: string;
  #isShown = false;
  #field: { readonly looks: string; readonly frame: Frame } | undefined;

  constructor(question: Question, choices: Choices, theme: Theme) {
    const { review, initialInput, refusedInput = "", canGoBack, spec } = question;
    this.#state = new ListState(review ? tabulated(choices, review, theme) : choices, initialInput, true);
    this.#view = new ListView(this.#state, theme, review !== undefined);
    this.#theme = theme;
    this.#bindings = listBindings(this.#state, canGoBack);
    this.#placeholder = spec?.placeholder ?? "";
    this.#advice = [theme.messages.text("help.filter")];
    this.#refused = refusedInput;
  }

  get typed(): string {
    return this.#state.typed;
  }

  get isSelected(): boolean {
    return this.#state.isSpent;
  }

  get isIdle(): boolean {
    return this.typed === "" && this.#refused === "";
  }

  get draft(): string {
    const { typed, active, ticked, choices } = this.#state;
    return `${choices.multiple ? ticked.size : active} ${this.#refused.length} ${typed}`;
  }

  willShow(): void {
    this.#isShown = true;
  }

  prepare(): boolean {
    return this.#state.filter.prepare();
  }

  press(key: Key): Reply | undefined {
    if (this.#refused && this.#isShown && EDITS.includes(key.name)) this.#state.setTyped(this.#refused);
    this.#refused = "";
    return pressInList(this.#state, this.#bindings, key, this.#view.page);
  }

  /** The same object while it looks the same, which spares the layout its work. */
  field({ columns }: Size): Frame {
    const looks = `${columns} ${this.#state.ticked.size} ${this.#refused.length} ${this.#refused || this.typed}`;
    if (this.#field?.looks !== looks) this.#field = { looks, frame: this.#fieldIn(columns) };
    return this.#field.frame;
  }

  #fieldIn(columns: number): Frame {
    const { typed, ticked, choices } = this.#state;
    const theme = this.#theme;
    const dim = theme.style("hint");
    const style = theme.style("input") + (this.#refused ? theme.style("refused") : "");
    const filter = (this.#refused || typed).slice(-(columns >> 1));
    const symbol = filter && theme.properties.getString("symbol.filter") && `${theme.symbol("filter")} `;
    const text = [...cellsOf(symbol || "", dim), ...cellsOf(filter, style)];
    const ghost = text.length === 0 ? cellsOf(this.#placeholder, dim + theme.style("placeholder")) : [];
    const count = choices.multiple
      ? theme.messages.text("list.ticked", { count: ticked.size, total: choices.count })
      : "";
    const gap = count && text.length + ghost.length > 0 ? "  " : "";
    const status = cellsOf(count, dim).map((cell) => ({ ...cell, isGlued: true }));
    return { lines: [[...text, ...ghost, ...cellsOf(gap, ""), ...status]], cursor: { line: 0, index: text.length } };
  }

  entries(size: Size): Line[] {
    const state = this.#state;
    if (state.count > 0) return this.#view.rows(size, state.query);
    return this.#view.notice(this.#theme.messages.text("list.noMatch"), size);
  }

  footer(width: number): Line {
    const hasEntries = this.#state.count > 0;
    const bindings = hasEntries ? this.#bindings : this.#bindings.filter(([, , help]) => help === "help.back");
    const advice = this.typed === "" || !hasEntries ? this.#advice : [];
    return this.#view.footer(bindings, width, advice);
  }

  describe(reply: Reply): string {
    if (typeof reply === "string") return reply;
    const { choices } = this.#state;
    const picked = "picked" in reply ? reply.picked.slice(0, MAX_DESCRIBED) : [];
    return picked.map((index) => choices.label(index)).join(`${choices.separator.trim()} `);
  }
}
