import type { AnswerEvent, MessageEvent } from "../protocol.js";
import { element } from "./dom.js";
import type { Painter } from "./painter.js";
import { Theme } from "./theme.js";
import { tableElement } from "./views/table.js";
import type { Words } from "./words.js";

/** A question that is over. `lead` is what had been printed on its line. */
export function answerBlock(event: AnswerEvent, lead: Node[], painter: Painter, words: Words): HTMLElement {
  const { state, masked, text } = event;
  const theme = new Theme(event.look);
  const block = element("div", "answer", { "data-state": state ?? "answered" });
  Theme.frame(block, theme);
  const isDone = !state || (state === "timedOut" && text !== "");
  const [symbol, role] = isDone
    ? ["done", "done"]
    : state === "refused"
      ? ["error", "error.prompt"]
      : ["cancel", "cancel"];
  // A prompt of several lines has its answer beside the last, and an answer of several starts beside its prompt.
  block.classList.toggle("textterm-tall", event.prompt.includes("\n"));
  if (!event.bare) block.append(theme.symbol(symbol, role));
  const value = element(
    "span",
    "value",
    {},
    painter.span(masked && text ? theme.mask : text, "input", event.inputStyle),
  );
  if (state === "cancelled" || state === "timedOut")
    value.append(" ", element("span", "remark", {}, words.text(`question.${state}`)));
  block.append(
    element("span", "asked", {}, ...lead, painter.span(event.prompt, "prompt", event.promptStyle)),
    " ",
    value,
  );
  return block;
}

export function messageBlock(event: MessageEvent, painter: Painter): HTMLElement {
  const { kind, title, verdict, outcome, log } = event;
  const theme = new Theme(event.look);
  const block = element("div", "message", { "data-message": kind });
  Theme.frame(block, theme);
  const name = kind === "error" ? "failure" : kind;
  const text = painter.span(event.text, "prompt", event.style);
  if (kind === "note") {
    const heading = title ? [theme.tint(element("div", "card-title", {}, title), "heading")] : [];
    block.append(element("div", "card", { role: "note" }, ...heading, text));
    return block;
  }
  if (kind !== "plain") block.append(theme.symbol(name, kind === "cancel" ? kind : `say.${name}`));
  if (verdict) block.append(element("span", "spoken", {}, verdict));
  if (event.table) block.append(tableElement(event.table));
  else block.append(kind === "title" && event.text ? theme.tint(element("h2", "headline", {}, text), "heading") : text);
  if (outcome) block.append(" ", element("span", "remark", {}, outcome));
  if (log) block.append(element("div", "logged", {}, log));
  return block;
}
