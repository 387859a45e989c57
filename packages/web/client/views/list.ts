import type { Choices } from "../../../core/index.js";
import type { Control, ControlHost } from "../control.js";
import { element } from "../dom.js";
import { listField } from "./list-field.js";
import { ListRows, markBox } from "./list-rows.js";

// A phone's keyboard would cover more of such a list than filtering saves.
const SHORT_LIST = 8;
const SPOKEN_MARKS = { checked: "✓ ", pending: "+ ", unchecked: "" };

/** A list to choose from, which the field filters, in the classic layout or a theme's. */
export function listView(host: ControlHost, choices: Choices): Control {
  const { field, words, question } = host;
  const { list, act, ...keys } = listField(host, choices, draw);
  const note = element("div", "note", { role: "status" });
  const spoken = element("div", "spoken", { "aria-live": "polite" });
  const box = element("input", "checkbox", { type: "checkbox" });
  const all = element("label", "all", {}, box, words.text("web.all"));
  const rows = new ListRows(host, list, (position, isHeading) => {
    const index = list.indexAt(position);
    if (!choices.multiple) return host.submit({ picked: [index] });
    host.changed();
    act(() => list.click(index, isHeading));
  });
  all.addEventListener("click", (event) => {
    if (event.target !== box) event.preventDefault();
    host.changed();
    act(() => list.toggleShown());
  });

  function draw(): void {
    rows.draw(list);
    const bounds = choices.bounds ? ` (${choices.bounds})` : "";
    const count = choices.multiple ? words.text("list.selected", list.marked.size) + bounds : "";
    const text = list.count === 0 ? words.text("list.noMatch") : count;
    if (text !== note.textContent) note.textContent = text;
    if (!choices.multiple) return;
    markBox(box, list, list.tickable);
    // The focus is in the field and not on the checkbox, so a screen reader has to be told.
    const index = list.count > 0 ? list.indexAt(list.active) : -1;
    const { label = "", group = "" } = index < 0 ? {} : choices.at(index);
    if (list.isPointing || list.isSelected)
      spoken.textContent = list.isOnHeading ? group : SPOKEN_MARKS[list.markOf(index)] + label;
  }

  const tally = choices.multiple && question.look ? element("div", "tally", {}, all, note) : note;
  return {
    ...keys,
    parts: [rows.heading, rows.element, tally, rows.whole, rows.description.element, spoken],
    described: (event) => rows.description.take(event),
    start() {
      field.placeholder ||= words.text("web.filter");
      if (question.look && choices.count <= SHORT_LIST) {
        field.inputMode = "none";
        field.classList.add("textterm-quiet");
      }
      act(() => {});
    },
  };
}
