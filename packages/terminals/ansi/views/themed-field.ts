import { EndOfInputError, HIDDEN, type Reply, stepOf, steppedText } from "../../../core/index.js";
import type { Size } from "../../device/device.js";
import type { Key } from "../../keyboard/key-names.js";
import { cellsOf, type Line, truncate } from "../screen/cells.js";
import type { Frame } from "../screen/frame.js";
import { ClassicLine, textHelp } from "./classic-line.js";
import type { ThemedControl } from "./control.js";
import { helpLine } from "./help-line.js";

/** A text field that shows its default, keeps what was refused, and steps a number or a date. */
export class ThemedField extends ClassicLine implements ThemedControl {
  readonly place: "under" | undefined = this.question.mode === "text" ? "under" : undefined;
  readonly showsDefault: boolean = !this.question.spec?.placeholder;
  /** Whether the next character replaces the text. */
  isSelected = false;
  /** Waits for the first drawing, so that keys typed ahead start on an empty line. */
  #refused = this.question.mode === "line" ? this.question.refusedInput : undefined;

  get draft(): string {
    return this.typed;
  }

  override replace(text: string): void {
    super.replace(text);
    this.#refused = undefined;
    this.isSelected = false;
  }

  willShow(): void {
    if (!this.#refused?.trim()) return;
    this.replace(this.#refused);
    this.isSelected = true;
  }

  override press(key: Key): Reply | undefined {
    if (this.isSelected && key.name === "ctrl+d") throw new EndOfInputError();
    if (this.isSelected && key.text !== "") this.replace("");
    this.#refused = undefined;
    this.isSelected = false;
    const direction = stepOf(key.name);
    const canStep = direction && !this.isBrowsing && this.#value !== "";
    const stepped = canStep ? this.question.step?.(this.#value, direction) : undefined;
    if (stepped === undefined) return super.press(key);
    this.replace(stepped);
    return undefined;
  }

  get #value(): string {
    return steppedText(this.typed, this.question.defaultText, this.question.spec?.placeholder);
  }

  protected get shownDefault(): string {
    return this.question.defaultText ?? "";
  }

  /** What an empty field shows. Only a default can become the answer, so a placeholder looks different. */
  #example(width: number): Line {
    const { spec, masking } = this.question;
    const defaultText = this.shownDefault;
    const theme = this.theme;
    const dim = theme.style("hint");
    if (spec?.placeholder) return cellsOf(spec.placeholder, dim + theme.style("placeholder"));
    const text = masking && defaultText ? theme.mask.repeat(HIDDEN.length) : defaultText.replaceAll("^J", " ");
    return truncate(cellsOf(text.slice(0, 32 * width), dim), 2 * width, theme.ellipsis);
  }

  override field(size: Size): Frame {
    const theme = this.theme;
    const style = theme.style("input") + (this.isSelected ? theme.style("refused") : "");
    const { lines, cursor } = super.field(size, style);
    const meaning = this.#value === "" ? undefined : this.question.explain?.(this.#value);
    const last = [
      ...(this.typed === "" ? this.#example(size.columns) : (lines.at(-1) as Line)),
      ...cellsOf(meaning ? `  ${meaning}` : "", theme.style("hint")),
    ];
    return { lines: lines.with(-1, last), cursor };
  }

  footer(width: number): Line | undefined {
    return this.question.mode === "text" ? helpLine(textHelp(this.question), this.theme, width) : undefined;
  }

  describe(reply: Reply): string {
    return typeof reply === "string" ? reply : "";
  }
}
