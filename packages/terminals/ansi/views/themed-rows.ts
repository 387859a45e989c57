import type { Binding, Choice, ListModel } from "../../../core/index.js";
import { displayWidth } from "../../../format/index.js";
import type { Size } from "../../device/device.js";
import { type Cell, cellsOf, type Line, spaces, styledLines, truncate, widthOf } from "../screen/cells.js";
import { LineCache } from "../screen/line-cache.js";
import { firstRows, wrap } from "../screen/wrap.js";
import type { Theme } from "../theme.js";
import { helpLine } from "./help-line.js";
import { ListDetails } from "./list-details.js";
import { listHeight, withMatchMarked } from "./list-parts.js";

// Hints line up over this many entries from the start, and over any others once they have been shown.
const MEASURED = 40;
const LABEL_SHARE = 0.6;
const LEAST_HINT_COLUMN = 12;
// A grapheme is rarely longer, so this much text for each column fills a row.
const UNITS_PER_COLUMN = 16;
const MARK_STYLES = { checked: "done", pending: "active", unchecked: "hint" } as const;
const MARKS = Object.keys(MARK_STYLES);

/** A hint comes as one line, with its line breaks spelled out. */
const withLineBreaks = (hint: string): string => hint.replace(/(\^M)?\^J/g, "\n").replace(/\n+$/, "");

/** Puts a hint in a column after `last`, the label's padded last row, or under the label if that takes fewer rows. */
function withHint(label: readonly Line[], last: Line, hint: readonly Line[], width: number): Line[] {
  const hanging = (lead: Line): Line[] =>
    hint
      .flatMap((line) => wrap(line, Math.max(2, width - widthOf(lead))))
      .map((row, at) => [...(at === 0 ? lead : spaces(widthOf(lead))), ...row]);
  const under = [...label, ...hanging(spaces(2))];
  if (width - widthOf(last) < Math.min(LEAST_HINT_COLUMN, widthOf(hint.flat()))) return under;
  const beside = [...label.slice(0, -1), ...hanging(last)];
  return beside.length <= under.length ? beside : under;
}

/** The rows of a list in a themed layout. */
export class ThemedRows {
  readonly #list: ListModel;
  readonly #theme: Theme;
  readonly #details: ListDetails;
  readonly #maxHeight: number;
  /** Whether the hints are a review's values. */
  readonly #isReview: boolean;
  readonly #remembered = new LineCache();
  /** The rows of entries, by index, highlight and mark, while all else that decides their look stays the same. */
  #entries: { readonly key: string; readonly rows: LineCache<readonly Line[]> } | undefined;
  readonly #measured = new Set<number>();
  #labelWidth = 0;
  #top = 0;
  #scrolls = false;
  /** How many rows the entries may take. */
  page: number;

  constructor(list: ListModel, theme: Theme, isReview = false) {
    this.#list = list;
    this.#theme = theme;
    this.#details = new ListDetails(list, theme);
    this.#isReview = isReview;
    this.#maxHeight = listHeight(theme);
    this.page = this.#maxHeight;
  }

  #measure(index: number, width: number): void {
    if (this.#measured.has(index) || this.#list.choices.columns) return;
    this.#measured.add(index);
    const label = this.#list.choices.label(index);
    const cells = displayWidth(label.slice(0, UNITS_PER_COLUMN * width));
    // One long label must not push every hint off the row.
    if (cells <= width * LABEL_SHARE) this.#labelWidth = Math.max(this.#labelWidth, cells);
  }

  /** The lines of a label or a hint, with the match marked. */
  #text(text: string, style: string, query: string, limit: number): Cell[][] {
    const lines = styledLines(text.slice(0, limit).replaceAll("\t", " "), style);
    return lines.map((line) => withMatchMarked(line, query, this.#theme));
  }

  /** The pointer, an indent and a box, or the space that they take. */
  #margin(isActive: boolean, indent: number, mark: ReturnType<ListModel["markOf"]>): Line {
    return this.#remembered.get(`margin ${isActive} ${indent} ${mark}`, () => {
      const theme = this.#theme;
      const pointer = cellsOf(theme.symbol("pointer"), theme.style("active"));
      const start = [...(isActive ? pointer : spaces(widthOf(pointer))), ...spaces(1 + indent)];
      if (!this.#list.choices.multiple) return start;
      return [...start, ...cellsOf(theme.symbol(mark), theme.style(MARK_STYLES[mark])), ...spaces(1)];
    });
  }

  #entry(index: number, isActive: boolean, query: string, { columns, rows }: Size): Line[] {
    const { choices } = this.#list;
    const theme = this.#theme;
    const { label, hint = "", disabled, group, styled }: Choice = choices.at(index);
    const dim = theme.style("hint");
    const number = choices.showsNumbers ? `${String(index + 1).padStart(String(choices.count).length)}. ` : "";
    const margin = this.#margin(
      isActive,
      group && choices.multiple && query === "" && !choices.columns ? 2 : 0,
      this.#list.markOf(index),
    );
    const start = number ? margin.concat(cellsOf(number, dim)) : margin;
    const indent = widthOf(start);
    const width = Math.max(2, columns - indent);
    const limit = UNITS_PER_COLUMN * width * rows;
    const style = disabled ? dim : theme.style(isActive ? "active" : "prompt");
    const lines = this.#text(this.#details.row(index) ?? styled?.label ?? label, style, query, limit);
    const only = lines.length === 1 && !hint && !disabled ? lines[0] : undefined;
    if (only && widthOf(only) <= columns - indent) return [start.concat(only)];
    const hintStyle = this.#isReview ? theme.style("input") : dim;
    const remark = this.#text(withLineBreaks(styled?.hint ?? hint), hintStyle, query, limit);
    if (disabled) remark.at(-1)?.push(...cellsOf(`${hint && " "}(${disabled.slice(0, limit)})`, dim));
    const padded = (line: Line): Line => {
      const padding = Math.min(this.#labelWidth, Math.floor(columns * LABEL_SHARE)) - widthOf(line);
      return [...line, ...spaces(Math.max(0, padding) + 2)];
    };
    const firstOf = ([line = [], more]: readonly Line[]): Line =>
      more ? [...line, ...cellsOf(theme.ellipsis, dim)] : line;
    const hasHint = firstOf(remark).length > 0;
    if (!isActive) {
      const row = hasHint ? [...padded(firstOf(lines)), ...firstOf(remark)] : firstOf(lines);
      return [truncate([...start, ...row], columns, theme.ellipsis)];
    }
    const labelRows = lines.flatMap((line) => wrap(line, width));
    const all = hasHint ? withHint(labelRows, padded(labelRows.at(-1) as Line), remark, width) : labelRows;
    const whole = firstRows(all, rows, width, theme.ellipsis);
    return whole.map((row, at) => [...(at === 0 ? start : spaces(indent)), ...row]);
  }

  #heading(position: number, heading: string, width: number): Line {
    const list = this.#list;
    const theme = this.#theme;
    const isActive = list.isOnHeading && list.groupOf(position) === list.groupOf(list.active);
    const style = theme.style("heading") + theme.style(isActive ? "active" : "prompt");
    const text = (list.choices.at(position).styled?.group ?? heading).slice(0, UNITS_PER_COLUMN * width);
    const isTicked = list.marked.size > 0 && list.areTicked(list.groupOf(position));
    const start = list.choices.multiple ? this.#margin(isActive, 0, isTicked ? "checked" : "unchecked") : [];
    return truncate([...start, ...styledLines(text, style).flat()], width, theme.ellipsis);
  }

  /** The rows that fit, with `query` marked. `refresh` draws a description that comes later. */
  rows(size: Size, query: string, refresh: (() => void) | undefined): Line[] {
    const { showsNumbers, count } = this.#list.choices;
    const indent = widthOf(this.#margin(false, 0, "unchecked")) + (showsNumbers ? String(count).length + 2 : 0);
    const heading = this.#details.heading(size, indent, this.#top, this.#maxHeight);
    const description = this.#details.description(size, refresh);
    const rows = size.rows - heading.length - description.length;
    return [...heading, ...this.#entryRows({ columns: size.columns, rows }, query), ...description];
  }

  /** Only the highlighted entry may take several rows. */
  #entryRows({ columns, rows }: Size, query: string): Line[] {
    const list = this.#list;
    const { active, count, isOnHeading } = list;
    this.page = Math.min(this.#maxHeight, rows);
    const unmeasured = this.#measured.size === 0 ? Math.min(MEASURED, list.choices.count) : 0;
    for (let index = 0; index < unmeasured; index++) this.#measure(index, columns);
    const near = list.scroll(this.#top, this.page);
    for (let position = near; position < Math.min(count, near + this.page); position++) {
      this.#measure(list.indexAt(position), columns);
    }
    const key = `${columns} ${rows} ${this.#labelWidth} ${this.#details.key} ${query}`;
    if (key !== this.#entries?.key) this.#entries = { key, rows: new LineCache() };
    const kept = this.#entries.rows;
    const rowsOf = (position: number): readonly Line[] => {
      const index = list.indexAt(position);
      const isActive = position === active && !isOnHeading;
      const mark = list.choices.multiple ? MARKS.indexOf(list.markOf(index)) : 0;
      const draw = (): Line[] => this.#entry(index, isActive, query, { columns, rows: isActive ? rows : 1 });
      return kept.get(8 * index + (isActive ? 4 : 0) + mark, draw);
    };
    const extra = rowsOf(Math.max(0, active)).length - 1;
    const height = Math.max(1, Math.min(this.page, rows - extra));
    this.#top = height === this.page ? near : list.scroll(this.#top, height);

    const shown: Line[] = [];
    let position = this.#top;
    for (let used = 0; position < count && used < height; position++, used++) {
      const heading = height > 1 || isOnHeading ? list.headingAt(position, this.#top) : undefined;
      if (heading) shown.push(this.#heading(position, heading, columns));
      if (heading && ++used === height) break;
      shown.push(...rowsOf(position));
    }
    this.#scrolls = this.#top > 0 || position < count;
    return shown;
  }

  /** The position if the list scrolls, and as many of the keys as fit. */
  footer(bindings: readonly Binding<unknown>[], width: number, advice: readonly string[]): Line {
    const { active, count } = this.#list;
    const total = String(count);
    const text =
      this.#scrolls && count > 0 ? `${String(Math.max(0, active) + 1).padStart(total.length)}/${total}  ` : "";
    const room = width - text.length;
    const help = this.#remembered.get(`help ${room} ${bindings.length} ${advice}`, () =>
      helpLine(bindings, this.#theme, room, ...advice),
    );
    const place = cellsOf(text, this.#theme.style("hint"));
    return room < 0 ? truncate(place, width, "") : place.concat(help);
  }

  /** A row in the place of the entries. */
  notice(text: string, { columns, rows }: Size, style: string = this.#theme.style("hint")): Line[] {
    const width = Math.max(2, columns - 2);
    const lines = wrap(cellsOf(text.slice(0, UNITS_PER_COLUMN * width * rows), style), width);
    return firstRows(lines, rows, width, this.#theme.ellipsis).map((line) => [...spaces(2), ...line]);
  }
}
