import { cellsOfChoice, Descriptions, type ListModel, listLayout } from "../../../core/index.js";
import type { TableLayout } from "../../../format/index.js";
import type { Size } from "../../device/device.js";
import { cellsOf, type Line, spaces, styledLines, truncate } from "../screen/cells.js";
import { firstRows, wrap } from "../screen/wrap.js";
import type { Theme } from "../theme.js";

const MOST_DESCRIPTION_ROWS = 4;

/** What a list has around its entries in any layout: the heading of its columns, and a description. */
export class ListDetails {
  readonly #list: ListModel;
  readonly #theme: Theme;
  readonly #layout: TableLayout | undefined;
  readonly #descriptions: Descriptions;
  #widths: number[] = [];
  #heading: Line = [];
  /** Changes when the columns do. */
  key = "";

  constructor(list: ListModel, theme: Theme) {
    this.#list = list;
    this.#theme = theme;
    this.#layout = listLayout(list.choices);
    this.#descriptions = new Descriptions(list);
  }

  /** An entry's cells in their columns, if the list has any. */
  row(index: number): string | undefined {
    if (!this.#layout) return undefined;
    const choice = this.#list.choices.at(index);
    const line = this.#layout.line(cellsOfChoice(choice), this.#widths, this.#theme.ellipsis);
    return choice.hint || choice.disabled ? this.#layout.padded(line, this.#widths) : line;
  }

  /** Fits the columns to the entries that may show, which start `indent` cells in. Gives the heading, if there is room. */
  heading({ columns, rows }: Size, indent: number, top: number, page: number): Line[] {
    const [layout, list, theme] = [this.#layout, this.#list, this.#theme];
    if (!layout) return [];
    const first = list.scroll(top, page);
    for (let position = first; position < Math.min(list.count, first + page); position++) {
      layout.measure(cellsOfChoice(list.choices.at(list.indexAt(position))));
    }
    this.#widths = layout.widths(Math.max(1, columns - indent));
    const text = layout.line(list.choices.columns ?? [], this.#widths, theme.ellipsis);
    const key = `${indent} ${this.#widths} ${text}`;
    if (key !== this.key)
      this.#heading = [...spaces(indent), ...cellsOf(text, theme.style("heading") + theme.style("prompt"))];
    this.key = key;
    return rows > 1 ? [truncate(this.#heading, columns, "")] : [];
  }

  /** It takes at most a third of the rows. `refresh` draws one that comes later. */
  description({ columns, rows }: Size, refresh: (() => void) | undefined): Line[] {
    const text = this.#descriptions.current(refresh).trimEnd();
    const count = Math.min(MOST_DESCRIPTION_ROWS, Math.floor(rows / 3));
    if (text === "" || count === 0) return [];
    const width = Math.max(2, columns - 2);
    const lines = styledLines(text, this.#theme.style("hint")).flatMap((line) => wrap(line, width));
    return firstRows(lines, count, width, this.#theme.ellipsis).map((line) => [...spaces(2), ...line]);
  }
}
