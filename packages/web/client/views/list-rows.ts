import type { ListModel } from "../../../core/index.js";
import type { PageChoices } from "../../protocol.js";
import type { ControlHost } from "../control.js";
import { element, setAttributes } from "../dom.js";
import { styledText } from "../styled-text.js";
import { VirtualList } from "../virtual-list.js";
import { cellElements, ListDescription } from "./list-details.js";

export function markBox(box: HTMLInputElement, list: ListModel, indexes: readonly number[]): void {
  box.checked = list.areTicked(indexes);
  box.indeterminate = !box.checked && indexes.some((index) => list.marked.has(index));
}

/** The rows of a list or of a search's matches, in the classic layout or a theme's. */
export class ListRows {
  readonly #scroller = new VirtualList((row) => this.#drawRow(row));
  readonly element: HTMLElement = this.#scroller.element;
  /** The rows of a long list have one height. This repeats the active one if that cuts it short. */
  readonly whole: HTMLElement = element("div", "help", { "aria-hidden": "true" });
  /** The names of the columns, if there are any. */
  readonly heading: HTMLElement = element("div", "column-names", { hidden: "" });
  readonly description: ListDescription;
  readonly #host: ControlHost;
  readonly #click: (position: number, isHeading: boolean) => void;
  #list: ListModel;
  #query: string | undefined;
  /** An entry's position, or `~position` for the heading above it. */
  #rows: number[] = [];

  constructor(host: ControlHost, list: ListModel, click: (position: number, isHeading: boolean) => void) {
    const { field, id } = host;
    const { control } = host.question;
    const multiple = list.choices.multiple || (control?.kind === "search" && control.ticked !== undefined);
    this.description = new ListDescription(host);
    this.#host = host;
    this.#list = list;
    this.#click = click;
    setAttributes(this.element, { id: `${id}-list`, role: multiple ? "group" : "listbox", "aria-labelledby": id });
    field.setAttribute("aria-controls", this.element.id);
    if (!multiple) setAttributes(field, { role: "combobox", "aria-autocomplete": "list" });
    // The field keeps the focus, so that typing goes on filtering and no row takes the focus away as it scrolls out.
    this.element.addEventListener("mousedown", (event) => event.preventDefault());
    this.#scroller.onFocusLost = () => field.focus({ preventScroll: true });
  }

  draw(list: ListModel): void {
    const { field, id, question } = this.#host;
    const hadFocus = this.element.contains(document.activeElement);
    if (list !== this.#list || list.query !== this.#query) this.#fill(list);
    const row = list.active < 0 ? -1 : this.#rows.indexOf(list.active);
    if ((this.#rows[row - 1] ?? 0) < 0) this.#scroller.reveal(row - 1);
    if (row >= 0) this.#scroller.reveal(row);
    for (const [drawn, at] of this.#scroller.drawn) this.#mark(drawn, at);
    if (question.look) this.#showWhole();
    if (hadFocus) (this.element.querySelector<HTMLElement>(".textterm-active input") ?? field).focus();
    this.description.draw(list);
    if (this.element.role === "group") return;
    const active = row < 0 ? undefined : `${id}-${row}`;
    setAttributes(field, { "aria-activedescendant": active, "aria-expanded": String(list.count > 0) });
  }

  #fill(list: ListModel): void {
    this.#list = list;
    this.#query = list.query;
    this.#rows = [];
    let widest = 0;
    for (let position = 0; position < list.count; position++) {
      const { label, hint, disabled } = list.choices.at(list.indexAt(position));
      if (hint || disabled) widest = Math.max(widest, label.length);
      if (list.headingAt(position)) this.#rows.push(~position);
      this.#rows.push(position);
    }
    this.element.style.setProperty("--textterm-digits", String(String(list.choices.count).length));
    this.element.style.setProperty("--textterm-column", `${widest + 1}ch`);
    this.#scroller.setCount(this.#rows.length);
    const { columns, multiple } = list.choices;
    this.heading.hidden = !columns || list.count === 0;
    if (!columns) return;
    // Empty stand-ins keep the names above their columns.
    const margin = [multiple && "checkbox", list.showsNumbers && "number"].flatMap((name) =>
      name ? element("span", name) : [],
    );
    this.heading.style.setProperty("--textterm-digits", String(String(list.choices.count).length));
    this.heading.replaceChildren(...margin, cellElements(list.choices as Partial<PageChoices>, columns));
  }

  #showWhole(): void {
    const texts = Array.from(this.element.querySelectorAll(".textterm-virtual .textterm-active > span > span"));
    const isCut = texts.some((text) => text.scrollWidth > text.clientWidth || text.textContent.includes("\n"));
    this.whole.textContent = isCut ? texts.map((text) => text.textContent).join("\n") : "";
    if (isCut) this.whole.scrollIntoView({ block: "nearest" });
  }

  #mark(drawn: HTMLElement, row: number): void {
    const list = this.#list;
    const at = this.#rows[row] as number;
    const isActive = list.active >= 0 && at === (list.isOnHeading ? ~list.active : list.active);
    drawn.classList.toggle("textterm-active", isActive);
    if (drawn.role === "option") drawn.ariaSelected = String(isActive);
    const box = drawn.querySelector("input");
    if (!box) return;
    markBox(box, list, at < 0 ? list.groupOf(~at) : [list.indexAt(at)]);
    drawn.classList.toggle("textterm-pending", at >= 0 && box.indeterminate);
    box.tabIndex = isActive ? 0 : -1;
  }

  #drawRow(row: number): HTMLElement {
    const list = this.#list;
    const { theme, question, field, id } = this.#host;
    const at = this.#rows[row] as number;
    const [isHeading, position] = [at < 0, at < 0 ? ~at : at];
    const index = list.indexAt(position);
    const choice = list.choices.at(index);
    const { label, hint, disabled, group = "", cells = [label] } = { ...choice, ...choice.styled };
    const hasBox = list.choices.multiple && !(isHeading && (!question.look || list.choices.skipsHeadings));
    const drawn = element(hasBox ? "label" : "div", isHeading ? "heading" : "option", { id: `${id}-${row}` });
    const box = element("input", "checkbox", { type: "checkbox" });
    box.disabled = !isHeading && !!disabled;
    if (hasBox) drawn.append(box);
    else
      setAttributes(
        drawn,
        isHeading ? { role: "presentation" } : { role: "option", "aria-disabled": disabled && "true" },
      );
    if (isHeading) drawn.append(theme.tint(element("span", "group", {}, ...styledText(group)), "heading"));
    else {
      if (list.showsNumbers) drawn.append(element("span", "number", { "aria-hidden": "true" }, String(index + 1)));
      const remark = [hint, disabled].filter(Boolean).join(" · ");
      const text = element(
        "span",
        "text",
        {},
        list.choices.columns
          ? cellElements(list.choices as Partial<PageChoices>, cells)
          : element("span", "label", {}, ...styledText(label)),
      );
      if (remark) text.append(" ", element("span", "hint", {}, ...styledText(remark)));
      drawn.append(text);
      drawn.classList.toggle("textterm-disabled", box.disabled);
    }
    // A label would not pass its click on to the box while any text is selected.
    drawn.addEventListener("click", (event) => {
      if (event.target !== box) event.preventDefault();
      if ((event as PointerEvent).pointerType === "mouse") field.focus({ preventScroll: true });
      if (isHeading ? hasBox : !disabled) this.#click(position, isHeading);
    });
    this.#mark(drawn, row);
    return drawn;
  }
}
