import { ListModel } from "../../core/index.js";
import { type CompletionsEvent, choicesFrom } from "../protocol.js";
import type { Control, ControlHost } from "./control.js";
import { setAttributes } from "./dom.js";
import { ListRows } from "./views/list-rows.js";

const MOVES = new Map(Object.entries({ up: -1, down: 1, pageup: -8, pagedown: 8 }));

const listOf = (entries: readonly string[]): ListModel =>
  new ListModel(
    choicesFrom({ entries, numbered: false, multiple: false, separator: ",", initial: [], invitation: "" }),
    { isThemed: false },
  );

/** One line of text, with earlier answers on the arrow keys, and completions if the question has them. */
export class LineControl implements Control {
  readonly parts: HTMLElement[] = [];
  readonly #rows: ListRows | undefined;
  #list = listOf([]);
  readonly #host: ControlHost;
  readonly #history: readonly string[];
  #recalled: number;
  #draft = "";
  #suggestions: readonly string[] = [];
  /** The text whose completions have arrived. */
  #suggestedFor: string | undefined;
  #wantsFirst = false;

  constructor(host: ControlHost, history: readonly string[], completes: boolean) {
    this.#host = host;
    this.#history = history;
    this.#recalled = history.length;
    if (!completes) return;
    this.#rows = new ListRows(host, this.#list, (position) => this.#accept(this.#suggestions[position] as string));
    setAttributes(this.#rows.element, {
      "aria-label": host.words.text("web.suggestions"),
      "aria-labelledby": undefined,
    });
    this.parts.push(this.#rows.element);
  }

  start(): void {
    this.#show([]);
  }

  typed(): void {
    this.#activate(-1);
    this.#wantsFirst = false;
    if (this.#rows) this.#host.complete(this.#host.field.value);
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
    if (step !== undefined && count > 0) this.#activate(Math.max(-1, Math.min(count - 1, this.#list.active + step)));
    else if (stroke === "up" || stroke === "down") this.#recall(this.#recalled + (step as number));
    else if (stroke === "escape" && count > 0) this.#show([]);
    else if (stroke !== "tab" || !this.#rows) return false;
    else if (this.#suggestedFor !== field.value && !this.#wantsFirst) {
      this.#wantsFirst = true;
      this.#host.complete(field.value);
    } else if (count > 0) this.#accept(this.#suggestions[Math.max(0, this.#list.active)] as string);
    // With nothing to complete, Tab moves the focus as everywhere.
    else return false;
    return true;
  }

  reply(): string {
    return this.#suggestions[this.#list.active] ?? this.#host.field.value;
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
    this.#list = listOf(suggestions);
    this.#activate(-1);
  }

  #activate(position: number): void {
    this.#list.highlight(position);
    this.#rows?.draw(this.#list);
  }
}
