import { domKeyOf } from "../dom-key.js";
import { MAX_TYPE_AHEAD } from "../limits.js";
import type { Input, Logged, PageQuestion, TurnEvent } from "../protocol.js";
import { Refusal } from "../server/refusal.js";
import type { Session } from "../server/session.js";
import {
  inLines,
  messageLines,
  nextBatch,
  noData,
  pageSettings,
  styleSettings,
  type TerminalData,
} from "./text-io-encoding.js";
import { TextIoWriter } from "./text-io-writer.js";

/** Where one Text-IO page is in its session. That page keeps no position of its own. */
export class TextIoView {
  readonly #session: Session;
  readonly #writer = new TextIoWriter();
  readonly #ahead: Input[] = [];
  #after = 0;
  #isFirst = true;
  #offeredTurn: number | undefined;
  #lastInput = "";
  /** Set from a handler's key until the read goes on: the page has locked its field, and put aside any typed text. */
  #handler: { readonly hasTyped: boolean; hasPrinted: boolean } | undefined;
  #owesContinue = false;
  #showsStatus = false;

  constructor(session: Session) {
    this.#session = session;
  }

  get hasNews(): boolean {
    const { log, ended } = this.#session;
    return log.last > this.#after || ended || this.#owesContinue || this.#dueStatus !== "";
  }

  /** The status, if it can be shown now as an open line. */
  get #dueStatus(): string {
    const { log } = this.#session;
    if (this.#writer.isLineOpen || log.last > this.#after || log.state("question")?.question) return "";
    return (log.state("status")?.lines ?? []).map(({ text }) => text).join("  ");
  }

  /** An input names no turn here, so one that equals the last, with no read between them, is taken for a repeat. */
  submit(input: Input): void {
    if (input.type === "interrupt" && this.#offeredTurn === undefined) {
      this.#session.submit(input, "");
      return;
    }
    const json = JSON.stringify(input);
    if (json === this.#lastInput) return;
    if (this.#ahead.length >= MAX_TYPE_AHEAD) throw new Refusal("web.tooFarAhead", MAX_TYPE_AHEAD);
    this.#lastInput = json;
    this.#ahead.push(input);
    this.#takeTurn();
  }

  #takeTurn(): void {
    const turn = this.#offeredTurn;
    const input = turn === undefined ? undefined : this.#ahead.shift();
    if (!input) return;
    this.#offeredTurn = undefined;
    this.#owesContinue = false;
    if (input.type === "reply") this.#writer.lineEnded();
    if (input.type === "key") this.#handler = { hasTyped: input.typed !== "", hasPrinted: false };
    this.#session.submit({ ...input, turn: turn as number }, "");
  }

  next(): TerminalData {
    const { log } = this.#session;
    const end = log.state("end");
    const batch = nextBatch(log.after(Math.min(this.#after, (end?.seq ?? Number.POSITIVE_INFINITY) - 1)));
    if (batch.length === 0 && end) {
      this.#session.sent(end.seq);
      throw new Refusal("web.failed");
    }
    const data = noData();
    data.resetRequired = this.#isFirst;
    data.handlerKeys = log.state("page")?.page.keys.map((id) => ({ id, ...domKeyOf(id) })) ?? [];
    this.#isFirst = false;
    if (this.#mustPrepare(batch, data)) return data;
    for (const event of batch) this.#encode(event, data);
    this.#after = batch.at(-1)?.seq ?? log.last;
    const status = data.messageGroups.length === 0 ? this.#dueStatus : "";
    this.#writer.write(data, {}, status);
    this.#showsStatus ||= status !== "";
    this.#session.sent(this.#after);
    this.#takeTurn();
    return data;
  }

  /** Does what has to come before a batch. Says whether that takes a reply of its own. */
  #mustPrepare(batch: readonly Logged[], data: TerminalData): boolean {
    if (this.#owesContinue) {
      this.#owesContinue = false;
      data.action = "CONTINUE_READ";
      return true;
    }
    if (this.#showsStatus && batch.length > 0) {
      this.#showsStatus = false;
      this.#writer.resetLine(data);
      return batch.some(({ type }) => type !== "status");
    }
    // A handler asks a question of its own, into which the page would put the other's text.
    if (!this.#handler?.hasTyped || !batch.some((event) => event.type === "question" && event.question)) return false;
    this.#handler = undefined;
    this.#writer.write(data, {}, "\n");
    data.action = "CLEAR_OLD_INPUT";
    return true;
  }

  #ask(data: TerminalData, question: PageQuestion | undefined, before: string): void {
    if (!question) return;
    const settings = {
      ...styleSettings("prompt", question.promptStyle),
      ...styleSettings("input", question.inputStyle),
    };
    this.#writer.write(data, settings, before + inLines(question));
  }

  #offer({ turn, resumed }: TurnEvent, data: TerminalData): void {
    const question = this.#session.log.state("question")?.question;
    const handler = this.#handler;
    const redraws = resumed === "redraw";
    if (redraws) this.#ask(data, question, this.#writer.isLineOpen ? "\n" : "");
    // After any output the page has a new field. Only a read puts the typed text into it, and only CONTINUE_READ unlocks it.
    const restores = handler?.hasTyped === true && (redraws || handler.hasPrinted);
    data.action = handler && resumed && !restores ? "CONTINUE_READ" : question?.masking ? "READ_MASKED" : "READ";
    this.#owesContinue = restores && !redraws;
    this.#handler = undefined;
    this.#offeredTurn = turn;
    if (this.#ahead.length === 0) this.#lastInput = "";
  }

  #encode(event: Logged, data: TerminalData): void {
    const writer = this.#writer;
    if (event.type === "page") writer.write(data, pageSettings(event.page));
    else if (event.type === "text" || event.type === "message") {
      const text = event.type === "text" ? event.text : (writer.isLineOpen ? "\n" : "") + messageLines(event);
      writer.write(data, styleSettings("prompt", event.style), text);
      if (this.#handler) this.#handler.hasPrinted = true;
    } else if (event.type === "clear") writer.clear(data);
    else if (event.type === "resetLine") writer.resetLine(data);
    else if (event.type === "lineStart") writer.moveToLineStart();
    else if (event.type === "bookmark") data.bookmark = event.name;
    else if (event.type === "resetToBookmark") writer.resetToBookmark(data, event.name);
    else if (event.type === "question") {
      const { errors, look } = event.question ?? {};
      // A theme keeps a refusal with its question, so the program has not printed it.
      const color = look?.["error.prompt.color"] ?? "red";
      if (errors && look) writer.write(data, styleSettings("prompt", { color }), `${errors.join("\n")}\n`);
      this.#ask(data, event.question, errors ? "\n" : "");
    } else if (event.type === "turn") this.#offer(event, data);
    else if (event.type === "answer" && event.by !== "person") {
      this.#offeredTurn = undefined;
      this.#handler = undefined;
      writer.write(data, {}, `${event.text}\n`);
      if (event.by === "handler") data.action = "CLEAR_OLD_INPUT";
    } else if (event.type === "end") {
      data.action = event.outcome === "dispose" ? "DISPOSE" : "ABORT";
      data.actionData = event.result ?? null;
    }
  }
}
