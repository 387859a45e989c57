import type { Question, Reply } from "../../core/index.js";
import type { Size } from "../device/device.js";
import { cellsOf, type Line, styledLines } from "./cells.js";
import type { Display, Lead } from "./display.js";
import { below, type Frame, heightOf } from "./frame.js";
import { isAnswer, type Look } from "./look.js";
import { refusalLines, type Theme } from "./theme.js";
import type { ClassicWidget } from "./widget.js";

/** A question in Text-IO's words, with the answer as it was typed. */
export class ClassicLook implements Look {
  readonly widget: ClassicWidget;
  readonly question: Question;
  readonly #theme: Theme;
  readonly #display: Display;
  readonly #errors: readonly Line[];
  #asked: [Line[], Line] | undefined;

  constructor(question: Question, widget: ClassicWidget, theme: Theme, display: Display) {
    this.widget = widget;
    this.question = question;
    this.#theme = theme;
    this.#display = display;
    this.#errors = refusalLines(question.errors, theme).map((line) =>
      this.#marked("error", line, theme.style("error")),
    );
  }

  #marked(name: "question" | "done" | "error", line: Line, style: string): Line {
    const symbol = this.#theme.symbol(name);
    return symbol === "" ? line : [...cellsOf(`${symbol} `, style), ...line];
  }

  /** The lines of the prompt above the last, and that one. */
  #wording(lead: Lead, symbol: "question" | "done"): [Line[], Line] {
    const { prompt, hint, ending } = this.question;
    const style = this.#theme.style("prompt");
    const lines: Line[] = styledLines(prompt, style);
    const hinted = [
      ...(lines.pop() ?? []),
      ...cellsOf(hint, style + this.#theme.style("hint")),
      ...cellsOf(ending, style),
    ];
    lines.push(prompt === "" ? hinted : this.#marked(symbol, hinted, this.#theme.style("active")));
    lines[0] = [...lead.cells, ...(lines[0] as Line)];
    const last = lines.pop() as Line;
    return [lines, last];
  }

  view(lead: Lead, size: Size): Frame {
    this.#asked ??= this.#wording(lead, "question");
    const [upper, last] = this.#asked;
    const rows = size.rows - heightOf(upper, size.columns);
    return below(upper, this.widget.view(last, this.#errors, { ...size, rows: Math.max(1, rows) }));
  }

  leave(lead: Lead, reply: Reply | undefined): void {
    const [upper, last] = this.#wording(lead, isAnswer(reply) ? "done" : "question");
    this.#display.commit([...upper, ...this.widget.summary(last, reply)], lead);
  }
}
