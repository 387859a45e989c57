import { booleanKind, type Question, type Reply } from "../../../core/index.js";
import type { Size } from "../../device/device.js";
import { type Key, ordinaryKey } from "../../keyboard/key-names.js";
import type { LivePrompt } from "../../keyboard/key-session.js";
import type { Display, LinePrefix } from "../display.js";
import type { Frame } from "../screen/frame.js";
import type { Theme } from "../theme.js";
import { backKeys } from "../views/help-line.js";
import type { Renderer } from "./renderer.js";

/** One question on the ansi terminal: its renderer, on the display. */
export class AnsiPrompt implements LivePrompt {
  readonly masking: boolean;
  readonly singleKeys: boolean;
  readonly bracketedPaste: boolean;
  readonly isGuarded: boolean;
  readonly #question: Question;
  readonly #renderer: Renderer;
  readonly #display: Display;
  readonly #lead: LinePrefix;
  #isShown = false;
  #hasLeft = false;

  constructor(question: Question, renderer: Renderer, theme: Theme, display: Display) {
    this.masking = this.isGuarded = question.masking;
    this.singleKeys = question.mode === "key" || question.choices !== undefined || question.widget !== undefined;
    this.bracketedPaste = theme.properties.setting("ansi.bracketed.paste", booleanKind) ?? true;
    this.#question = question;
    this.#renderer = renderer;
    this.#display = display;
    this.#lead = display.claimLine(this.#view, question.prompt !== "");
  }

  get canCancel(): boolean | undefined {
    return this.#question.canCancel;
  }

  get ignoresEscape(): boolean | undefined {
    return this.#question.ignoresEscape;
  }

  get typed(): string {
    return this.#renderer.control.typed;
  }

  get isSelected(): boolean | undefined {
    return this.#renderer.control.isSelected;
  }

  readonly #view = (size: Size): Frame => this.#renderer.view(this.#lead, size);

  press(pressed: Key): Reply | undefined {
    const key = this.#question.mode === "key" ? pressed : ordinaryKey(pressed);
    if (this.#question.canGoBack && backKeys().includes(key.name)) return { back: true };
    if (this.#question.isPause && key.text !== "") return undefined;
    if (key.name === "ctrl+l") return void this.#display.clear();
    const { control } = this.#renderer;
    let reply: Reply | undefined;
    for (const meant of this.#question.translateKey?.(key.name, control) || [key]) reply ??= control.press(meant);
    return reply;
  }

  prepare(): boolean {
    return this.#renderer.control.prepare?.() ?? false;
  }

  show(): void {
    // The program was suspended, and the shell has written since.
    if (this.#hasLeft) this.#display.forgetBlocks();
    this.#hasLeft = false;
    this.#renderer.willShow?.();
    // A widget's view may print, which must not happen in the middle of a drawing.
    if (this.#question.widget) this.#view(this.#display.device.size());
    this.#isShown = true;
    this.#display.show(this.#view);
  }

  /** Shows a change that no key made. */
  refresh(): void {
    if (this.#isShown) this.#display.show(this.#view);
  }

  hide(): void {
    this.#isShown = false;
    this.#display.hide();
  }

  leave(reply?: Reply): void {
    this.#isShown = false;
    this.#hasLeft = true;
    this.#renderer.leave(this.#lead, reply);
  }
}
