import type { PageChoices, PageReply } from "../protocol.js";
import { ChoiceRows } from "./choice-rows.js";
import { type Control, type ControlHost, MOVES } from "./control.js";
import { element, setAttributes } from "./dom.js";
import { styledText } from "./styled-text.js";
import { VirtualList } from "./virtual-list.js";

// A phone's keyboard would cover more of such a list than filtering saves.
const SHORT_LIST = 8;

/** A list to choose from, which the field filters. Several entries are chosen with checkboxes. */
export class ChoiceControl implements Control {
  readonly #list = new VirtualList((position) => this.#drawRow(position));
  readonly #note = element("div", "note", { role: "status" });
  readonly #spoken = element("div", "spoken", { "aria-live": "polite" });
  /** The rows of a long list have one height. This repeats the active one if that cuts it short. */
  readonly #whole = element("div", "help", { "aria-hidden": "true" });
  readonly parts: HTMLElement[] = [this.#list.element, this.#note, this.#whole, this.#spoken];
  readonly #host: ControlHost;
  /** Whether the field filters the entries. Otherwise they are the matches of a search. */
  readonly #filters: boolean;
  readonly #ticksMany: boolean;
  readonly #all = this.#groupBox();
  #choices: PageChoices;
  #model: ChoiceRows;
  readonly #checked: Set<number>;
  #active = -1;
  #hasToggled = false;
  /** Whether the field was the last thing used, so that a space belongs to the filter. */
  #isFiltering = false;
  /** A refused text stays until the next key, but filters nothing: the person needs the entries to do better. */
  #showsRefused: boolean;

  constructor(host: ControlHost, choices: PageChoices, filters: boolean) {
    this.#host = host;
    this.#filters = filters;
    this.#ticksMany = choices.multiple && host.question.look !== undefined;
    this.#showsRefused = filters && host.question.reasons !== undefined;
    this.#choices = choices;
    this.#model = new ChoiceRows(choices, !host.question.look);
    this.#checked = new Set(choices.initial);
    if (!this.#ticksMany) return;
    const all = element("label", "all", {}, this.#all, host.words.text("web.all"));
    this.parts.splice(1, 1, element("div", "tally", {}, all, this.#note));
  }

  get #text(): string {
    return this.#showsRefused ? "" : this.#host.field.value;
  }

  /** The ticks that show. In a theme they are what Enter answers, which is the entry that a filter has led to. */
  get #ticks(): ReadonlySet<number> {
    const index = this.#model.rows[this.#active];
    const isNamed = this.#ticksMany && this.#text !== "" && !this.#hasToggled && index !== undefined;
    return isNamed ? new Set([index]) : this.#checked;
  }

  replace(choices: PageChoices): void {
    this.#choices = choices;
    this.#model = new ChoiceRows(choices, false);
    this.#alignHints();
    this.typed();
  }

  /** Leaves no entry active. */
  leave(): void {
    this.#activate(-1);
  }

  start(): void {
    const { field, id, words } = this.#host;
    const { multiple } = this.#choices;
    const list = this.#list.element;
    setAttributes(list, { id: `${id}-list`, role: multiple ? "group" : "listbox", "aria-labelledby": id });
    list.style.setProperty("--textterm-digits", String(String(this.#choices.entries.length).length));
    setAttributes(field, { placeholder: field.placeholder || words.text("web.filter"), "aria-controls": list.id });
    if (this.#host.question.look && this.#filters && this.#choices.entries.length <= SHORT_LIST) {
      field.inputMode = "none";
      field.classList.add("textterm-quiet");
    }
    this.#alignHints();
    if (!multiple) setAttributes(field, { role: "combobox", "aria-autocomplete": "list" });
    // The field keeps the focus, so that typing goes on filtering.
    list.addEventListener("mousedown", (event) => event.target !== list && event.preventDefault());
    this.#filter();
  }

  typed(): void {
    this.#showsRefused = false;
    this.#filter();
  }

  /** The person has moved or ticked, so a refusal no longer holds. */
  #changed(): void {
    if (this.#showsRefused) this.#host.field.value = "";
    this.#showsRefused = false;
    this.#host.changed();
  }

  #filter(): void {
    const model = this.#model;
    const text = this.#filters ? this.#text : "";
    model.filter(text);
    this.#isFiltering = text !== "";
    this.#active = -1;
    this.#list.setCount(model.rows.length);
    const wanted = model.rows.indexOf(text === "" ? (this.#choices.initial[0] ?? Number.NaN) : model.named);
    const isNamed = text === "" ? model.canChoose(wanted) : model.named >= 0;
    // An entry that is named but disabled leaves nothing active, so that the reader says why it is refused.
    if (isNamed) this.#activate(model.canChoose(wanted) ? wanted : -1);
    else if (model.best >= 0) this.#activate(model.rows.indexOf(model.best));
    // Text that only the hints of several entries hold names none of them.
    else this.#activate(model.matches === 1 ? model.seek(0, 1) : -1);
  }

  press(stroke: string): boolean {
    const step = MOVES.get(stroke);
    const { field } = this.#host;
    const last = this.#model.rows.length - 1;
    if (step !== undefined) this.#move(step);
    else if (stroke === "home" && field.value === "") this.#activate(this.#model.seek(0, 1));
    else if (stroke === "end" && field.value === "") this.#activate(this.#model.seek(last, -1));
    else if (stroke === "space" && this.#choices.multiple && !this.#isFiltering) this.#choose(this.#active);
    else if (stroke === "ctrl+a" && this.#ticksMany) this.#tickAll();
    else if (stroke !== "escape") return false;
    else if (field.value === "") this.#activate(-1);
    else {
      field.value = "";
      this.typed();
    }
    return true;
  }

  reply(): PageReply {
    const text = this.#text;
    const index = this.#model.rows[this.#active];
    const asActive = index === undefined ? text : { picked: [index] };
    if (!this.#choices.multiple) return asActive;
    // Typing an answer out, such as `1, 3`, works as it does behind a pipe.
    if (text !== "" && !this.#hasToggled)
      return this.#model.named < 0 && text.includes(this.#choices.separator) ? text : asActive;
    const picked = [...this.#checked];
    return { picked: this.#choices.keepsOrder ? picked : picked.sort((a, b) => a - b) };
  }

  #alignHints(): void {
    const widest = this.#choices.entries.reduce(
      (most, entry) =>
        typeof entry !== "string" && (entry.hint || entry.disabled) ? Math.max(most, entry.label.length) : most,
      0,
    );
    this.#list.element.style.setProperty("--textterm-column", `${widest + 1}ch`);
  }

  #groupBox(heading?: number): HTMLInputElement {
    const box = element("input", "checkbox", { type: "checkbox" });
    box.addEventListener("change", () => this.#tickAll(heading));
    return box;
  }

  /** Ticks what the filter shows, of one group or of all. If that is all ticked, clears it. */
  #tickAll(heading?: number): void {
    const entries = this.#model.entriesUnder(heading);
    const clears = entries.every((index) => this.#checked.has(index));
    for (const index of entries) this.#checked[clears ? "delete" : "add"](index);
    this.#hasToggled = true;
    this.#changed();
    this.#refresh();
  }

  #markGroup(box: HTMLInputElement, heading?: number): void {
    const entries = this.#model.entriesUnder(heading);
    const ticks = this.#ticks;
    const count = entries.filter((index) => ticks.has(index)).length;
    box.checked = count > 0 && count === entries.length;
    box.indeterminate = count > 0 && !box.checked;
  }

  #move(step: number): void {
    const model = this.#model;
    const direction = Math.sign(step);
    const last = model.rows.length - 1;
    const ahead = model.seek(Math.max(-1, this.#active) + step, direction);
    const wraps = Math.abs(step) === 1;
    const fromEnd = wraps === direction < 0;
    this.#isFiltering = false;
    this.#changed();
    this.#activate(ahead >= 0 ? ahead : fromEnd ? model.seek(last, -1) : model.seek(0, 1));
    const index = model.rows[this.#active];
    if (this.#choices.multiple && index !== undefined) this.#speak(index);
  }

  /** The focus is in the field and not on the checkbox, so a screen reader has to be told. */
  #speak(index: number): void {
    this.#spoken.textContent = `${this.#ticks.has(index) ? "✓ " : ""}${this.#model.at(index).label}`;
  }

  #choose(position: number): void {
    if (!this.#model.canChoose(position)) return;
    const index = this.#model.rows[position] as number;
    if (!this.#choices.multiple) {
      this.#host.submit({ picked: [index] });
      return;
    }
    if (!this.#checked.delete(index)) this.#checked.add(index);
    this.#hasToggled = true;
    this.#changed();
    this.#speak(index);
    this.#activate(position);
  }

  #activate(position: number): void {
    const { field, id } = this.#host;
    const { multiple } = this.#choices;
    const { rows, matches } = this.#model;
    const hadFocus = this.#list.element.contains(document.activeElement);
    this.#active = position;
    if ((rows[position - 1] ?? 0) < 0) this.#list.reveal(position - 1);
    if (position >= 0) this.#list.reveal(position);
    this.#refresh();
    if (this.#host.question.look) this.#showWhole();
    if (hadFocus) (this.#list.element.querySelector<HTMLElement>(".textterm-active input") ?? field).focus();
    if (!multiple) {
      const active = position < 0 ? undefined : `${id}-${position}`;
      setAttributes(field, { "aria-activedescendant": active, "aria-expanded": String(matches > 0) });
    }
  }

  #showWhole(): void {
    const texts = Array.from(this.#list.element.querySelectorAll(".textterm-virtual .textterm-active > span > span"));
    const isCut = texts.some((text) => text.scrollWidth > text.clientWidth || text.textContent.includes("\n"));
    this.#whole.textContent = isCut ? texts.map((text) => text.textContent).join("\n") : "";
    if (isCut) this.#whole.scrollIntoView({ block: "nearest" });
  }

  #refresh(): void {
    const { words } = this.#host;
    const { multiple } = this.#choices;
    for (const [row, at] of this.#list.drawn) this.#mark(row, at);
    if (this.#ticksMany) this.#markGroup(this.#all);
    const count = multiple ? words.text("list.selected", this.#ticks.size) : "";
    const isTypedOut = multiple && this.#text.includes(this.#choices.separator);
    const note = this.#filters && this.#model.matches === 0 && !isTypedOut ? words.text("list.noMatch") : count;
    if (note !== this.#note.textContent) this.#note.textContent = note;
  }

  #mark(row: HTMLElement, position: number): void {
    const isActive = position === this.#active;
    row.classList.toggle("textterm-active", isActive);
    if (row.role === "option") row.ariaSelected = String(isActive);
    const box = row.querySelector("input");
    const index = this.#model.rows[position] as number;
    if (box && index < 0) this.#markGroup(box, position);
    if (!box || index < 0) return;
    box.checked = this.#ticks.has(index);
    box.tabIndex = isActive ? 0 : -1;
  }

  #drawHeading(position: number, index: number): HTMLElement {
    const { group = "", styled } = this.#model.at(index);
    const text = element("span", "group", {}, ...styledText(styled?.group ?? group));
    this.#host.theme.tint(text, "heading");
    if (!this.#ticksMany) return element("div", "heading", { role: "presentation" }, text);
    const row = element("label", "heading", {}, this.#groupBox(position), text);
    this.#mark(row, position);
    return row;
  }

  #drawRow(position: number): HTMLElement {
    const index = this.#model.rows[position] as number;
    if (index < 0) return this.#drawHeading(position, ~index);
    const choice = this.#model.at(index);
    const { label, hint, disabled } = { ...choice, ...choice.styled };
    const row = element(this.#choices.multiple ? "label" : "div", "option", { id: `${this.#host.id}-${position}` });
    if (this.#choices.multiple) {
      const box = element("input", "checkbox", { type: "checkbox" });
      box.disabled = disabled !== undefined;
      box.addEventListener("change", () => this.#choose(position));
      row.append(box);
    } else {
      setAttributes(row, { role: "option", "aria-disabled": disabled && "true" });
      row.addEventListener("click", () => this.#choose(position));
    }
    if (this.#model.showsNumbers) row.append(element("span", "number", { "aria-hidden": "true" }, String(index + 1)));
    const text = element("span", "text", {}, element("span", "label", {}, ...styledText(label)));
    row.append(text);
    if (hint || disabled)
      text.append(" ", element("span", "hint", {}, ...styledText([hint, disabled].filter(Boolean).join(" · "))));
    row.classList.toggle("textterm-disabled", disabled !== undefined);
    this.#mark(row, position);
    return row;
  }
}
