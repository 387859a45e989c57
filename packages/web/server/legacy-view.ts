import { MAX_TYPE_AHEAD } from "../limits.js";
import { domKeyOf, type Input, type Logged, type PageQuestion } from "../protocol.js";
import { Refusal } from "./http.js";
import {
  inLines,
  nextBatch,
  pageSettings,
  type Settings,
  styleSettings,
  type TerminalData,
  toHtml,
} from "./legacy-encoding.js";
import type { Session } from "./session.js";

/** Where one Text-IO page is in its session. That page keeps no position of its own. */
export class LegacyView {
  readonly #session: Session;
  readonly #settings: Settings = {};
  readonly #ahead: Input[] = [];
  #after = 0;
  #isFirst = true;
  #offeredTurn: number | undefined;
  #lastInput = "";

  constructor(session: Session) {
    this.#session = session;
  }

  get hasNews(): boolean {
    return this.#session.log.last > this.#after || this.#session.ended;
  }

  /** An input names no turn here, so one that equals the last, with no read between them, is taken for a repeat. */
  submit(input: Input): void {
    if (input.type === "interrupt" && this.#offeredTurn === undefined) {
      this.#session.submit(input);
      return;
    }
    const json = JSON.stringify(input);
    if (json === this.#lastInput) return;
    if (this.#ahead.length >= MAX_TYPE_AHEAD) {
      throw new Refusal(429, `More than ${MAX_TYPE_AHEAD} answers wait for their questions.`);
    }
    this.#lastInput = json;
    this.#ahead.push(input);
    this.#takeTurn();
  }

  #takeTurn(): void {
    const turn = this.#offeredTurn;
    const input = turn === undefined ? undefined : this.#ahead.shift();
    if (!input) return;
    this.#offeredTurn = undefined;
    this.#session.submit({ ...input, turn: turn as number });
  }

  next(): TerminalData {
    const { log, hooks } = this.#session;
    const end = log.state("end");
    const { batch, flush } = nextBatch(log.after(Math.min(this.#after, (end?.seq ?? Number.POSITIVE_INFINITY) - 1)));
    if (batch.length === 0 && end) {
      hooks.active(end.seq);
      throw new Refusal(500, "The program has failed.");
    }
    const data: TerminalData = {
      messageGroups: [],
      action: flush ? "FLUSH" : "NONE",
      actionData: null,
      resetRequired: this.#isFirst,
      lineResetRequired: false,
      moveToLineStartRequired: false,
      bookmark: null,
      resetToBookmark: null,
      handlerKeys: log.state("page")?.page.keys.map((id) => ({ id, ...domKeyOf(id) })) ?? [],
    };
    for (const event of batch) this.#encode(event, data);
    this.#isFirst = false;
    this.#after = batch.at(-1)?.seq ?? log.last;
    if (batch.length > 0) hooks.active(this.#after);
    this.#takeTurn();
    return data;
  }

  #add({ messageGroups }: TerminalData, wanted: Settings, text = ""): void {
    // What the page has set for itself stays until the program sets it.
    const changed = Object.entries(wanted).filter(([key, value]) => (this.#settings[key] || "") !== (value || ""));
    const whole = changed.some(([key]) => key.startsWith("userInterrupt")) ? Object.entries(wanted) : changed;
    Object.assign(this.#settings, wanted);
    if (whole.length > 0 || (text !== "" && messageGroups.length === 0)) {
      messageGroups.push({ settings: whole.map(([key, value]) => ({ key, value })), messages: [] });
    }
    if (text !== "") messageGroups.at(-1)?.messages.push(toHtml(text));
  }

  #addQuestion(data: TerminalData, question: PageQuestion | undefined, before: string): void {
    if (!question) return;
    const settings = {
      ...styleSettings("prompt", question.promptStyle),
      ...styleSettings("input", question.inputStyle),
    };
    this.#add(data, settings, before + inLines(question));
  }

  #encode(event: Logged, data: TerminalData): void {
    if (event.type === "page") this.#add(data, pageSettings(event.page));
    else if (event.type === "text") this.#add(data, styleSettings("prompt", event.style), event.text);
    else if (event.type === "clear") data.resetRequired = true;
    else if (event.type === "resetLine") data.lineResetRequired = true;
    else if (event.type === "lineStart") data.moveToLineStartRequired = true;
    else if (event.type === "bookmark" || event.type === "resetToBookmark") data[event.type] = event.name;
    else if (event.type === "question") this.#addQuestion(data, event.question, event.question?.errors ? "\n" : "");
    else if (event.type === "turn") {
      const question = this.#session.log.state("question")?.question;
      if (event.resumed === "redraw") this.#addQuestion(data, question, "");
      data.action = event.resumed ? "CONTINUE_READ" : question?.masking ? "READ_MASKED" : "READ";
      this.#offeredTurn = event.turn;
      if (this.#ahead.length === 0) this.#lastInput = "";
    } else if (event.type === "answer" && event.by !== "person") {
      this.#offeredTurn = undefined;
      this.#add(data, {}, `${event.text}\n`);
      if (event.by === "handler") data.action = "CLEAR_OLD_INPUT";
    } else if (event.type === "end") {
      data.action = event.outcome === "dispose" ? "DISPOSE" : "ABORT";
      data.actionData = event.result ?? null;
    }
  }
}
