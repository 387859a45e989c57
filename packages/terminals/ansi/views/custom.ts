import {
  ConfigurationError,
  EndOfInputError,
  keepingStyleCodes,
  type OpenWidget,
  type Question,
  type Reply,
  scrollTop,
  themedReasons,
  toggleLabel,
  visible,
  visibleLines,
  type WidgetContext,
} from "../../../core/index.js";
import type { Size } from "../../device/device.js";
import { type Key, nameOfCharacter } from "../../keyboard/key-names.js";
import { textOf } from "../../keyboard/typed-text.js";
import { cellsOf, type Line, RESET, styledLines, truncate, widthOf } from "../screen/cells.js";
import { endingFrame, type Frame, heightOf, withQuestion } from "../screen/frame.js";
import { firstRows, wrap } from "../screen/wrap.js";
import type { Theme } from "../theme.js";
import type { ClassicControl, ThemedControl } from "./control.js";
import { backKeys, helpLine } from "./help-line.js";
import { answerLine, backHelp } from "./list-parts.js";

const STYLES = ["active", "input", "hint", "match", "heading", "placeholder", "done", "error"];
const SYMBOLS = ["pointer", "checked", "unchecked", "on", "off", "filter"];
// Room for a character with two colours of its own. No more of a line than that is laid out.
const MAX_LENGTH_OF_CELL = 64;

function known<Name extends string>(kind: string, name: Name, names: readonly string[]): Name {
  if (names.includes(name)) return name;
  throw new ConfigurationError(`A widget has no ${kind} "${visible(String(name))}". It has ${names.join(", ")}.`);
}

function contextOf(theme: Theme, size: Size): WidgetContext {
  return {
    ...size,
    style(name, text) {
      const open = theme.style(known("style", name, STYLES));
      // It goes on after a style within it, and each line stands alone, since any may be the first that shows.
      const styled = (line: string): string => open + line.replaceAll(RESET, RESET + open) + RESET;
      return open === "" ? String(text) : String(text).split(/\r?\n/).map(styled).join("\n");
    },
    symbol: (name) => visible(theme.symbol(known("symbol", name, SYMBOLS))),
    unicode: theme.unicode,
    messages: theme.messages,
  };
}

const linesOf = (text: string): Line[] => styledLines(keepingStyleCodes(text, visibleLines), "");

/** Cuts a view to `size`. The part around the cursor stays. */
function fitted(text: string, cursor: number | undefined, { columns, rows }: Size, ellipsis: string): Frame {
  const most = MAX_LENGTH_OF_CELL * columns;
  const texts = text.split(/\r?\n/);
  const upTo = text.slice(0, Math.max(0, cursor ?? 0)).split("\n");
  const row = upTo.length - 1;
  const top = scrollTop({ top: 0, active: row, count: texts.length, height: rows });
  const before = (upTo[row] as string).slice(-most);
  const start = (upTo[row] as string).length - before.length;
  const shown = texts.slice(top, top + rows + 1).map((line, at) => {
    return top + at === row ? line.slice(start, start + before.length + most) : line.slice(0, most);
  });
  const lines = linesOf(shown.join("\n"));
  const line = row - top;
  const cells = lines[line] as Line;
  const index = Math.min(cells.length, (linesOf(before)[0] as Line).length);
  let hidden = 0;
  let width = widthOf(cells.slice(0, index));
  if (widthOf(cells) > columns) {
    while (hidden < index && width >= columns - ellipsis.length) width -= cells[hidden++]?.width ?? 0;
  }
  const cut = lines.with(line, cells.slice(hidden)).map((each) => truncate(each, columns, ellipsis));
  if (cursor === undefined) return endingFrame(firstRows(cut, rows, columns, ellipsis));
  return { lines: cut.slice(0, rows), cursor: { line, index: Math.min(index - hidden, cut[line]?.length ?? 0) } };
}

/** Draws a program's widget, in any layout. One line stands beside the prompt if it fits there. */
export class WidgetControl implements ClassicControl, ThemedControl {
  readonly typed = "";
  readonly showsDefault = true;
  place: "under" | undefined;
  isIdle = true;
  readonly #question: Question;
  readonly #widget: OpenWidget;
  readonly #theme: Theme;
  #drawn: { readonly key: string; readonly frame: Frame; readonly help: string } | undefined;

  constructor(question: Question, widget: OpenWidget, theme: Theme) {
    this.#question = question;
    this.#widget = widget;
    this.#theme = theme;
  }

  get draft(): number {
    return this.#widget.changes;
  }

  willShow(): void {}

  /** It follows each drawing, and so is where a blocking read learns that one has failed. */
  prepare(): boolean {
    this.#widget.throwIfFailed();
    return false;
  }

  press(key: Key): Reply | undefined {
    if (key.name === "escape" || backKeys().includes(key.name)) return undefined;
    const name = key.name === "text" ? nameOfCharacter(key.text) : key.name;
    const outcome = this.#widget.press({ name, text: textOf(key, 0, this.#question.spec?.type === "text") });
    if (outcome === "ignored" && name === "ctrl+d") throw new EndOfInputError();
    return outcome === "answered" ? this.#widget.answerText : undefined;
  }

  /** `used` is the width of the prompt's last row. */
  #draw(columns: number, room: number, used: number): Frame {
    const size = { columns, rows: Math.max(1, room) };
    const key = `${this.draft} ${size.columns} ${size.rows}`;
    if (this.#drawn?.key === key) return this.#drawn.frame;
    const { text, cursor, help } = this.#widget.draw(contextOf(this.#theme, size));
    const frame = fitted(text, cursor, size, this.#theme.ellipsis);
    this.place = frame.lines.length > 1 || used + widthOf(frame.lines[0] as Line) > columns ? "under" : undefined;
    this.isIdle = cursor === undefined;
    this.#drawn = { key, frame, help };
    return frame;
  }

  field({ columns, rows }: Size): Frame {
    const { prompt, spec } = this.#question;
    const theme = this.#theme;
    const rowsOf = (text: string): Line[] => styledLines(text, "").flatMap((line) => wrap(line, columns));
    const notes = [...(themedReasons(this.#question, theme.messages) ?? []), spec?.help || []].flat();
    const asked = rowsOf(prompt);
    // The space above, the prompt, the notes, the line of keys, and a row for the cursor to rest on.
    const room = rows - theme.spacing - asked.length - Math.min(notes.flatMap(rowsOf).length, rows >> 1) - 2;
    return this.#draw(columns, room, theme.layout === "stacked" ? 0 : widthOf(asked.at(-1) as Line) + 2);
  }

  footer(width: number): Line | undefined {
    const theme = this.#theme;
    if (!this.#drawn?.help) return undefined;
    const dim = theme.style("hint");
    const keys = cellsOf(this.#drawn.help.slice(0, MAX_LENGTH_OF_CELL * width), dim);
    const gap = cellsOf(theme.unicode ? " · " : ", ", dim);
    const back = helpLine(backHelp(this.#question.canGoBack), theme, width - widthOf(keys) - gap.length);
    return back.length > 0 ? [...keys, ...gap, ...back] : truncate(keys, width, theme.ellipsis);
  }

  describe(reply: Reply): string {
    return typeof reply === "string" ? toggleLabel(this.#question, reply) : "";
  }

  view(question: Line, errors: readonly Line[], { columns, rows }: Size): Frame {
    const room = rows - heightOf([question, ...errors], columns) - 1;
    const { lines, cursor } = this.#draw(columns - 1, room, widthOf(question));
    const footer = this.footer(columns - 1);
    const notes = footer ? [...errors, footer] : errors;
    const frame = withQuestion(question, { lines: [...lines, ...notes], cursor }, this.place === "under");
    return this.isIdle ? endingFrame(frame.lines) : frame;
  }

  summary(question: Line, reply: Reply | undefined): Line[] {
    return answerLine(question, this.describe(reply ?? ""), this.#theme);
  }
}
