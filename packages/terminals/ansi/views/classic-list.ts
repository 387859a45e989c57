import {
  type Choices,
  ListModel,
  numberedIn,
  type Question,
  type Reply,
  withoutStyleCodes,
} from "../../../core/index.js";
import type { Size } from "../../device/device.js";
import { cellsOf, type Line, spaces, truncate, widthOf } from "../screen/cells.js";
import { type Frame, heightOf } from "../screen/frame.js";
import { LineCache } from "../screen/line-cache.js";
import type { Theme } from "../theme.js";
import type { ClassicControl } from "./control.js";
import { helpLine } from "./help-line.js";
import { ListDetails } from "./list-details.js";
import { answerLine, backHelp, ListControl, listHeight, MAX_SUMMARY_LENGTH, withMatchMarked } from "./list-parts.js";

/** Chooses from a list that scrolls and filters, in the classic layout. */
export class ClassicList extends ListControl implements ClassicControl {
  readonly #remembered = new LineCache();
  readonly #details = new ListDetails(this.list, this.theme);
  #top = 0;

  constructor(question: Question, choices: Choices, theme: Theme) {
    super(new ListModel(choices, { isThemed: false, initialInput: question.initialInput }), question, theme);
  }

  #entry(index: number, isActive: boolean, width: number): Line {
    const { choices, query, marked } = this.list;
    const { theme } = this;
    const { label, hint, disabled } = choices.at(index);
    const dim = theme.style("hint");
    const style = disabled ? dim : theme.style(isActive ? "active" : "prompt");
    const pointer = cellsOf(`${theme.symbol("pointer")} `, theme.style("active"));
    const box = choices.multiple ? `${theme.symbol(this.list.markOf(index))} ` : "";
    const number = choices.numbered ? `${String(index + 1).padStart(String(choices.count).length)}: ` : "";
    const row = [
      ...(isActive ? pointer : spaces(widthOf(pointer))),
      ...cellsOf(box, marked.has(index) ? theme.style("active") : dim),
      ...cellsOf(number, isActive ? style : dim),
      // No more than the row can hold is laid out, however long the label is.
      ...withMatchMarked(
        cellsOf(withoutStyleCodes(this.#details.row(index) ?? label).slice(0, 16 * width), style),
        query,
        theme,
      ),
      ...cellsOf(((hint ? `  ${hint}` : "") + (disabled ? ` (${disabled})` : "")).slice(0, 16 * width), dim),
    ];
    return truncate(row, width, theme.ellipsis);
  }

  #rows(width: number): Line[] {
    const { list } = this;
    const rows: Line[] = [];
    for (let position = this.#top; position < list.count && rows.length < this.page; position++) {
      const heading = this.page > 1 ? list.headingAt(position, this.#top) : undefined;
      if (heading) rows.push(truncate(cellsOf(heading, this.theme.style("hint")), width, this.theme.ellipsis));
      const [index, isActive] = [list.indexAt(position), position === list.active];
      const key = `${index} ${isActive} ${list.markOf(index)} ${width} ${this.#details.key} ${list.query}`;
      rows.push(this.#remembered.get(key, () => this.#entry(index, isActive, width)));
    }
    return rows.slice(0, this.page);
  }

  /** The last row holds the cursor: terminals disagree on how to rewrap that row, but not those above it. */
  #footer(width: number): { line: Line; cursor: number } {
    const { list, theme } = this;
    const dim = theme.style("hint");
    const symbol = cellsOf(`${theme.symbol("filter")} `, dim);
    const filter = [...symbol, ...cellsOf(list.text.slice(-(width >> 2)), theme.style("input"))];
    const total = String(list.count);
    const position = `${String(Math.min(list.active + 1, list.count)).padStart(total.length)}/${total}`;
    const ticked = list.marked.size > 0 ? `  ${theme.messages.text("list.selected", { count: list.marked.size })}` : "";
    const status = [
      ...filter,
      ...cellsOf(`  ${position}${ticked}${list.choices.bounds ? ` (${list.choices.bounds})` : ""}`, dim),
    ];
    const advice = list.text === "" ? [theme.messages.text("help.filter")] : [];
    const room = width - widthOf(status) - 2;
    const keys = [...list.bindings, ...backHelp(this.question.canGoBack)];
    const help = this.#remembered.get(`help ${room} ${advice}`, () => helpLine(keys, theme, room, ...advice));
    const line = truncate(help.length > 0 ? [...status, ...cellsOf("  ", dim), ...help] : status, width, "");
    return { line, cursor: Math.min(filter.length, line.length) };
  }

  view(question: Line, errors: readonly Line[], { columns, rows }: Size): Frame {
    const { list, theme } = this;
    const width = columns - 1;
    const above = [question.at(-1)?.text === " " ? question.slice(0, -1) : question, ...errors];
    const room = { columns: width, rows: rows - heightOf(above, columns) - 1 };
    const { multiple, numbered, count } = list.choices;
    const margin = `${theme.symbol("pointer")} ${multiple ? `${theme.symbol("unchecked")} ` : ""}${numbered ? `${count}: ` : ""}`;
    const heading = this.#details.heading(room, widthOf(cellsOf(margin, "")), this.#top, listHeight(theme));
    const description = this.#details.description(room, this.refresh);
    this.page = Math.max(1, Math.min(listHeight(theme), room.rows - heading.length - description.length));
    this.#top = list.scroll(this.#top, this.page);
    const noMatch = (): Line => cellsOf(`  ${theme.messages.text("list.noMatch")}`, theme.style("hint"));
    const entries =
      list.count > 0 ? [...heading, ...this.#rows(width), ...description] : [truncate(noMatch(), width, "")];
    const footer = this.#footer(width);
    const end = above.length + entries.length;
    return {
      lines: [...above, ...entries, footer.line],
      cursor: { line: end, index: footer.cursor },
      scrolling: { from: above.length, to: end },
    };
  }

  summary(question: Line, reply: Reply | undefined): Line[] {
    const { list } = this;
    const separator = list.choices.separator.trim();
    const named = (entry: string): string | number => numberedIn(list.choices, entry) ?? entry.trim();
    const typed = typeof reply === "string" ? reply.split(separator || " ", MAX_SUMMARY_LENGTH).map(named) : [];
    const entries = typeof reply === "object" && "picked" in reply ? reply.picked.slice(0, MAX_SUMMARY_LENGTH) : typed;
    const text = entries
      .map((entry) => (typeof entry === "number" ? list.choices.label(entry) : entry))
      .join(`${separator} `);
    return answerLine(question, text, this.theme);
  }
}
