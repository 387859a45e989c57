import type { PageTable } from "../../protocol.js";
import { element } from "../dom.js";

/** A table of `say`. One that is too wide scrolls by itself, which the keyboard must reach. */
export function tableElement({ columns, numeric, rows }: PageTable): HTMLElement {
  const row = (tag: "th" | "td", cells: readonly string[]): HTMLElement => {
    const name = (column: number): string => (numeric[column] ? "figure" : "cell");
    const attributes = tag === "th" ? { scope: "col" } : undefined;
    return element("tr", "record", {}, ...cells.map((text, column) => element(tag, name(column), attributes, text)));
  };
  const body = element("tbody", "records", {}, ...rows.map((cells) => row("td", cells)));
  const table = element("table", "table", {}, element("thead", "columns", {}, row("th", columns)), body);
  return element("div", "table-frame", { tabindex: "0" }, table);
}
