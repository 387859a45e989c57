import { booleanKind, type Question, type Reply } from "../../core/index.js";
import type { Size } from "../device/device.js";
import { type Key, ordinaryKey } from "../keyboard/key-names.js";
import type { LivePrompt } from "../keyboard/key-session.js";
import { backKeys } from "./bindings.js";
import type { Display, Lead } from "./display.js";
import type { Frame } from "./frame.js";
import type { Look } from "./look.js";
import type { Theme } from "./theme.js";

/** One question on the ansi terminal: its look, on the display. */
export class AnsiPrompt implements LivePrompt {
  readonly masking: boolean;
  readonly singleKeys: boolean;
  readonly bracketedPaste: boolean;
  readonly isGuarded: boolean;
  readonly #question: Question;
  readonly #look: Look;
  readonly #display: Display;
  readonly #lead: Lead;
  #isShown = false;
  #hasLeft = false;

  constructor(question: Question, look: Look, theme: Theme, display: Display) {
    this.masking = this.isGuarded = question.masking;
    this.singleKeys = question.mode === "key" || question.choices !== undefined || question.widget !== undefined;
    this.bracketedPaste = theme.properties.setting("ansi.bracketed.paste", booleanKind) ?? true;
    this.#question = question;
    this.#look = look;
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
    return this.#look.widget.typed;
  }

  get isSelected(): boolean | undefined {
    return this.#look.widget.isSelected;
  }

  readonly #view = (size: Size): Frame => this.#look.view(this.#lead, size);

  press(pressed: Key): Reply | undefined {
    const key = this.#question.mode === "key" ? pressed : ordinaryKey(pressed);
    if (this.#question.canGoBack && backKeys().includes(key.name)) return { back: true };
    if (this.#question.isPause && key.text !== "") return undefined;
    if (key.name === "ctrl+l") return void this.#display.clear();
    const { widget } = this.#look;
    let reply: Reply | undefined;
    for (const meant of this.#question.translateKey?.(key.name, widget) || [key]) reply ??= widget.press(meant);
    return reply;
  }

  prepare(): boolean {
    return this.#look.widget.prepare?.() ?? false;
  }

  show(): void {
    // The program was suspended, and the shell has written since.
    if (this.#hasLeft) this.#display.forgetBlocks();
    this.#hasLeft = false;
    this.#look.willShow?.();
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
    this.#look.leave(this.#lead, reply);
  }
}
