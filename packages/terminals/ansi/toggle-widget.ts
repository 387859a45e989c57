import type { Question, Reply, Toggle } from "../../core/index.js";
import type { Size } from "../device/device.js";
import type { Key } from "../keyboard/key-names.js";
import { cellsOf, type Line, spaces } from "./cells.js";
import type { FieldWidget } from "./field-widget.js";
import type { Frame } from "./frame.js";
import type { Theme } from "./theme.js";
import type { ThemedWidget } from "./widget.js";

const MAX_WORD_LENGTH = 1000;

/** Yes or no. The text of a field is the only state, so the toggle always shows what Enter would answer. */
export class ToggleWidget implements ThemedWidget {
  readonly showsDefault = true;
  readonly #toggle: Toggle;
  readonly #default: boolean | undefined;
  readonly #theme: Theme;
  readonly #text: FieldWidget;
  /** Whether an arrow wrote the text. */
  #isMoved = false;

  constructor({ spec }: Question, toggle: Toggle, theme: Theme, text: FieldWidget) {
    this.#toggle = toggle;
    this.#default = typeof spec?.default === "boolean" ? spec.default : undefined;
    this.#theme = theme;
    this.#text = text;
  }

  get typed(): string {
    return this.#text.typed;
  }

  get draft(): string {
    return this.typed;
  }

  get isSelected(): boolean {
    return this.#isMoved || this.#text.isSelected;
  }

  get #value(): boolean | undefined {
    if (this.typed === "") return this.#default;
    return this.typed.length > MAX_WORD_LENGTH ? undefined : this.#toggle.meaning(this.typed);
  }

  /** The toggle alone says all that was typed. */
  get isIdle(): boolean {
    return this.typed === "" || this.#isMoved || (this.typed.length === 1 && this.#value !== undefined);
  }

  willShow(): void {
    this.#text.willShow();
  }

  #target(name: string): boolean | undefined {
    // People press Tab to leave a field that they have filled in.
    if (name === "tab" && !this.isSelected && this.typed !== "") return undefined;
    if (name === "tab" || name === "down") return !this.#value;
    if (name === "up") return this.#value === undefined ? true : !this.#value;
    const isEditing = !this.isIdle && !this.#text.isSelected && this.#value === undefined;
    return !isEditing && (name === "left" || name === "right") ? name === "left" : undefined;
  }

  /** Whether a letter moves the toggle, and does not go on with a word. */
  #startsAgain(letter: string): boolean {
    if (!this.isIdle || letter.length !== 1 || this.#toggle.meaning(letter) === undefined) return false;
    const word = (this.typed + letter).toLowerCase();
    return ![this.#toggle.yes, this.#toggle.no].some((label) => label.toLowerCase().startsWith(word));
  }

  press(key: Key): Reply | undefined {
    const target = this.#target(key.name);
    if (target !== undefined) {
      this.#text.replace(this.#toggle[target ? "yes" : "no"]);
      this.#isMoved = true;
      return undefined;
    }
    if (key.text !== "" || key.name === "backspace") {
      if (this.#isMoved || this.#startsAgain(key.text)) this.#text.replace("");
    }
    const before = this.typed;
    const reply = this.#text.press(key);
    if (this.typed !== before || key.text !== "" || key.name === "backspace") this.#isMoved = false;
    return reply;
  }

  #option(value: boolean): Line {
    const isOn = this.#value === value;
    const text = `${this.#theme.symbol(isOn ? "on" : "off")} ${this.#toggle[value ? "yes" : "no"]}`;
    return cellsOf(text, this.#theme.style(isOn ? "active" : "hint"));
  }

  field(size: Size): Frame {
    const gap = spaces(2);
    const options = [...this.#option(true), ...gap, ...this.#option(false)].map((cell) => ({ ...cell, isGlued: true }));
    if (this.isIdle) return { lines: [[...options, ...gap.slice(1)]], cursor: { line: 0, index: options.length + 1 } };
    const { lines, cursor } = this.#text.field(size);
    const index = options.length + gap.length + cursor.index;
    return { lines: [[...options, ...gap, ...(lines[0] as Line)]], cursor: { line: 0, index } };
  }

  describe(reply: Reply): string {
    const value = reply === this.typed ? this.#value : undefined;
    return value === undefined ? this.#text.describe(reply) : this.#toggle[value ? "yes" : "no"];
  }
}
