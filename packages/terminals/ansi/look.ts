import type { Question, Reply } from "../../core/index.js";
import type { Size } from "../device/device.js";
import type { Lead } from "./display.js";
import type { Frame } from "./frame.js";
import type { Widget } from "./widget.js";

/** Whether a read ended in an answer, and was neither given up nor left for the question before. */
export function isAnswer(reply: Reply | undefined): reply is Reply {
  return reply !== undefined && !(typeof reply === "object" && "back" in reply);
}

/** A question's wording, laid out around its widget. */
export interface Look {
  readonly question: Question;
  readonly widget: Widget;
  willShow?(): void;
  view(lead: Lead, size: Size): Frame;
  /** Puts what stays on the screen in the place of the live frame. Without a reply, the read was given up. */
  leave(lead: Lead, reply: Reply | undefined): void;
}
