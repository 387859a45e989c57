import type { CompletionsEvent, PageReply } from "../protocol.js";
import { ChoiceControl } from "./choice-control.js";
import { type Control, type ControlHost, MOVES, type Typed } from "./control.js";
import { element } from "./dom.js";

const NOTHING = { entries: [], numbered: false, multiple: false, separator: ",", initial: [], invitation: "" };

/** A list that the program fills as the person types. Enter never takes a match of an earlier term. */
export function searchControl(host: ControlHost, { takesEmpty }: Typed<"search">): Control {
  const { field, words, question } = host;
  let shown: CompletionsEvent | undefined;
  /** Whether the active entry is what Enter means. */
  let isMeant = false;
  const among = (reply: PageReply): PageReply =>
    typeof reply === "object" && "picked" in reply ? { ...reply, among: shown?.matches?.among } : reply;
  const list = new ChoiceControl({ ...host, submit: (reply) => host.submit(reply && among(reply)) }, NOTHING, false);
  const note = element("div", "note", { role: "status" });
  const results = element("div", "results", {}, ...list.parts);

  function search(): void {
    isMeant = false;
    list.leave();
    results.ariaBusy = "true";
    note.textContent = `${words.text("search.running")}…`;
    host.complete(field.value);
  }

  return {
    parts: [results, note],
    start() {
      field.placeholder ||= words.text("web.search");
      list.start();
      search();
    },
    typed: search,
    suggest(event) {
      if (event.typed !== field.value) return;
      const { choices = NOTHING, total = 0 } = event.matches ?? {};
      shown = event;
      list.replace(choices);
      isMeant = field.value.trim() !== "" || !takesEmpty;
      if (!isMeant) list.leave();
      results.ariaBusy = null;
      const count = choices.entries.length;
      const part = count < total ? words.text("list.ticked", count).replace("{total}", String(total)) : "";
      // A refusal has said so already.
      const none = question.errors && event.typed === question.initialInput ? "" : words.text("list.noMatch");
      note.textContent = !event.matches ? words.text("web.searchFailed") : total === 0 ? none : part;
    },
    press(stroke) {
      if (stroke === "escape" && field.value !== "") {
        field.value = "";
        search();
        return true;
      }
      isMeant ||= MOVES.has(stroke);
      return MOVES.has(stroke) && list.press(stroke);
    },
    reply: () => (isMeant ? among(list.reply()) : field.value),
  };
}
