import {
  type Choices,
  HIDDEN,
  ListModel,
  type Question,
  type Reply,
  reviewChoices,
  visible,
} from "../../../core/index.js";
import type { Size } from "../../device/device.js";
import type { Key } from "../../keyboard/key-names.js";
import { cellsOf, glued, type Line } from "../screen/cells.js";
import type { Frame } from "../screen/frame.js";
import type { Theme } from "../theme.js";
import type { ThemedControl } from "./control.js";
import { backHelp, ListControl, MAX_SUMMARY_LENGTH } from "./list-parts.js";
import { ThemedRows } from "./themed-rows.js";

/** Chooses from a list, with the filter beside the question. */
export class ThemedList extends ListControl implements ThemedControl {
  readonly place = "beside";
  readonly showsDefault = true;
  readonly #rows: ThemedRows;
  #isShown = false;
  #field: { readonly key: string; readonly frame: Frame } | undefined;

  constructor(question: Question, choices: Choices, theme: Theme) {
    const { review, initialInput, refusedInput } = question;
    const entries = review ? reviewChoices(choices, review, visible(theme.mask).repeat(HIDDEN.length)) : choices;
    super(new ListModel(entries, { isThemed: true, initialInput, refusedInput }), question, theme);
    this.#rows = new ThemedRows(this.list, theme, review !== undefined);
  }

  get isIdle(): boolean {
    return this.typed === "" && this.list.refused === "";
  }

  get draft(): string {
    const { text, refused, active, marked, choices } = this.list;
    return `${choices.multiple ? marked.size : active} ${refused.length} ${text}`;
  }

  willShow(): void {
    this.#isShown = true;
  }

  override press(key: Key): Reply | undefined {
    // Keys that were typed ahead cannot mean to edit the refused text.
    if (!this.#isShown) this.list.refused = "";
    this.page = this.#rows.page;
    return super.press(key);
  }

  /** The same object while it looks the same, which spares the layout its work. */
  field({ columns }: Size): Frame {
    const { text, refused, marked } = this.list;
    const key = `${columns} ${marked.size} ${refused.length} ${refused || text}`;
    if (this.#field?.key !== key) this.#field = { key, frame: this.#fieldIn(columns) };
    return this.#field.frame;
  }

  #fieldIn(columns: number): Frame {
    const { text: typed, refused, marked, choices } = this.list;
    const { theme } = this;
    const dim = theme.style("hint");
    const style = theme.style("input") + (refused ? theme.style("refused") : "");
    const filter = (refused || typed).slice(-(columns >> 1));
    const symbol = filter && theme.properties.getString("symbol.filter") && `${theme.symbol("filter")} `;
    const text = [...cellsOf(symbol || "", dim), ...cellsOf(filter, style)];
    const example = cellsOf((!filter && this.question.spec?.placeholder) || "", dim + theme.style("placeholder"));
    const count = choices.multiple && theme.messages.text("list.ticked", { count: marked.size, total: choices.count });
    const gap = cellsOf(count && text.length + example.length > 0 ? "  " : "", "");
    const status = glued(cellsOf(count && choices.bounds ? `${count} (${choices.bounds})` : count || "", dim));
    return { lines: [[...text, ...example, ...gap, ...status]], cursor: { line: 0, index: text.length } };
  }

  entries(size: Size): Line[] {
    if (this.list.count > 0) return this.#rows.rows(size, this.list.query, this.refresh);
    return this.#rows.notice(this.theme.messages.text("list.noMatch"), size);
  }

  footer(width: number): Line {
    const { count, bindings, text } = this.list;
    const keys = [...(count > 0 ? bindings : []), ...backHelp(this.question.canGoBack)];
    return this.#rows.footer(keys, width, text === "" || count === 0 ? [this.theme.messages.text("help.filter")] : []);
  }

  describe(reply: Reply): string {
    if (typeof reply === "string") return reply;
    const { choices } = this.list;
    const picked = "picked" in reply ? reply.picked.slice(0, MAX_SUMMARY_LENGTH) : [];
    return picked.map((index) => choices.label(index)).join(`${choices.separator.trim()} `);
  }
}
