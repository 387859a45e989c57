import { SearchModel } from "../../../core/index.js";
import { choicesFrom, type PageReply } from "../../protocol.js";
import type { Control, ControlHost, Typed } from "../control.js";
import { element } from "../dom.js";
import { ListRows } from "./list-rows.js";

/** A list that the program fills as the person types. */
export function themedSearch(host: ControlHost, { takesEmpty }: Typed<"search">): Control {
  const { field, words, question } = host;
  const model = new SearchModel(takesEmpty);
  let among: number | undefined;
  const pick = (index: number): PageReply => ({ picked: [index], among });
  const rows = new ListRows(host, model.list, (position) => host.submit(pick(position)));
  const note = element("div", "note", { role: "status" });
  const results = element("div", "results", {}, rows.element, rows.whole);

  function draw(remark: string): void {
    rows.draw(model.list);
    results.ariaBusy = model.state === "running" ? "true" : null;
    note.textContent = remark;
  }

  function search(): void {
    model.start(field.value);
    draw(`${words.text("search.running")}…`);
    host.complete(field.value);
  }

  return {
    parts: [results, note],
    start() {
      field.placeholder ||= words.text("web.search");
      search();
    },
    typed: search,
    suggest({ typed, matches }) {
      if (typed !== model.term) return;
      among = matches?.among;
      model.finish(matches && choicesFrom(matches.choices));
      const [count, total] = [model.list.count, matches?.total];
      const part = count === total ? "" : words.text("list.ticked", count).replace("{total}", String(total));
      // A refusal has said so already.
      const none = question.errors && typed === question.initialInput ? "" : words.text("list.noMatch");
      draw(!matches ? words.text("web.searchFailed") : total === 0 ? none : part);
    },
    press(stroke) {
      const moves = model.move(stroke);
      if (moves) rows.draw(model.list);
      return moves;
    },
    defersSubmit() {
      const { retries } = model;
      if (retries) search();
      return retries;
    },
    reply: () => (model.picked === undefined ? field.value : pick(model.picked)),
  };
}
