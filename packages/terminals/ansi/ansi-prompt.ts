import { booleanKind, type Question, type Reply } from "../../core/index.js";
import type { Size } from "../device/device.js";
import { type Key, ordinaryKey } from "../keyboard/key-names.js";
import type { LivePrompt } from "../keyboard/key-session.js";
import { backKeys } from "./bindings.js";
import { cellsOf, type Line, styledLines } from "./cells.js";
import type { Display, Lead } from "./display.js";
import { below, type Frame, heightOf } from "./frame.js";
import type { Theme } from "./theme.js";
import type { Widget } from "./widget.js";

const MAX_ERROR_LENGTH = 4096;

/** One question on the ansi terminal: its wording, around a widget, on the display. */
export class AnsiPrompt implements LivePrompt {
  readonly masking: boolean;
  readonly singleKeys: boolean;
  readonly bracketedPaste: boolean;
  readonly #question: Question;
  readonly #widget: Widget;
  readonly #theme: Theme;
  readonly #display: Display;
  readonly #errors: readonly Line[];
  readonly #lead: Lead;
  #asked: [Line[], Line] | undefined;

  constructor(question: Question, widget: Widget, theme: Theme, errorStyle: string, display: Display) {
    this.masking = question.masking;
    this.singleKeys = question.mode === "key" || question.choices !== undefined;
    this.bracketedPaste = theme.properties.setting("ansi.bracketed.paste", booleanKind) ?? true;
    this.#question = question;
    this.#widget = widget;
    this.#theme = theme;
    this.#display = display;
    const errors = question.errors?.join("\n").slice(0, MAX_ERROR_LENGTH);
    this.#errors = errors ? styledLines(errors, errorStyle).map((line) => this.#marked("error", line, errorStyle)) : [];
    this.#lead = display.claimLine(this.#view, question.prompt !== "");
  }

  get canCancel(): boolean | undefined {
    return this.#question.canCancel;
  }

  get typed(): string {
    return this.#widget.typed;
  }

  #marked(name: "question" | "done" | "error", line: Line, style: string): Line {
    const symbol = this.#theme.symbol(name);
    return symbol === "" ? line : [...cellsOf(`${symbol} `, style), ...line];
  }

  /** The lines of the prompt above the last, and that one. */
  #wording(symbol: "question" | "done"): [Line[], Line] {
    const { prompt, hint, ending } = this.#question;
    const style = this.#theme.style("prompt");
    const lines: Line[] = styledLines(prompt, style);
    const hinted = [
      ...(lines.pop() ?? []),
      ...cellsOf(hint, style + this.#theme.style("hint")),
      ...cellsOf(ending, style),
    ];
    lines.push(prompt === "" ? hinted : this.#marked(symbol, hinted, this.#theme.style("active")));
    lines[0] = [...this.#lead.cells, ...(lines[0] as Line)];
    const last = lines.pop() as Line;
    return [lines, last];
  }

  readonly #view = (size: Size): Frame => {
    this.#asked ??= this.#wording("question");
    const [upper, last] = this.#asked;
    const rows = size.rows - heightOf(upper, size.columns);
    return below(upper, this.#widget.view(last, this.#errors, { ...size, rows: Math.max(1, rows) }));
  };

  press(pressed: Key): Reply | undefined {
    const key = this.#question.mode === "key" ? pressed : ordinaryKey(pressed);
    if (this.#question.canGoBack && backKeys().includes(key.name)) return { back: true };
    if (key.name !== "ctrl+l") return this.#widget.press(key);
    this.#display.clear();
    return undefined;
  }

  prepare(): boolean {
    return this.#widget.prepare?.() ?? false;
  }

  show(): void {
    this.#display.show(this.#view);
  }

  hide(): void {
    this.#display.hide();
  }

  leave(reply?: Reply): void {
    const isAnswer = reply !== undefined && !(typeof reply === "object" && "back" in reply);
    const [upper, last] = this.#wording(isAnswer ? "done" : "question");
    this.#display.commit([...upper, ...this.#widget.summary(last, reply)], this.#lead);
  }
}
