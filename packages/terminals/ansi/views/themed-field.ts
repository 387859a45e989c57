import { EndOfInputError, HIDDEN, type Question, type Reply, stepOf, steppedText } from "../../../core/index.js";
import type { Size } from "../../device/device.js";
import type { Key } from "../../keyboard/key-names.js";
import { helpLine } from "../bindings.js";
import { cellsOf, type Line, truncate } from "../cells.js";
import type { Frame } from "../frame.js";
import type { History } from "../history.js";
import type { Theme } from "../theme.js";
import type { ThemedWidget } from "../widget.js";
import { ClassicLine, TEXT_HELP } from "./classic-line.js";

/** A text field that shows its default, keeps what was refused, and steps a number or a date. */
export class ThemedField implements ThemedWidget {
  readonly place: "under" | undefined;
  readonly showsDefault: boolean;
  readonly #question: Question;
  readonly #theme: Theme;
  readonly #line: ClassicLine;
  /** Waits for the first drawing, so that keys typed ahead start on an empty line. */
  #refused: string | undefined;
  /** Whether the next character replaces the text. */
  #isSelected = false;

  constructor(question: Question, theme: Theme, history: History) {
    this.#question = question;
    this.#theme = theme;
    this.#line = new ClassicLine(question, theme, history);
    this.#refused = question.mode === "line" ? question.refusedInput : undefined;
    this.place = question.mode === "text" ? "under" : undefined;
    this.showsDefault = !question.spec?.placeholder;
  }

  get typed(): string {
    return this.#line.typed;
  }

  get draft(): string {
    return this.typed;
  }

  get isSelected(): boolean {
    return this.#isSelected;
  }

  replace(text: string): void {
    this.#line.replace(text);
    this.#refused = undefined;
    this.#isSelected = false;
  }

  willShow(): void {
    if (!this.#refused?.trim()) return;
    this.replace(this.#refused);
    this.#isSelected = true;
  }

  press(key: Key): Reply | undefined {
    if (this.#isSelected && key.name === "ctrl+d") throw new EndOfInputError();
    if (this.#isSelected && key.text !== "") this.replace("");
    this.#refused = undefined;
    this.#isSelected = false;
    const direction = stepOf(key.name);
    const canStep = direction && !this.#line.isBrowsing && this.#value !== "";
    const stepped = canStep ? this.#question.step?.(this.#value, direction) : undefined;
    if (stepped === undefined) return this.#line.press(key);
    this.replace(stepped);
    return undefined;
  }

  get #value(): string {
    return steppedText(this.typed, this.#question.defaultText, this.#question.spec?.placeholder);
  }

  /** What an empty field shows. Only a default can become the answer, so a placeholder looks different. */
  #example(width: number): Line {
    const { spec, defaultText = "", masking } = this.#question;
    const theme = this.#theme;
    const dim = theme.style("hint");
    if (spec?.placeholder) return cellsOf(spec.placeholder, dim + theme.style("placeholder"));
    const text = masking && defaultText ? theme.mask.repeat(HIDDEN.length) : defaultText.replaceAll("^J", " ");
    return truncate(cellsOf(text.slice(0, 32 * width), dim), 2 * width, theme.ellipsis);
  }

  field(size: Size): Frame {
    const theme = this.#theme;
    const style = theme.style("input") + (this.#isSelected ? theme.style("refused") : "");
    const { lines, cursor } = this.#line.field(size, style);
    const meaning = this.#value === "" ? undefined : this.#question.explain?.(this.#value);
    const last = [
      ...(this.typed === "" ? this.#example(size.columns) : (lines.at(-1) as Line)),
      ...cellsOf(meaning ? `  ${meaning}` : "", theme.style("hint")),
    ];
    return { lines: lines.with(-1, last), cursor };
  }

  footer(width: number): Line | undefined {
    return this.#question.mode === "text" ? helpLine(TEXT_HELP, this.#theme, width) : undefined;
  }

  describe(reply: Reply): string {
    return typeof reply === "string" ? reply : "";
  }
}
