import type { Page } from "../protocol.js";
import { hasSelection } from "./dom.js";
import { isCharacter, isTyping, strokesOf } from "./keys.js";
import type { QuestionForm } from "./question-form.js";
import type { Run } from "./run.js";
import type { Pressed } from "./type-ahead.js";
import type { Typing } from "./typing.js";

const KEPT_WHILE_WAITING = ["enter", "backspace", "up", "down", "escape"];

export interface KeyboardHost extends Pick<Run, "send" | "keep" | "reportKey"> {
  readonly typing: Typing;
  readonly form: QuestionForm;
  page(): Page | undefined;
  /** Whether the program is waiting for an input. */
  hasTurn(): boolean;
  isRunning(): boolean;
  isInterruptKey(event: KeyboardEvent): boolean;
  specialHandler(): ((event: KeyboardEvent) => void) | null;
}

/** Gives keys their meaning. What is typed while the program works goes to the run, unseen. */
export class Keyboard {
  readonly #host: KeyboardHost;

  constructor(root: HTMLElement, host: KeyboardHost, signal: AbortSignal) {
    this.#host = host;
    root.addEventListener("keydown", (event) => this.#keyDown(event), { signal });
    root.addEventListener("keypress", (event) => host.specialHandler()?.(event), { signal });
    root.addEventListener("beforeinput", (event) => this.#beforeInput(event), { signal });
    // Whoever clicks is looking at the page.
    const clicked = (): void => {
      host.typing.end();
      host.reportKey();
    };
    root.addEventListener("click", clicked, { signal, capture: true });
  }

  /** Plays a key that was typed ahead. */
  replay(pressed: Pressed): void {
    const { form } = this.#host;
    const { field } = form;
    form.dropRefusedText();
    const isText = "text" in pressed;
    if (isText ? pressed.text === " " && this.#press("space") : this.#press(pressed.stroke)) return;
    // An arrow may have left its text selected.
    if (field.selectionStart !== field.selectionEnd) field.setRangeText("");
    if (isText) field.value += pressed.text;
    else if (pressed.stroke === "enter") field.value += "\n";
    else if (pressed.stroke === "backspace") field.value = [...field.value].slice(0, -1).join("");
    form.typed();
  }

  /** Takes a key that was pressed before there was a field. */
  keepEarly(event: KeyboardEvent): void {
    const [stroke = ""] = strokesOf(event);
    if (isTyping(event)) this.#host.keep({ text: event.key });
    else if (KEPT_WHILE_WAITING.includes(stroke) && !event.repeat) this.#host.keep({ stroke });
  }

  /** Says whether the key is the rest of something whose start is lost. */
  #drops(event: Event, isLast: boolean): boolean {
    const isDropped = this.#host.typing.drops(event.timeStamp, isLast);
    if (isDropped) event.preventDefault();
    return isDropped;
  }

  #beforeInput(event: InputEvent): void {
    if (this.#drops(event, false)) return;
    this.#host.reportKey();
    if (this.#host.hasTurn()) return;
    event.preventDefault();
    if (event.data && !event.isComposing) this.#host.keep({ text: event.data });
  }

  #keyDown(event: KeyboardEvent): void {
    const host = this.#host;
    // Safari ends a composition before it reports the Enter that did so, with the code 229.
    if (event.isComposing || event.keyCode === 229) return;
    const strokes = strokesOf(event);
    const page = host.page();
    const handled = strokes.find((stroke) => page?.keys.includes(stroke));
    const stroke = handled ?? strokes[0] ?? "";
    const isLast = stroke === "escape" || (stroke === "enter" && !host.form.isMultiline);
    const isOnRestart = (event.target as Element).matches(".textterm-restart");
    if ((isTyping(event) || KEPT_WHILE_WAITING.includes(stroke)) && !isOnRestart && this.#drops(event, isLast)) return;
    if (!host.isRunning()) return;
    host.reportKey();
    if (stroke === "ctrl+c" && hasSelection()) return;
    if (page?.interruptKey ? strokes.includes(page.interruptKey) : host.isInterruptKey(event)) {
      event.preventDefault();
      // Text that waits to be typed over is no answer.
      const { field } = host.form;
      if (!event.repeat)
        host.send({ type: "interrupt", typed: field.matches(".textterm-selected") ? "" : field.value });
      return;
    }
    // A held Enter would press each button that takes the focus.
    if (stroke === "enter" && event.repeat && event.target instanceof HTMLButtonElement) event.preventDefault();
    if (!handled && this.#belongsToBrowser(event, stroke)) return;
    if (stroke === "enter" && event.repeat && !host.form.isMultiline) event.preventDefault();
    else if (host.hasTurn()) {
      if (this.#press(stroke)) event.preventDefault();
    } else if (handled || KEPT_WHILE_WAITING.includes(stroke)) {
      event.preventDefault();
      host.keep({ stroke });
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
    const movesToggle = event.key.startsWith("Arrow") && (target as Element).matches(".textterm-choice");
    if (!isTyping(event) && !movesToggle) return true;
    form.field.focus();
    return false;
  }

  #press(stroke: string): boolean {
    const { form, page, send } = this.#host;
    if (page()?.keys.includes(stroke)) send({ type: "key", key: stroke, typed: form.field.value });
    else if (stroke === "shift+tab" && form.question?.canGoBack) send({ type: "reply", reply: { back: true } });
    else if (stroke === "ctrl+enter" || (stroke === "enter" && !form.isMultiline)) form.submit();
    else if (stroke === "escape" && form.question?.canCancel) {
      // A list of completions goes first, and in the classic layout a filter.
      const typed = form.field.value;
      if (typed === "" || (form.question.look && form.question.choices) || !form.control?.press(stroke))
        send({ type: "cancel", typed });
    } else return form.press(stroke);
    return true;
  }
}
