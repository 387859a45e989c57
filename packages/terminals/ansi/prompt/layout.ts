import type { Question, QuestionEnding } from "../../../core/index.js";
import type { Size } from "../../device/device.js";
import { cellsOf, type Line, spaces, styledLines, widthOf } from "../screen/cells.js";
import { below, type Frame, heightOf } from "../screen/frame.js";
import { LineCache } from "../screen/line-cache.js";
import { firstRows, placeIn, wrap } from "../screen/wrap.js";
import type { Role, Theme } from "../theme.js";
import type { ThemedControl } from "../views/control.js";

/** `checking` lasts from the reply until its checks end. */
export type State = "open" | "checking" | Exclude<QuestionEnding["state"], "back">;

const MARKS = {
  open: ["question", "active"],
  checking: ["question", "active"],
  answered: ["done", "done"],
  refused: ["error", "error"],
  cancelled: ["cancel", "cancel"],
  timedOut: ["cancel", "cancel"],
} as const;
const GUTTER_SYMBOLS = ["question", "done", "error", "cancel", "rail", "corner"] as const;
type GutterSymbol = (typeof GUTTER_SYMBOLS)[number];
const GAP = spaces(2);
const MAX_ANSWER_ROWS = 6;
// On a lower screen, an open question gives the space around it to its content.
const ROOMY = 12;

/** The cached part of an open question above its entries, with its inputs. A move in a list changes none of it. */
interface Upper {
  readonly lead: Line;
  readonly field: Frame;
  readonly reasons: readonly Line[];
  readonly size: Size;
  readonly top: readonly Line[];
  readonly head: Frame;
  /** The head's first row, with its symbol. */
  readonly first: Line;
  readonly notes: readonly Line[];
  readonly role: Role;
  /** The rows that are left. */
  readonly room: number;
}

/** Places the parts of one question beside a gutter that holds its symbol and the rail. */
export class Layout {
  readonly #question: Question;
  readonly #theme: Theme;
  /** The program's prompt is shown as it is: no gutter, and no wrapping but the terminal's. */
  readonly #isBare: boolean;
  readonly #isStacked: boolean;
  readonly #gutter: number;
  /** Rows that are the same object as before cost the screen nothing. */
  readonly #railed = new WeakMap<Line, { role: Role; row: Line }>();
  readonly #marks = new LineCache();
  #upper: Upper | undefined;

  constructor(question: Question, theme: Theme) {
    this.#question = question;
    this.#theme = theme;
    this.#isBare = question.adjustsPrompt === false || question.prompt === "";
    this.#isStacked = theme.layout === "stacked" && !this.#isBare;
    const widest = Math.max(...GUTTER_SYMBOLS.map((name) => widthOf(cellsOf(theme.symbol(name), ""))));
    this.#gutter = this.#isBare || widest === 0 ? 0 : widest + (this.#isStacked ? 2 : 1);
  }

  #widthIn({ columns }: Size): number {
    return Math.max(2, columns - this.#gutter - 1);
  }

  #marked(symbol: GutterSymbol, role: Role, row: Line): Line {
    if (this.#gutter === 0) return row;
    const name = `${symbol} ${role}`;
    const mark = this.#marks.get(name, () => {
      const cells = cellsOf(this.#theme.symbol(symbol), this.#theme.style(role));
      return cells.concat(spaces(this.#gutter - widthOf(cells)));
    });
    return mark.concat(row);
  }

  #onRail(role: Role, row: Line): Line {
    const known = this.#railed.get(row);
    if (known?.role === role) return known.row;
    const railed = this.#marked("rail", role, row);
    this.#railed.set(row, { role, row: railed });
    return railed;
  }

  /** What stands above the question: an unfinished line that was printed before it, and the space. */
  #top(lead: Line, isSpaced: boolean): Line[] {
    if (this.#isBare) return [];
    const count = isSpaced ? this.#theme.spacing : 0;
    const rail = cellsOf(this.#theme.symbol("rail"), this.#theme.style("rail"));
    return [...(lead.length > 0 ? [lead] : []), ...Array<Line>(count).fill(rail)];
  }

  /** The prompt with its hint, and `field` beside or under it. */
  #head(lead: Line, isOpen: boolean, hint: string, field: Frame, place: ThemedControl["place"], size: Size): Frame {
    const { prompt, ending } = this.#question;
    const theme = this.#theme;
    const style = theme.style("prompt");
    const lines: Line[] = styledLines(
      this.#isBare ? prompt : prompt.trimEnd(),
      style + (isOpen ? theme.style("question") : ""),
    );
    if (this.#isBare) lines[0] = [...lead, ...(lines[0] as Line)];
    const last = [...(lines.pop() as Line), ...cellsOf(hint, style + theme.style("hint"))];
    const isUnder = place ? place === "under" : this.#isStacked;
    const gap = this.#isBare ? cellsOf(ending || " ", style) : GAP;
    const before = isUnder ? [] : [...last, ...gap];
    if (isUnder) lines.push(last);
    const fieldLine = lines.length;
    const cursorLine = fieldLine + field.cursor.line;
    const cursorIndex = field.cursor.index + (field.cursor.line === 0 ? before.length : 0);
    lines.push([...before, ...(field.lines[0] as Line)], ...field.lines.slice(1));

    const wrapped = lines.map((line, index) => {
      const promptCells = index < fieldLine ? line.length : index === fieldLine ? before.length : 0;
      return this.#isBare ? [line] : wrap(line, this.#widthIn(size), promptCells);
    });
    const cursor = placeIn(wrapped[cursorLine] as Line[], cursorIndex);
    const above = wrapped.slice(0, cursorLine).reduce((sum, rows) => sum + rows.length, 0);
    return { lines: wrapped.flat(), cursor: { ...cursor, line: above + cursor.line } };
  }

  /** The hint without what the control shows in its own way: the default, and a toggle's `(Y/N)`. */
  #hintBeside({ showsDefault }: ThemedControl): string {
    const { hint, defaultText, toggle } = this.#question;
    const ofDefault = ` [${defaultText}]`;
    const rest = showsDefault && hint.endsWith(ofDefault) ? hint.slice(0, -ofDefault.length) : hint;
    return toggle ? rest.replace(/^ \([^/]*\/.*?\)(?= \(|$)/, "") : rest;
  }

  /** Whether the prompt leaves a row for an entry of a list, or else for the answer and its refusal. */
  holdsPrompt(size: Size): boolean {
    const { prompt, choices } = this.#question;
    const room = size.rows - this.#top([], size.rows >= ROOMY).length - (choices ? 1 : 2);
    if (prompt.split("\n", size.rows).length > room) return false;
    return styledLines(prompt, "").flatMap((line) => wrap(line, this.#widthIn(size))).length <= room;
  }

  /** On a low screen the help goes first. */
  #upperOf(lead: Line, control: ThemedControl, field: Frame, reasons: readonly Line[], size: Size): Upper {
    const known = this.#upper;
    const isSameSize = known?.size.columns === size.columns && known.size.rows === size.rows;
    if (isSameSize && known.field === field && known.reasons === reasons && known.lead === lead) return known;
    const theme = this.#theme;
    const { spec } = this.#question;
    const width = this.#widthIn(size);
    const head = this.#head(lead, true, this.#hintBeside(control), field, control.place, size);
    const top = this.#top(lead, size.rows >= ROOMY);
    let room = size.rows - heightOf([...top, ...head.lines], size.columns);
    const take = (lines: readonly Line[], spared: number): Line[] => {
      if (lines.length === 0 || room - spared < 1) return [];
      const rows = firstRows(
        lines.flatMap((line) => wrap(line, width)),
        room - spared,
        width,
        theme.ellipsis,
      );
      room -= rows.length;
      return rows;
    };
    const notes = [
      ...take(reasons, control.entries && room > 1 ? 1 : 0),
      ...take(spec?.help ? styledLines(spec.help, theme.style("hint")) : [], control.entries ? 3 : 0),
    ];
    const [symbol, role] = MARKS[reasons.length > 0 ? "refused" : "open"];
    const first = this.#marked(symbol, role, head.lines[0] as Line);
    this.#upper = { lead, field, reasons, size, top, head, first, notes, role, room };
    return this.#upper;
  }

  /** An open question. A list gets the rows that the rest leaves, and on a low screen the footer goes first. */
  open(lead: Line, control: ThemedControl, reasons: readonly Line[], size: Size): Frame {
    const width = this.#widthIn(size);
    const field = control.field({ columns: width, rows: size.rows });
    const { top, head, first, notes, role, room } = this.#upperOf(lead, control, field, reasons, size);
    const hasFooter = room > (control.entries ? 2 : 0);
    const entries = control.entries?.({ columns: width, rows: Math.max(1, room - Number(hasFooter)) }) ?? [];
    const closesAlone = this.#isStacked && notes.length === 0 && this.#theme.symbol("corner") !== "";
    const footer = hasFooter ? (control.footer?.(width) ?? (closesAlone ? [] : undefined)) : undefined;

    const rows = head.lines.concat(notes, entries, footer ? [footer] : []);
    const corner = rows.length > head.lines.length && (footer || entries.length === 0) ? rows.length - 1 : -1;
    const lines = rows.map((row, index) => {
      if (index === 0) return first;
      return index === corner ? this.#marked("corner", role, row) : this.#onRail(role, row);
    });
    const { line, index } = head.cursor;
    let cursor = { line, index: index + (lines[line] as Line).length - (rows[line] as Line).length };
    // The cursor is never hidden, and beside an option it would seem to point there. Terminals also disagree on where
    // a resize leaves it, unless it is early in the last row.
    const hasSpareRow = size.rows >= ROOMY && room > entries.length + Number(footer !== undefined);
    if (control.isIdle && hasSpareRow) lines.push([]);
    if (control.isIdle && (hasSpareRow || footer)) cursor = { line: lines.length - 1, index: 0 };
    const from = head.lines.length + notes.length;
    return below(top, {
      lines,
      cursor,
      scrolling: entries.length > 0 ? { from, to: from + entries.length } : undefined,
    });
  }

  /** What stays of a question: its prompt, the start of `answer`, and a dim `remark`. */
  closed(lead: Line, state: State, answer: string, remark: string, size: Size): Line[] {
    const theme = this.#theme;
    const width = this.#widthIn(size);
    const count = Math.max(1, Math.min(MAX_ANSWER_ROWS, size.rows >> 2));
    const style = theme.style(state === "cancelled" || state === "timedOut" ? "hint" : "input");
    const texts = answer.slice(0, 16 * width * count).split("\n", count + 1);
    const value = texts.map((text) => cellsOf(text, style));
    const rows = value.flatMap((line) => wrap(line, width));
    const isCut = rows.length > count;
    const lines = isCut ? firstRows(rows, count, width, theme.ellipsis) : value;
    if (remark) lines.push([...(lines.pop() as Line), ...(answer ? GAP : []), ...cellsOf(remark, theme.style("hint"))]);
    const isEmpty = answer + remark === "";
    const place = isEmpty ? "beside" : lines.length > 1 ? "under" : undefined;
    const head = this.#head(lead, false, "", { lines, cursor: { line: 0, index: 0 } }, place, size);
    const [symbol, role] = MARKS[state];
    return [
      ...this.#top(lead, true),
      ...head.lines.map((row, index) => (index === 0 ? this.#marked(symbol, role, row) : this.#onRail("rail", row))),
    ];
  }
}
