import { type Binding, type Choices, type Question, type Reply, sizeKind } from "../../core/index.js";
import type { Size } from "../device/device.js";
import type { Key } from "../keyboard/key-names.js";
import { helpLine } from "./bindings.js";
import { cellsOf, type Line, truncate, widthOf } from "./cells.js";
import { type Frame, heightOf } from "./frame.js";
import { DEFAULT_HEIGHT, type ListAction, listBindings, pressInList } from "./list-keys.js";
import { listRows } from "./list-rows.js";
import { scrollTop } from "./list-scroll.js";
import { ListState } from "./list-state.js";
import { RememberedLines } from "./remembered-lines.js";
import type { Theme } from "./theme.js";
import type { ClassicWidget } from "./widget.js";

const MAX_SUMMARY_LENGTH = 1000;

/** Chooses from a list that scrolls and filters, in the classic layout. */
export class ListWidget implements ClassicWidget {
  readonly #state: ListState;
  readonly #theme: Theme;
  readonly #bindings: Binding<ListAction>[];
  readonly #remembered = new RememberedLines();
  readonly #maxHeight: number;
  #top = 0;
  #page: number;

  constructor(question: Question, choices: Choices, theme: Theme) {
    this.#state = new ListState(choices, question.initialInput);
    this.#theme = theme;
    this.#bindings = listBindings(this.#state, question.canGoBack);
    this.#maxHeight = theme.properties.setting("ansi.list.height", sizeKind) ?? DEFAULT_HEIGHT;
    this.#page = this.#maxHeight;
  }

  get typed(): string {
    return this.#state.typed;
  }

  get isSelected(): boolean {
    return this.#state.isSpent;
  }

  prepare(): boolean {
    return this.#state.filter.prepare();
  }

  press(key: Key): Reply | undefined {
    return pressInList(this.#state, this.#bindings, key, this.#page);
  }

  /** The last row holds the cursor: terminals disagree on how to rewrap that row, but not those above it. */
  #footer(width: number): { line: Line; cursor: number } {
    const state = this.#state;
    const theme = this.#theme;
    const dim = theme.style("hint");
    const symbol = cellsOf(`${theme.symbol("filter")} `, dim);
    const filter = [...symbol, ...cellsOf(state.typed.slice(-(width >> 2)), theme.style("input"))];
    const total = String(state.count);
    const position = `${String(Math.min(state.active + 1, state.count)).padStart(total.length)}/${total}`;
    const ticked =
      state.ticked.size > 0 ? `  ${theme.messages.text("list.selected", { count: state.ticked.size })}` : "";
    const status = [...filter, ...cellsOf(`  ${position}${ticked}`, dim)];
    const advice = state.typed === "" ? [theme.messages.text("help.filter")] : [];
    const room = width - widthOf(status) - 2;
    const help = this.#remembered.get(`help ${room} ${advice}`, () => helpLine(this.#bindings, theme, room, ...advice));
    const line = truncate(help.length > 0 ? [...status, ...cellsOf("  ", dim), ...help] : status, width, "");
    return { line, cursor: Math.min(filter.length, line.length) };
  }

  view(question: Line, errors: readonly Line[], { columns, rows }: Size): Frame {
    const state = this.#state;
    const theme = this.#theme;
    const width = columns - 1;
    const above = [question.at(-1)?.text === " " ? question.slice(0, -1) : question, ...errors];
    this.#page = Math.max(1, Math.min(this.#maxHeight, rows - heightOf(above, columns) - 1));
    this.#top = scrollTop(state, this.#top, this.#page);
    const noMatch = (): Line => cellsOf(`  ${theme.messages.text("list.noMatch")}`, theme.style("hint"));
    const entries =
      state.count > 0
        ? listRows(state, this.#top, theme, { rows: this.#page, columns: width }, this.#remembered)
        : [truncate(noMatch(), width, "")];
    const footer = this.#footer(width);
    const end = above.length + entries.length;
    return {
      lines: [...above, ...entries, footer.line],
      cursor: { line: end, index: footer.cursor },
      scrolling: { from: above.length, to: end },
    };
  }

  summary(question: Line, reply: Reply | undefined): Line[] {
    const state = this.#state;
    const separator = state.choices.separator.trim();
    const named = (entry: string): string | number => state.numbered(entry) ?? entry.trim();
    const typed = typeof reply === "string" ? reply.split(separator || " ", MAX_SUMMARY_LENGTH).map(named) : [];
    const entries = typeof reply === "object" && "picked" in reply ? reply.picked.slice(0, MAX_SUMMARY_LENGTH) : typed;
    const text = entries
      .map((entry) => (typeof entry === "number" ? state.choices.label(entry) : entry))
      .join(`${separator} `);
    const answer = cellsOf(text.slice(0, 2 * MAX_SUMMARY_LENGTH), this.#theme.style("input"));
    return [[...question, ...truncate(answer, MAX_SUMMARY_LENGTH, this.#theme.ellipsis)]];
  }
}
