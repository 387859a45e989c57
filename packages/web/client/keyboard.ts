import type { Input, Page } from "../protocol.js";
import { hasSelection } from "./dom.js";
import { isCharacter, isTyping, strokesOf } from "./keys.js";
import type { QuestionForm } from "./question-form.js";

const MAX_TYPED_AHEAD = 10_000;
const KEPT_WHILE_WAITING = ["enter", "backspace", "up", "down", "escape"];

type Pressed = { readonly stroke: string } | { readonly text: string };
export type Unsent<Whole = Input> = Whole extends unknown ? Omit<Whole, "turn"> : never;

export interface KeyboardHost {
  readonly form: QuestionForm;
  page(): Page | undefined;
  /** Whether the program is waiting for an input. */
  hasTurn(): boolean;
  isRunning(): boolean;
  isInterruptKey(event: KeyboardEvent): boolean;
  specialHandler(): ((event: KeyboardEvent) => void) | null;
  send(input: Unsent): void;
}

/** Gives keys their meaning. What is typed while the program works is kept, unseen, for its next question. */
export class Keyboard {
  readonly #host: KeyboardHost;
  #ahead: Pressed[] = [];

  constructor(root: HTMLElement, host: KeyboardHost, signal: AbortSignal) {
    this.#host = host;
    root.addEventListener("keydown", (event) => this.#keyDown(event), { signal });
    root.addEventListener("keypress", (event) => host.specialHandler()?.(event), { signal });
    root.addEventListener("beforeinput", (event) => this.#beforeInput(event), { signal });
  }

  forget(): void {
    this.#ahead = [];
  }

  /** Plays what was typed ahead, as far as the open question takes it. */
  replay(): void {
    const { form, hasTurn } = this.#host;
    while (hasTurn() && this.#ahead.length > 0) {
      const next = this.#ahead.shift() as Pressed;
      const { field } = form;
      const isText = "text" in next;
      if (isText ? next.text === " " && this.#press("space") : this.#press(next.stroke)) continue;
      if (isText) field.value += next.text;
      else if (next.stroke === "enter") field.value += "\n";
      else if (next.stroke === "backspace") field.value = [...field.value].slice(0, -1).join("");
      form.control?.typed?.();
    }
  }

  #keep(pressed: Pressed): void {
    if (this.#ahead.length < MAX_TYPED_AHEAD) this.#ahead.push(pressed);
  }

  #beforeInput(event: InputEvent): void {
    if (this.#host.hasTurn()) return;
    event.preventDefault();
    if (event.data && !event.isComposing) this.#keep({ text: event.data });
  }

  #keyDown(event: KeyboardEvent): void {
    const host = this.#host;
    // Safari ends a composition before it reports the Enter that did so, with the code 229.
    if (event.isComposing || event.keyCode === 229 || !host.isRunning()) return;
    const strokes = strokesOf(event);
    const page = host.page();
    const handled = strokes.find((stroke) => page?.keys.includes(stroke));
    const stroke = handled ?? strokes[0] ?? "";
    if (stroke === "ctrl+c" && hasSelection()) return;
    if (page?.interruptKey ? strokes.includes(page.interruptKey) : host.isInterruptKey(event)) {
      event.preventDefault();
      if (!event.repeat) host.send({ type: "interrupt", typed: host.form.field.value });
      return;
    }
    if (!handled && this.#belongsToBrowser(event, stroke)) return;
    if (stroke === "enter" && event.repeat && !host.form.isMultiline) event.preventDefault();
    else if (host.hasTurn()) {
      if (this.#press(stroke)) event.preventDefault();
    } else if (handled || KEPT_WHILE_WAITING.includes(stroke)) {
      event.preventDefault();
      this.#keep({ stroke });
    }
  }

  #belongsToBrowser(event: KeyboardEvent, stroke: string): boolean {
    const { form, specialHandler } = this.#host;
    const { target } = event;
    if (specialHandler() && (stroke === "enter" || isCharacter(event.key))) return true;
    if (target === form.field) return false;
    if (target instanceof HTMLInputElement && target.type === "checkbox" && !isTyping(event))
      return /tab$/.test(stroke);
    if (stroke === "space" && (target instanceof HTMLButtonElement || target instanceof HTMLInputElement)) return true;
    if (!isTyping(event)) return true;
    form.field.focus();
    return false;
  }

  #press(stroke: string): boolean {
    const { form, page, send } = this.#host;
    if (page()?.keys.includes(stroke)) send({ type: "key", key: stroke, typed: form.field.value });
    else if (stroke === "shift+tab" && form.question?.canGoBack) send({ type: "reply", reply: { back: true } });
    else if (stroke === "ctrl+enter" || (stroke === "enter" && !form.isMultiline)) form.submit();
    else return form.control?.press(stroke) ?? false;
    return true;
  }
}
