import { type Choices, reviewChoices } from "../../../core/index.js";
import type { Control, ControlHost, Typed } from "../control.js";
import { button, element } from "../dom.js";
import { listField } from "./list-field.js";

/** A form's answers as a table. The first of the choices accepts them, and each other one changes its row. */
export function themedReview(host: ControlHost, { rows }: Typed<"review">, entries: Choices): Control {
  const { field, id, words, theme, submit } = host;
  const choices = reviewChoices(entries, rows, theme.mask);
  const { list, act, ...keys } = listField(host, choices, draw);
  const spoken = element("div", "spoken", { "aria-live": "polite" });
  const accept = Object.assign(
    button("accept", () => submit({ picked: [0] })),
    { textContent: choices.label(0) },
  );
  const lines = rows.map(({ name, isAction }, index) => {
    const change = button("change", () => submit({ picked: [index + 1] }));
    change.textContent = isAction ? name : words.text("web.change");
    if (isAction) return element("tr", "row", {}, element("td", "action", { colspan: "3" }, change));
    change.ariaLabel = `${change.textContent}: ${name}`;
    const cells = [element("td", "entry", {}, choices.at(index + 1).hint ?? ""), element("td", "action", {}, change)];
    return element("tr", "row", {}, element("th", "name", { scope: "row" }, name), ...cells);
  });

  function draw(): void {
    const index = list.count > 0 ? list.indexAt(list.active) : -1;
    for (const [at, line] of [accept, ...lines].entries()) line.classList.toggle("textterm-active", at === index);
    if (list.isPointing) [accept, ...lines][index]?.scrollIntoView({ block: "nearest" });
    spoken.textContent = index < 0 ? words.text("list.noMatch") : entries.label(index);
    field.classList.toggle("textterm-unseen", list.text + list.refused === "");
  }

  return {
    ...keys,
    parts: [element("table", "review", { "aria-labelledby": id }, element("tbody", "rows", {}, ...lines)), spoken],
    submitButton: accept,
    start() {
      field.inputMode = "none";
      field.placeholder = "";
      act(() => {});
    },
  };
}
