import type { Question, Reply } from "../../../core/index.js";
import type { Size } from "../../device/device.js";
import type { Display, LinePrefix } from "../display.js";
import { cellsOf, type Line, styledLines } from "../screen/cells.js";
import { below, type Frame, heightOf } from "../screen/frame.js";
import { refusalLines, type Theme } from "../theme.js";
import type { ClassicControl } from "../views/control.js";
import { isAnswer, type Renderer } from "./renderer.js";

/** A question in Text-IO's words, with the answer as it was typed. */
export class ClassicRenderer implements Renderer {
  readonly control: ClassicControl;
  readonly question: Question;
  readonly #theme: Theme;
  readonly #display: Display;
  readonly #errors: readonly Line[];
  #asked: [Line[], Line] | undefined;

  constructor(question: Question, control: ClassicControl, theme: Theme, display: Display) {
    this.control = control;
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

  /** The prompt's earlier lines, and its last line. */
  #wording(lead: LinePrefix, symbol: "question" | "done"): [Line[], Line] {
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

  view(lead: LinePrefix, size: Size): Frame {
    this.#asked ??= this.#wording(lead, "question");
    const [upper, last] = this.#asked;
    const rows = size.rows - heightOf(upper, size.columns);
    return below(upper, this.control.view(last, this.#errors, { ...size, rows: Math.max(1, rows) }));
  }

  leave(lead: LinePrefix, reply: Reply | undefined): void {
    const [upper, last] = this.#wording(lead, isAnswer(reply) ? "done" : "question");
    this.#display.commit([...upper, ...this.control.summary(last, reply)], lead);
  }
}
