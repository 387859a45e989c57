import { pressToggle, type Reply, type Toggle, toggleValue } from "../../../core/index.js";
import type { Size } from "../../device/device.js";
import type { Key } from "../../keyboard/key-names.js";
import { textOf } from "../../keyboard/typed-text.js";
import { cellsOf, glued, type Line, spaces } from "../screen/cells.js";
import type { Frame } from "../screen/frame.js";
import { ThemedField } from "./themed-field.js";

/** Yes and No side by side, and any text that says more than they do. */
export class ThemedToggle extends ThemedField {
  override readonly showsDefault = true;
  readonly #toggle = this.question.toggle as Toggle;
  readonly #default = typeof this.question.spec?.default === "boolean" ? this.question.spec.default : undefined;
  /** Whether an arrow wrote the text. */
  #isMoved = false;

  get #value(): boolean | undefined {
    return toggleValue(this.#toggle, this.typed, this.#default);
  }

  /** The toggle alone says all that was typed. */
  get isIdle(): boolean {
    return this.typed === "" || this.#isMoved || (this.typed.length === 1 && this.#value !== undefined);
  }

  override press(key: Key): Reply | undefined {
    const { typed: text, isSelected } = this;
    const pressed = { name: key.name, text: textOf(key, text.length) };
    const next = pressToggle(this.#toggle, this.#default, { text, isSelected }, pressed);
    if (next) this.replace(next.text);
    const reply = next ? undefined : super.press(key);
    this.#isMoved = next?.isSelected ?? (this.#isMoved && this.typed === text);
    this.isSelected = this.#isMoved;
    return reply;
  }

  #option(value: boolean): Line {
    const isOn = this.#value === value;
    const text = `${this.theme.symbol(isOn ? "on" : "off")} ${this.#toggle[value ? "yes" : "no"]}`;
    return cellsOf(text, this.theme.style(isOn ? "active" : "hint"));
  }

  override field(size: Size): Frame {
    const gap = spaces(2);
    const options = glued([...this.#option(true), ...gap, ...this.#option(false)]);
    if (this.isIdle) return { lines: [[...options, ...gap.slice(1)]], cursor: { line: 0, index: options.length + 1 } };
    const { lines, cursor } = super.field(size);
    const index = options.length + gap.length + cursor.index;
    return { lines: [[...options, ...gap, ...(lines[0] as Line)]], cursor: { line: 0, index } };
  }

  override describe(reply: Reply): string {
    const value = reply === this.typed ? this.#value : undefined;
    return value === undefined ? super.describe(reply) : this.#toggle[value ? "yes" : "no"];
  }
}
