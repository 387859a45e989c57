import type { CompletionsEvent } from "../protocol.js";
import type { Control, ControlHost } from "./control.js";
import { element, setAttributes } from "./dom.js";
import { VirtualList } from "./virtual-list.js";

const MOVES = new Map(Object.entries({ up: -1, down: 1, pageup: -8, pagedown: 8 }));

/** One line of text, with earlier answers on the arrow keys, and completions if the question has them. */
export class LineControl implements Control {
  readonly #list = new VirtualList((position) => this.#drawRow(position));
  readonly parts: HTMLElement[] = [this.#list.element];
  readonly #host: ControlHost;
  readonly #history: readonly string[];
  readonly #completes: boolean;
  #recalled: number;
  #draft = "";
  #suggestions: readonly string[] = [];
  #active = -1;
  /** The text whose completions have arrived. */
  #suggestedFor: string | undefined;
  #wantsFirst = false;

  constructor(host: ControlHost, history: readonly string[], completes: boolean) {
    this.#host = host;
    this.#history = history;
    this.#recalled = history.length;
    this.#completes = completes;
  }

  start(): void {
    const { field, id, words } = this.#host;
    const list = this.#list.element;
    list.hidden = true;
    if (!this.#completes) return;
    setAttributes(list, { id: `${id}-list`, role: "listbox", "aria-label": words.text("web.suggestions") });
    setAttributes(field, { role: "combobox", "aria-autocomplete": "list", "aria-controls": list.id });
    list.addEventListener("mousedown", (event) => event.preventDefault());
    this.#show([]);
  }

  typed(): void {
    this.#activate(-1);
    this.#wantsFirst = false;
    if (this.#completes) this.#host.complete(this.#host.field.value);
  }

  suggest({ typed, values }: CompletionsEvent): void {
    if (typed !== this.#host.field.value) return;
    this.#suggestedFor = typed;
    this.#show(values.filter((value) => value !== typed));
    if (this.#wantsFirst && typed !== "" && values[0] !== undefined) this.#accept(values[0]);
    this.#wantsFirst = false;
  }

  press(stroke: string): boolean {
    const { field } = this.#host;
    const step = MOVES.get(stroke);
    const count = this.#suggestions.length;
    if (step !== undefined && count > 0) this.#activate(Math.max(-1, Math.min(count - 1, this.#active + step)));
    else if (stroke === "up" || stroke === "down") this.#recall(this.#recalled + (step as number));
    else if (stroke === "escape" && count > 0) this.#show([]);
    else if (stroke !== "tab" || !this.#completes) return false;
    else if (this.#suggestedFor !== field.value && !this.#wantsFirst) {
      this.#wantsFirst = true;
      this.#host.complete(field.value);
    } else if (count > 0) this.#accept(this.#suggestions[Math.max(0, this.#active)] as string);
    // With nothing to complete, Tab moves the focus as everywhere.
    else return false;
    return true;
  }

  reply(): string {
    return this.#suggestions[this.#active] ?? this.#host.field.value;
  }

  #recall(position: number): void {
    const { field } = this.#host;
    if (position < 0 || position > this.#history.length) return;
    if (this.#recalled === this.#history.length) this.#draft = field.value;
    this.#recalled = position;
    field.value = this.#history[position] ?? this.#draft;
  }

  #accept(value: string): void {
    this.#host.field.value = value;
    this.#show([]);
    this.typed();
  }

  #show(suggestions: readonly string[]): void {
    this.#suggestions = suggestions;
    this.#list.setCount(suggestions.length);
    this.#host.field.ariaExpanded = String(suggestions.length > 0);
    this.#activate(-1);
  }

  #activate(position: number): void {
    const { field, id } = this.#host;
    this.#active = position;
    if (position >= 0) this.#list.reveal(position);
    for (const [row, at] of this.#list.drawn) {
      row.classList.toggle("textterm-active", at === position);
      row.ariaSelected = String(at === position);
    }
    setAttributes(field, { "aria-activedescendant": position < 0 ? undefined : `${id}-${position}` });
  }

  #drawRow(position: number): HTMLElement {
    const value = this.#suggestions[position] as string;
    const row = element("div", "option", { id: `${this.#host.id}-${position}`, role: "option" }, value);
    row.addEventListener("click", () => this.#accept(value));
    return row;
  }
}
