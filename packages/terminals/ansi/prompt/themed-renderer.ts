import {
  HIDDEN,
  type Question,
  type QuestionEnding,
  type Reply,
  themedReasons,
  toggleLabel,
} from "../../../core/index.js";
import type { Size } from "../../device/device.js";
import { loadTicker } from "../../process/ticker.lazy.js";
import type { Display, LinePrefix } from "../display.js";
import { type Line, printed, widthOf } from "../screen/cells.js";
import type { Frame } from "../screen/frame.js";
import { refusalLines, type Theme } from "../theme.js";
import { type Block, newBlock } from "../transcript.js";
import type { ThemedControl } from "../views/control.js";
import { Layout, type State } from "./layout.js";
import { isAnswer, type Renderer } from "./renderer.js";

// A check that ends within this many milliseconds is not worth a word, which would only flash.
const QUICK_CHECK = 150;
const CURSOR_UP = "\x1b[A";

/** One attempt at a question, with a symbol for its state. What it leaves is rewritten once the answer has been checked. */
export class ThemedRenderer implements Renderer {
  readonly control: ThemedControl;
  readonly question: Question;
  /** What the attempt has left on the screen. */
  readonly block: Block = newBlock();
  readonly #theme: Theme;
  readonly #display: Display;
  readonly #layout: Layout;
  #reasons: readonly Line[];
  #firstShown: { readonly draft: unknown } | undefined;
  #left: { readonly lead: LinePrefix; readonly text: string; readonly isAnswer: boolean } | undefined;
  #stopNotice: (() => void) | undefined;

  constructor(question: Question, control: ThemedControl, theme: Theme, display: Display) {
    this.control = control;
    this.question = question;
    this.#theme = theme;
    this.#display = display;
    this.#layout = new Layout(question, theme);
    this.#reasons = refusalLines(themedReasons(question, theme.messages), theme);
  }

  willShow(): void {
    this.control.willShow();
    this.#firstShown ??= { draft: this.control.draft };
    if (this.#reasons.length > 0 && this.control.draft !== this.#firstShown.draft) this.#reasons = [];
  }

  view(lead: LinePrefix, size: Size): Frame {
    return this.#layout.open(lead.cells, this.control, this.#reasons, size);
  }

  #closed(lead: LinePrefix, state: State, text: string, remark = ""): Line[] {
    const shown = this.question.masking && text !== "" ? this.#theme.mask.repeat(HIDDEN.length) : text;
    return this.#layout.closed(lead.cells, state, shown, remark, this.#display.device.size());
  }

  leave(lead: LinePrefix, reply: Reply | undefined): void {
    const { masking, defaultText } = this.question;
    const text = isAnswer(reply)
      ? this.control.describe(reply) || (reply === "" && defaultText) || ""
      : masking
        ? ""
        : this.control.typed;
    this.#display.commit(this.#closed(lead, reply === undefined ? "cancelled" : "checking", text), lead, this.block);
    this.#left = { lead, text, isAnswer: isAnswer(reply) };
  }

  /** Says that the checks are running. They may block the thread, so only another thread can put that off. */
  noteChecking(): void {
    if (!this.#left?.isAnswer || !this.#display.canRewrite) return;
    const { lead, text } = this.#left;
    const display = this.#display;
    const lines = this.#closed(lead, "checking", text, this.#theme.ongoing("question.checking"));
    const note = (): void => display.rewrite(this.block, lines, lead);
    const last = lines.at(-1) as Line;
    const changesOneRow =
      lines.length === this.#closed(lead, "checking", text).length && widthOf(last) < display.device.size().columns;
    const ticker =
      changesOneRow && display.footer?.isEmpty !== false ? loadTicker().tickerOf(display.device) : undefined;
    ticker?.play({ frames: [`${CURSOR_UP}\r${printed(last)}\r\n`], delay: QUICK_CHECK, isOnce: true });
    if (!ticker?.works) {
      note();
      return;
    }
    this.#stopNotice = () => {
      this.#stopNotice = display.beforeChange = undefined;
      ticker.play(undefined);
    };
    // Once the check prints or asks, the row is no longer just above the cursor.
    display.beforeChange = () => {
      this.#stopNotice?.();
      note();
    };
  }

  #final(lead: LinePrefix, typed: string, ending: QuestionEnding): Line[] {
    const { spec, review } = this.question;
    const { messages } = this.#theme;
    const { state } = ending;
    // The lines above a review say all that it did.
    if (this.question.isPause || state === "back" || (review && state === "answered")) return [];
    if (state === "refused") return this.#closed(lead, state, typed);
    if (state === "cancelled") return this.#closed(lead, state, typed, `(${messages.text("question.cancelled")})`);
    const remark = state === "timedOut" ? `(${messages.text("question.timedOut")})` : "";
    const text = "text" in ending ? ending.text : undefined;
    if (text === undefined) return this.#closed(lead, state, typed, remark);
    // The reader words several lines by the start of the first.
    if (this.question.mode === "text" && state === "answered" && this.control.typed.trim() !== "") {
      return this.#closed(lead, state, typed.replace(/^\n+/, "").trimEnd());
    }
    const isNone = text === "" && (spec?.optional || spec?.list);
    const value = toggleLabel(this.question, text);
    return this.#closed(lead, "answered", value, remark || (isNone ? messages.text("choice.none") : ""));
  }

  /** Shows how the question ended, in the place of what it left. An answer goes above the blocks of `later`. */
  end(ending: QuestionEnding, later: readonly Block[]): void {
    this.#stopNotice?.();
    if (!this.#left) return;
    const { lead, text } = this.#left;
    if (ending.state === "answered" && lead.text === "") this.#display.moveAbove(this.block, later);
    this.#display.rewrite(this.block, this.#final(lead, text, ending), lead);
  }
}
