// Text-IO's encoding of a session's events.
import { type Choice, plainText } from "../../core/index.js";
import { MAX_TYPE_AHEAD } from "../limits.js";
import { domKeyOf, type Input, type Logged, type Page, type PageQuestion, type Style } from "../protocol.js";
import { Refusal } from "./http.js";
import type { Session } from "./session.js";

type Settings = Record<string, string | number | boolean>;

interface TerminalData {
  messageGroups: { settings: { key: string; value: Settings[string] }[]; messages: string[] }[];
  action: "NONE" | "FLUSH" | "READ" | "READ_MASKED" | "CONTINUE_READ" | "CLEAR_OLD_INPUT" | "DISPOSE" | "ABORT";
  actionData: unknown;
  resetRequired: boolean;
  lineResetRequired: boolean;
  moveToLineStartRequired: boolean;
  bookmark: string | null;
  resetToBookmark: string | null;
  handlerKeys: object[];
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };
const OPERATIONS = ["clear", "resetLine", "lineStart", "bookmark", "resetToBookmark"];

function toHtml(text: string): string {
  return text
    .replace(/[&<>"']/g, (character) => ENTITIES[character] as string)
    .replace(/^ +/gm, (spaces) => "&nbsp;".repeat(spaces.length))
    .replaceAll("\n", "<br>");
}

function styleSettings(role: string, style: Style): Settings {
  return {
    [`${role}Color`]: style.color ?? "",
    [`${role}BackgroundColor`]: style.backgroundColor ?? "",
    [`${role}Bold`]: style.bold ?? false,
    [`${role}Italic`]: style.italic ?? false,
    [`${role}Underline`]: style.underline ?? false,
    [`${role}StyleClass`]: style.styleClass ?? "",
  };
}

function pageSettings({ backgroundColor = "", styleClass = "", interruptKey = "ctrl+c" }: Page): Settings {
  const { keyCode, ctrlKey, shiftKey, altKey } = domKeyOf(interruptKey);
  return {
    paneBackgroundColor: backgroundColor,
    paneStyleClass: styleClass,
    userInterruptKeyCode: keyCode,
    userInterruptKeyCtrl: ctrlKey,
    userInterruptKeyShift: shiftKey,
    userInterruptKeyAlt: altKey,
  };
}

function inLines({ prompt, choices }: PageQuestion): string {
  if (!choices) return prompt;
  const at = (index: number): Choice => {
    const entry = choices.entries[index] as string | Choice;
    return typeof entry === "string" ? { label: entry } : entry;
  };
  const list = { ...choices, count: choices.entries.length, at, label: (index: number) => at(index).label };
  return plainText(
    {
      prompt: prompt.replace(/ $/, ""),
      hint: "",
      ending: "",
      mode: "line",
      masking: false,
      canGoBack: false,
      choices: list,
    },
    { locale: "", text: () => choices.invitation },
  );
}

/** The events of one reply. The page applies an operation before all messages, and an action after them. */
function nextBatch(events: readonly Logged[]): { batch: readonly Logged[]; flush: boolean } {
  let lastLine = -1;
  let drawn = false;
  let count = 0;
  for (const event of events) {
    if (OPERATIONS.includes(event.type) && drawn) break;
    if (event.type === "end" && event.outcome === "error") break;
    count++;
    if (event.type === "turn" || event.type === "end" || (event.type === "answer" && event.by === "handler")) {
      return { batch: events.slice(0, count), flush: false };
    }
    if (event.type === "text" && event.text.endsWith("\n")) lastLine = count;
    drawn ||= event.type === "question" ? event.question !== undefined : event.type !== "page";
  }
  // A line operation works on the page's newest line element, so an open line must start its own.
  return { batch: events.slice(0, lastLine < 0 ? count : lastLine), flush: lastLine >= 0 };
}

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
