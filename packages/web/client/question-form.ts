import type { Reply } from "../../core/index.js";
import type { PageQuestion } from "../protocol.js";
import type { Control, Field } from "./control.js";
import { controlFor } from "./controls.js";
import { button, element, randomId, setAttributes } from "./dom.js";
import { type FieldKind, fieldKindOf, newField } from "./field.js";
import type { Painter } from "./painter.js";
import type { Words } from "./words.js";

const SET_BY_CONTROLS = "role placeholder aria-controls aria-autocomplete aria-expanded aria-activedescendant";

export interface FormListener {
  submit(reply: Reply): void;
  complete(typed: string): void;
}

/** The open question. A field stays in the page between questions, so that a phone's keyboard stays up. */
export class QuestionForm {
  readonly element: HTMLElement;
  /** Earlier answers that were no secrets. */
  readonly history: string[] = [];
  question: PageQuestion | undefined;
  control: Control | undefined;
  readonly #id = `textterm-${randomId()}`;
  #kind: FieldKind = "line";
  #field = newField(this.#kind);
  readonly #prompt = element("span", "prompt");
  readonly #label: HTMLLabelElement;
  readonly #below = element("div", "below");
  readonly #back = button("back", () => this.#listener.submit({ back: true }));
  readonly #ok = button("submit", () => this.submit());
  readonly #painter: Painter;
  readonly #words: Words;
  readonly #listener: FormListener;

  constructor(tail: HTMLElement, painter: Painter, words: Words, listener: FormListener) {
    this.#painter = painter;
    this.#words = words;
    this.#listener = listener;
    this.#label = element("label", "ask", { id: this.#id }, tail, this.#prompt);
    const actions = element("div", "actions", {}, this.#back, this.#ok);
    this.element = element("div", "pair", {}, this.#label, this.#field, this.#below, actions);
    const typed = ({ target, isComposing }: Partial<InputEvent>): void => {
      if (target === this.#field && !(isComposing && this.question?.mode === "key")) this.control?.typed?.();
    };
    this.element.addEventListener("input", typed);
    this.element.addEventListener("compositionend", typed);
    this.show(undefined);
  }

  get field(): Field {
    return this.#field;
  }

  get isMultiline(): boolean {
    return this.#kind === "text";
  }

  submit(): void {
    if (this.control) this.#listener.submit(this.control.reply());
  }

  show(question: PageQuestion | undefined): void {
    const hadFocus = this.element.contains(document.activeElement);
    this.question = question;
    this.#label.classList.remove("textterm-above");
    const field = this.#emptyField(fieldKindOf(question), hadFocus);
    field.id = `${this.#id}-field`;
    field.value = question?.initialInput ?? "";
    this.#label.htmlFor = field.id;
    this.#prompt.textContent = question?.prompt ?? "";
    this.#painter.paint(this.#prompt, "prompt", question?.promptStyle ?? {});
    this.#painter.paint(field, "input", question?.inputStyle ?? {});
    this.#back.hidden = !question?.canGoBack;
    this.#ok.hidden = !question;
    this.element.dataset.kind = question ? (question.choices ? "list" : this.isMultiline ? "text" : "line") : "none";
    this.describe();

    const submit = (reply?: Reply): void => (reply === undefined ? this.submit() : this.#listener.submit(reply));
    const host = { ...this.#listener, submit, field, id: this.#id, words: this.#words };
    this.control = question && controlFor(question, host, this.history);
    this.#below.replaceChildren(...(this.control?.parts ?? []));
    this.control?.start?.();
    if (hadFocus) field.focus({ preventScroll: true });
  }

  /** Text has been printed while the question is open. Its unfinished line stays above the prompt. */
  printedAbove(): void {
    if (this.question?.prompt) this.#label.classList.add("textterm-above");
  }

  #emptyField(kind: FieldKind, takesFocus: boolean): Field {
    const old = this.#field;
    old.value = "";
    for (const name of SET_BY_CONTROLS.split(" ")) old.removeAttribute(name);
    if (kind === this.#kind) return old;
    this.#kind = kind;
    this.#field = newField(kind);
    // The focus goes straight from one to the other, or a phone would put its keyboard away.
    old.after(this.#field);
    if (takesFocus) this.#field.focus({ preventScroll: true });
    old.remove();
    return this.#field;
  }

  /** Words the buttons, and the field for a screen reader. */
  describe(): void {
    const words = this.#words;
    const errors = this.question?.errors;
    this.#back.textContent = words.text("web.back");
    this.#ok.textContent = words.text("web.submit");
    setAttributes(this.field, {
      "aria-label": this.#label.textContent?.trim() ? undefined : words.text("web.answer"),
      "aria-invalid": errors && "true",
      "aria-description": errors?.join(" "),
    });
  }
}
