import { SearchModel, TickingSearch } from "../../../core/index.js";
import { choicesFrom, type PageReply } from "../../protocol.js";
import { type Control, type ControlHost, showText, type Typed } from "../control.js";
import { button, element } from "../dom.js";
import { ListRows } from "./list-rows.js";

/** A list that the program fills as the person types. If several may be ticked, the ticks stay above it. */
export function themedSearch(host: ControlHost, { takesEmpty, ticked }: Typed<"search">): Control {
  const { field, words, question } = host;
  const ticking = ticked && new TickingSearch(ticked);
  const model = ticking ?? new SearchModel(takesEmpty);
  let among: number | undefined;
  let remark = "";
  const pick = (index: number): PageReply => ({ picked: [index], among });
  const rows = new ListRows(host, model.list, (position) => {
    if (!ticking) return host.submit(pick(position));
    if (model.state === "found") model.list.highlight(position);
    toggle();
  });
  const note = element("div", "note", { role: "status" });
  const ticks = element("div", "ticks");
  const results = element("div", "results", {}, rows.heading, rows.element, rows.whole, rows.description.element);

  function draw(): void {
    rows.draw(model.list);
    results.ariaBusy = model.state === "running" ? "true" : null;
    const count = ticking ? words.text("list.selected", ticking.chosen.length) : "";
    note.textContent = [count, remark].filter(Boolean).join(" · ");
    const chips = Array.from(ticking?.ticks.values() ?? [], ({ id, label }) => {
      const chip = button("tick", () => {
        ticking?.ticks.delete(id);
        host.changed();
        field.focus({ preventScroll: true });
        draw();
      });
      return Object.assign(chip, { textContent: label, ariaPressed: "true" });
    });
    const hasGrown = chips.length > ticks.children.length;
    ticks.replaceChildren(...chips);
    if (hasGrown) ticks.scrollLeft = ticks.scrollWidth;
  }

  function toggle(): void {
    ticking?.toggle();
    host.changed();
    showText(field, { text: model.term, isSelected: ticking?.isSelected === true });
    draw();
  }

  function search(): void {
    model.start(field.value);
    field.classList.remove("textterm-selected");
    remark = `${words.text("search.running")}…`;
    draw();
    host.complete(field.value);
  }

  return {
    // The row of ticks keeps its height, so that a click does not move the matches.
    parts: ticking ? [element("div", "ticked", {}, note, ticks), results] : [results, note],
    start() {
      if (ticking && !question.placeholder) field.placeholder = "";
      field.placeholder ||= words.text("web.search");
      search();
    },
    typed() {
      // A space arrives as text, which is all that a phone's keyboard reports.
      const text = field.value.startsWith(model.term) ? field.value.slice(model.term.length) : field.value;
      if (ticking?.isTickKey({ name: "text", text })) toggle();
      else search();
    },
    suggest({ typed, matches }) {
      if (typed !== model.term) return;
      among = matches?.among;
      model.finish(matches && choicesFrom(matches.choices));
      if (ticking?.isSelected) showText(field, { text: model.term, isSelected: true });
      const [count, total] = [matches?.choices.entries.length, matches?.total];
      const part = count === total ? "" : words.text("list.ticked", count).replace("{total}", String(total));
      // A refusal has said so already.
      const none = question.errors && typed === question.initialInput ? "" : words.text("list.noMatch");
      remark = !matches ? words.text("web.searchFailed") : model.list.count === 0 ? none : part;
      draw();
    },
    described: (event) => rows.description.take(event),
    press(stroke) {
      // Otherwise Tab moves the focus, so that the keyboard can leave the list.
      if (stroke === "tab" && ticking?.isPointing && (model.list.count > 0 || model.state === "running")) toggle();
      else if (model.move(stroke)) draw();
      else return false;
      return true;
    },
    defersSubmit() {
      const waits = ticking ? !ticking.reply : model.retries;
      if (waits && model.retries) search();
      return waits;
    },
    reply: () => ticking?.reply ?? (model.picked === undefined ? field.value : pick(model.picked)),
  };
}
