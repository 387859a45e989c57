import type { ListModel } from "../../../core/index.js";
import type { DescriptionEvent, PageChoices, PageEntry } from "../../protocol.js";
import type { ControlHost } from "../control.js";
import { element } from "../dom.js";
import { styledText } from "../styled-text.js";

const keyOf = ({ among, index }: NonNullable<PageEntry["about"]>): string => `${among} ${index}`;

/** An entry's cells, or the heading, in the columns of a list. */
export function cellElements({ layout = [] }: Partial<PageChoices>, cells: readonly string[]): HTMLElement {
  const made = layout.map(({ isNumeric }, column) =>
    element("span", isNumeric ? "figure" : "cell", {}, ...styledText(cells[column] ?? ""), " "),
  );
  const row = element("span", "cells", {}, ...made);
  // Numbers are never cut, and text shares the rest.
  const tracks = layout.map(({ width, isNumeric }) => (isNumeric ? `${width}ch` : `minmax(0, ${width}ch)`));
  row.style.gridTemplateColumns = tracks.join(" ");
  return row;
}

/** The description of a list's highlighted entry. One that a function gives is fetched from the program. */
export class ListDescription {
  readonly element: HTMLElement = element("div", "description", { "aria-live": "polite" });
  readonly #host: ControlHost;
  readonly #fetched = new Map<string, string>();
  #wanted: string | undefined;

  constructor(host: ControlHost) {
    this.#host = host;
  }

  draw(list: ListModel): void {
    const isOnEntry = list.count > 0 && list.active >= 0 && !list.isOnHeading;
    const { description, about } = (isOnEntry ? list.choices.at(list.indexAt(list.active)) : {}) as Partial<PageEntry>;
    const key = about && keyOf(about);
    if (about && key !== this.#wanted && !this.#fetched.has(key as string)) this.#host.describe(about);
    this.#wanted = key;
    this.#show((key ? this.#fetched.get(key) : description) ?? "");
  }

  take({ about, text }: DescriptionEvent): void {
    this.#fetched.set(keyOf(about), text);
    if (keyOf(about) === this.#wanted) this.#show(text);
  }

  #show(text: string): void {
    if (text !== this.element.textContent) this.element.textContent = text;
  }
}
