import type { About, PageQuestion, PageReply, Steps } from "../protocol.js";
import type { Control, Field } from "./control.js";
import { controlFor } from "./controls.js";
import { button, element, randomId, setAttributes } from "./dom.js";
import { type FieldKind, fieldKindOf, newField } from "./field.js";
import type { Painter } from "./painter.js";
import { Theme } from "./theme.js";
import type { Words } from "./words.js";

const SET_BY_CONTROLS =
  "role inputmode placeholder aria-controls aria-autocomplete aria-expanded aria-activedescendant";
// A check that ends sooner would only flicker.
const SLOW_CHECK = 300;

export interface FormListener {
  submit(reply: PageReply): void;
  complete(typed: string, steps?: Steps): void;
  describe(about: About): void;
  closeTurn(): void;
  hasTurn(): boolean;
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
  readonly #tail: HTMLElement;
  readonly #label: HTMLLabelElement;
  readonly #remark = element("span", "remark");
  readonly #help = element("div", "help", { id: `${this.#id}-help`, "aria-live": "polite" });
  readonly #reason = element("div", "reason", { role: "alert" });
  readonly #checking = element("div", "checking", { role: "status" });
  readonly #before = element("div", "before");
  readonly #beside = element("div", "beside");
  readonly #actions = element("div", "actions");
  #symbol = element("span", "symbol");
  #theme = new Theme();
  #isRefused = false;
  /** The reply before the person did anything. */
  #untouched = "";
  /** What the field held when the turn closed. */
  #sentText = "";
  #slowCheck: ReturnType<typeof setTimeout> | undefined;
  /** The question on which the last series of clicks began. */
  #clicked: PageQuestion | undefined;
  readonly #below = element("div", "below");
  readonly #back = button("back", () => this.#listener.submit({ back: true }));
  readonly #ok = button("submit", () => this.submit());
  readonly #painter: Painter;
  readonly #words: Words;
  readonly #listener: FormListener;

  constructor(tail: HTMLElement, painter: Painter, words: Words, listener: FormListener) {
    this.#tail = tail;
    this.#painter = painter;
    this.#words = words;
    this.#listener = listener;
    // The field keeps the focus from one question to the next, so a screen reader has to be told of each.
    this.#label = element("label", "ask", { id: this.#id, "aria-live": "polite" }, this.#prompt, this.#remark);
    const row = [this.#before, this.#field, this.#beside];
    const notes = [this.#reason, this.#checking];
    this.element = element(
      "div",
      "pair",
      {},
      this.#symbol,
      this.#label,
      this.#help,
      ...row,
      this.#below,
      ...notes,
      this.#actions,
    );
    const typed = ({ target, isComposing }: Partial<InputEvent>): void => {
      if (target !== this.#field) return;
      // An input method cannot be kept out of the field, which must go on showing what was sent.
      if (this.question && !listener.hasTurn()) this.#field.value = this.#sentText;
      else if (!(isComposing && this.question?.mode === "key")) this.typed();
    };
    this.element.addEventListener("input", typed);
    this.element.addEventListener("compositionend", typed);
    this.element.addEventListener("click", (event) => this.#guardClick(event), { capture: true });
    // The field keeps the focus, so that Enter goes on meaning its text and not the button.
    this.element.addEventListener("mousedown", (event) => {
      if (this.question?.look && (event.target as Element).closest("button, .textterm-all")) event.preventDefault();
    });
    this.show(undefined);
  }

  get field(): Field {
    return this.#field;
  }

  get isMultiline(): boolean {
    return this.#kind === "text";
  }

  /** Whether the person has typed or ticked anything. Moving in a list or between Yes and No does not count. */
  get isEdited(): boolean {
    const { choices, control, initialInput = "" } = this.question ?? {};
    if (choices?.multiple && JSON.stringify(this.control?.reply()) !== this.#untouched) return true;
    return control?.kind !== "toggle" && this.#field.value !== "" && this.#field.value !== initialInput;
  }

  /** A list gives up rows, so that its question stays in view. */
  giveUp(pixels: number): void {
    const list = this.#below.querySelector<HTMLElement>(".textterm-list");
    if (!list?.offsetHeight || pixels <= 0 || !this.question?.look) return;
    list.style.maxHeight = `max(5rem, ${list.offsetHeight - pixels}px)`;
    list.querySelector(".textterm-active")?.scrollIntoView({ block: "nearest" });
  }

  submit(): void {
    if (this.control && !this.control.defersSubmit?.()) this.#listener.submit(this.control.reply());
  }

  typed(): void {
    this.#setRefused(false);
    this.control?.typed?.();
  }

  /** Says whether the key meant something to the control. */
  press(stroke: string): boolean {
    const before = this.#field.value;
    const isTaken = this.control?.press(stroke) ?? false;
    if (this.#field.value !== before) this.#setRefused(false);
    return isTaken;
  }

  /** Keys that were already waiting start on an empty line. */
  dropRefusedText(): void {
    if (!this.#isRefused || !this.question?.look || this.isMultiline) return;
    this.#field.value = "";
    this.control?.typed?.();
  }

  /** The turn has opened or closed. A question without one is being checked. */
  turnChanged(): void {
    const isChecking = this.question?.look !== undefined && !this.#listener.hasTurn();
    this.element.toggleAttribute("data-open", this.#listener.hasTurn());
    this.#sentText = this.#listener.hasTurn() ? "" : this.#field.value;
    clearTimeout(this.#slowCheck);
    if (!isChecking) this.#checking.textContent = "";
    else if (this.question?.hasChecks) {
      this.#slowCheck = setTimeout(() => this.#showCheck(), SLOW_CHECK);
    }
  }

  #showCheck(): void {
    this.#checking.textContent = `${this.#words.text("question.checking")}…`;
    this.#checking.scrollIntoView({ block: "nearest" });
  }

  /** The second half of a double click must not answer the next question, nor any click change one that is sent. */
  #guardClick(event: MouseEvent): void {
    if (event.detail === 1) this.#clicked = this.question;
    const isSent = !this.#listener.hasTurn() && this.question?.look !== undefined;
    if (!isSent && (event.detail <= 1 || this.#clicked === this.question)) return;
    event.preventDefault();
    event.stopPropagation();
  }

  #setRefused(isRefused: boolean): void {
    const { look, bare, reasons, errors } = this.question ?? {};
    // The classic page has printed its refusal, which stays.
    if (!look && !isRefused && errors) return;
    this.#isRefused = isRefused;
    const symbol = isRefused ? this.#theme.symbol("error", "error.prompt") : this.#theme.symbol("question", "active");
    symbol.hidden = !look || bare === true;
    this.#symbol.replaceWith(symbol);
    this.#symbol = symbol;
    const reason = element("span", "label", {}, (reasons ?? errors ?? []).join("\n"));
    this.#reason.replaceChildren(...(isRefused && look ? [this.#theme.tint(reason, "error.prompt")] : []));
    this.describe();
  }

  #dress(question: PageQuestion | undefined): void {
    const { look, label, remark = "", help = "", placeholder, defaultText, choices, control } = question ?? {};
    const field = this.#field;
    this.#theme = new Theme(look);
    Theme.frame(this.element, look && this.#theme);
    this.#prompt.textContent = question?.prompt.slice(0, label) ?? "";
    this.#painter.paint(this.#prompt, "prompt", question?.promptStyle ?? {});
    this.#theme.tint(this.#prompt, "question");
    this.#painter.paint(field, "input", question?.inputStyle ?? {});
    this.#remark.textContent = remark;
    this.#help.textContent = help;
    setAttributes(field, {
      placeholder: placeholder ?? (choices ? undefined : defaultText),
      "aria-describedby": help ? this.#help.id : undefined,
    });
    field.classList.toggle("textterm-example", placeholder !== undefined);
    const isList = choices || control?.kind === "search";
    const kind = question ? (isList ? "list" : this.isMultiline ? "text" : "line") : "none";
    setAttributes(this.element, { "data-kind": kind, "data-control": question?.isPause ? "pause" : control?.kind });
    this.#setRefused(question?.errors !== undefined);
  }

  show(question: PageQuestion | undefined): void {
    const hadFocus = this.element.contains(document.activeElement);
    this.question = question;
    this.#label.classList.remove("textterm-above");
    this.#label.prepend(this.#tail);
    const field = this.#emptyField(fieldKindOf(question), hadFocus);
    field.id = `${this.#id}-field`;
    field.value = question?.initialInput ?? "";
    this.#label.htmlFor = field.id;
    this.#back.hidden = !question?.canGoBack;
    this.#ok.hidden = !question;
    this.#dress(question);

    const submit = (reply?: PageReply): void => (reply === undefined ? this.submit() : this.#listener.submit(reply));
    const changed = (): void => this.#setRefused(false);
    const host = { ...this.#listener, submit, changed, field, id: this.#id, words: this.#words, theme: this.#theme };
    this.control = question && controlFor({ ...host, question }, question.history ?? this.history);
    this.#before.replaceChildren(...(this.control?.before ?? []));
    this.#beside.replaceChildren(...(this.control?.beside ?? []));
    const { submitButton = this.#ok } = this.control ?? {};
    this.#actions.replaceChildren(this.#back, submitButton ?? "");
    this.#below.replaceChildren(...(this.control?.parts ?? []));
    this.control?.start?.();
    this.#untouched = question?.choices?.multiple ? JSON.stringify(this.control?.reply()) : "";
    if (hadFocus) field.focus({ preventScroll: true });
    if (question?.look && question.errors && !this.isMultiline) field.setSelectionRange(0, field.value.length);
  }

  /** Text has been printed while the question is open. Its unfinished line stays above the prompt. */
  printedAbove(): void {
    if (!this.question?.prompt) return;
    if (this.question.look) this.element.before(this.#tail);
    else this.#label.classList.add("textterm-above");
  }

  #emptyField(kind: FieldKind, takesFocus: boolean): Field {
    const old = this.#field;
    old.value = "";
    for (const name of SET_BY_CONTROLS.split(" ")) old.removeAttribute(name);
    old.classList.remove("textterm-selected");
    // A secret may have been revealed.
    if (this.#kind === "secret") old.setAttribute("type", "password");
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
    const errors = this.#isRefused ? (this.question?.reasons ?? this.question?.errors) : undefined;
    this.#back.textContent = words.text("web.back");
    this.#ok.textContent = words.text("web.submit");
    setAttributes(this.field, {
      "aria-label": this.#label.textContent?.trim() ? undefined : words.text("web.answer"),
      "aria-invalid": errors && "true",
      "aria-description": errors?.join(" "),
    });
  }
}
