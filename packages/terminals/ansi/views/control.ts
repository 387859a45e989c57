import type { Reply } from "../../../core/index.js";
import type { Size } from "../../device/device.js";
import type { Key } from "../../keyboard/key-names.js";
import type { Line } from "../screen/cells.js";
import type { Frame } from "../screen/frame.js";

/** Redraws the question. Without it the read blocks, and cannot wait for a promise. */
export type Refresh = (() => void) | undefined;

/** The state of one question, which keys change. It does no I/O. */
export interface Control {
  readonly typed: string;
  /** Whether the cursor stands after all of that text. */
  readonly isAtEnd?: boolean;
  /** Whether that text waits to be typed over: an arrow chose it, or it is left from a refusal or from ticking. */
  readonly isSelected?: boolean;
  /** The label of the highlighted match of a search, if it can be chosen. */
  readonly highlighted?: string | undefined;
  /** Gives the reply if the key completes it. */
  press(key: Key): Reply | undefined;
  /** Does a little work that a later key may need. Says whether more is left. */
  prepare?(): boolean;
}

/** A control in the classic layout. */
export interface ClassicControl extends Control {
  /** `question` is the line that the answer follows, and `errors` say why the last one was refused. */
  view(question: Line, errors: readonly Line[], size: Size): Frame;
  /** What stays on the screen afterwards. Without a reply, the read was given up. */
  summary(question: Line, reply: Reply | undefined): Line[];
}

/** A control in the other layouts, which wrap its parts and put them in their places. */
export interface ThemedControl extends Control {
  /** Where the field goes, whatever the layout. */
  readonly place?: "beside" | "under" | undefined;
  /** Whether the field shows the default, so that the question need not. */
  readonly showsDefault: boolean;
  /** Whether nothing is being typed, so that the cursor may rest elsewhere. */
  readonly isIdle?: boolean | undefined;
  /** Differs after each change to the answer, which ends a refusal. */
  readonly draft: unknown;
  /** Called before each drawing, and so not for keys that were already waiting. It may run the program's code. */
  willShow(): void;
  /** The answer as it is being given, with the cursor. */
  field(size: Size): Frame;
  /** The rows of a list, within `size`. */
  entries?(size: Size): readonly Line[];
  /** The keys that work, on one row. */
  footer?(width: number): Line | undefined;
  /** A reply as a person reads it. */
  describe(reply: Reply): string;
}
