import { HIDDEN } from "../../core/index.js";
import type { PageChoices } from "../protocol.js";
import { ChoiceRows } from "./choice-rows.js";
import type { Control, ControlHost, Typed } from "./control.js";
import { button, element } from "./dom.js";

/** A form's answers as a table. The first of the choices accepts them, and each other one changes its row. */
export function reviewControl(host: ControlHost, { rows }: Typed<"review">, choices: PageChoices): Control {
  const { field, id, words, theme, submit } = host;
  const model = new ChoiceRows(choices, false);
  const spoken = element("div", "spoken", { "aria-live": "polite" });
  const accept = Object.assign(
    button("accept", () => submit({ picked: [0] })),
    { textContent: model.at(0).label },
  );
  const lines = rows.map(({ name, value, isAction }, index) => {
    const change = button("change", () => submit({ picked: [index + 1] }));
    change.textContent = isAction ? name : words.text("web.change");
    if (isAction) return element("tr", "row", {}, element("td", "action", { colspan: "3" }, change));
    change.ariaLabel = `${change.textContent}: ${name}`;
    const cells = [
      element("td", "entry", {}, value === HIDDEN ? theme.mask : value),
      element("td", "action", {}, change),
    ];
    return element("tr", "row", {}, element("th", "name", { scope: "row" }, name), ...cells);
  });
  let active = 0;

  function activate(index: number): void {
    active = index;
    for (const [at, line] of [accept, ...lines].entries()) line.classList.toggle("textterm-active", at === index);
    spoken.textContent = index < 0 ? words.text("list.noMatch") : model.at(index).label;
    field.classList.toggle("textterm-unseen", field.value === "");
  }

  return {
    parts: [element("table", "review", { "aria-labelledby": id }, element("tbody", "rows", {}, ...lines)), spoken],
    submitButton: accept,
    start() {
      field.inputMode = "none";
      field.placeholder = "";
      activate(0);
    },
    typed() {
      model.filter(field.value);
      activate(model.named >= 0 ? model.named : (model.rows[0] ?? -1));
    },
    press(stroke) {
      if (stroke !== "up" && stroke !== "down") return false;
      field.value = "";
      activate((Math.max(0, active) + (stroke === "up" ? rows.length : 1)) % (rows.length + 1));
      (lines[active - 1] ?? accept).scrollIntoView({ block: "nearest" });
      return true;
    },
    reply: () => (active < 0 ? field.value : { picked: [active] }),
  };
}
