import type { Reply } from "../../core/index.js";
import type { Size } from "../device/device.js";
import type { Key } from "../keyboard/key-names.js";
import type { Line } from "./cells.js";
import type { Frame } from "./frame.js";

/** The state of one question: keys go in, and frames come out. It does no I/O. */
export interface Widget {
  readonly typed: string;
  /** Gives the reply if the key completes it. */
  press(key: Key): Reply | undefined;
  /** Does a little work that a later key may need. Says whether more is left. */
  prepare?(): boolean;
  /** `question` is the line that the answer follows, and `errors` say why the last one was refused. */
  view(question: Line, errors: readonly Line[], size: Size): Frame;
  /** What stays on the screen afterwards. Without a reply, the read was given up. */
  summary(question: Line, reply: Reply | undefined): Line[];
}
