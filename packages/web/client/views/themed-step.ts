import { stepOf, steppedText } from "../../../core/index.js";
import type { CompletionsEvent, PageReply, WordCode } from "../../protocol.js";
import type { Control, ControlHost, Typed } from "../control.js";
import { button, element, setAttributes } from "../dom.js";

const ISO_DATE = /^\d{4}-\d\d-\d\d$/;

/** A number or a date. The program steps and reads it, so that bounds, bases and marks are exactly its reader's. */
export class ThemedStep implements Control {
  readonly #note = element("div", "note", { role: "status" });
  readonly parts: HTMLElement[] = [];
  readonly beside: HTMLElement[] = [];
  readonly #host: ControlHost;
  readonly #typed: Typed<"number" | "date">;
  /** The day that the program reads in the text. */
  #day = "";
  /** Steps whose result has not arrived. */
  #pending: { typed: string; steps: number[] } | undefined;

  constructor(host: ControlHost, typed: Typed<"number" | "date">) {
    this.#host = host;
    this.#typed = typed;
    if (typed.kind === "date") this.#addCalendar(typed);
    else {
      if (typed.signed && typed.keypad !== undefined) this.#addTool("sign", "web.sign", "±", () => this.#changeSign());
      if (!typed.steps) return;
      this.#addTool("step", "web.decrease", "−", () => this.#step(-1, "0"));
      this.#addTool("step", "web.increase", "+", () => this.#step(1, "0"));
    }
  }

  start(): void {
    const typed = this.#typed;
    // A keypad has the decimal mark of the device's language, and no other.
    const mark = (0.5).toLocaleString().charAt(1);
    if (typed.kind === "date") this.typed();
    else if (typed.keypad === "" || typed.keypad === mark)
      this.#host.field.inputMode = typed.keypad ? "decimal" : "numeric";
  }

  get #text(): string {
    const { field, question } = this.#host;
    return steppedText(field.value, question.defaultText, question.placeholder);
  }

  typed(): void {
    this.#pending = undefined;
    if (this.#typed.kind !== "date") return;
    this.#note.textContent = this.#day = "";
    if (this.#text !== "") this.#host.complete(this.#text);
  }

  suggest({ typed, values, steps, note = "", day = "" }: CompletionsEvent): void {
    if (typed !== (steps === undefined ? this.#text : this.#pending?.typed)) return;
    this.#note.textContent = note;
    this.#day = day;
    if (steps === undefined) return;
    this.#host.field.value = values[0] ?? typed;
    if (String(steps) === String(this.#pending?.steps)) this.#pending = undefined;
  }

  press(stroke: string): boolean {
    const direction = stepOf(stroke);
    if (direction) this.#step(direction, "");
    return direction !== undefined;
  }

  reply(): PageReply {
    return this.#pending ?? this.#host.field.value;
  }

  #step(direction: number, origin: string): void {
    const typed = this.#pending?.typed ?? (this.#text || origin);
    if (typed === "" || !this.#host.question.completes) return;
    this.#pending = { typed, steps: [...(this.#pending?.steps ?? []), direction] };
    this.#host.changed();
    this.#host.complete(typed, this.#pending.steps);
  }

  #put(text: string): void {
    this.#host.field.value = text;
    this.#host.changed();
    this.typed();
  }

  #changeSign(): void {
    this.#put(this.#host.field.value.replace(/^\s*([+-]?)/, (_, sign) => (sign === "-" ? "" : "-")));
  }

  #addTool(name: string, word: WordCode, text: string, act: () => void): void {
    const tool = button(name, act);
    // The keyboard has the arrows and the minus key.
    setAttributes(tool, { "aria-label": this.#host.words.text(word), tabindex: text ? "-1" : undefined });
    tool.textContent = text;
    this.beside.push(tool);
  }

  #addCalendar({ min = "", max = "" }: Typed<"date">): void {
    const unseen = { type: "date", min: String(min), max: String(max), tabindex: "-1", "aria-hidden": "true" };
    const picker = element("input", "picker", unseen);
    picker.addEventListener("change", () => {
      this.#put(picker.value);
      this.#host.field.focus();
    });
    this.#addTool("calendar", "web.calendar", "", () => {
      picker.value = ISO_DATE.test(this.#text) ? this.#text : this.#day;
      picker.showPicker();
    });
    this.beside.push(picker);
    this.parts.push(this.#note);
  }
}
