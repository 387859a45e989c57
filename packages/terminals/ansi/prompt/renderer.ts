import type { Question, Reply } from "../../../core/index.js";
import type { Size } from "../../device/device.js";
import type { LinePrefix } from "../display.js";
import type { Frame } from "../screen/frame.js";
import type { Control } from "../views/control.js";

/** Whether a read ended in an answer, and was neither given up nor left for the question before. */
export function isAnswer(reply: Reply | undefined): reply is Reply {
  return reply !== undefined && !(typeof reply === "object" && "back" in reply);
}

/** Draws a question's prompt and errors around its control. */
export interface Renderer {
  readonly question: Question;
  readonly control: Control;
  willShow?(): void;
  view(lead: LinePrefix, size: Size): Frame;
  /** Puts what stays on the screen in the place of the live frame. Without a reply, the read was given up. */
  leave(lead: LinePrefix, reply: Reply | undefined): void;
}
