// Text-IO's encoding of a session's events.
import { bareQuestion, type Choice, indented, plainText } from "../../core/index.js";
import { domKeyOf } from "../dom-key.js";
import { choiceAt, type Logged, type MessageEvent, type Page, type PageQuestion, type Style } from "../protocol.js";

export type Settings = Record<string, string | number | boolean>;

export interface TerminalData {
  messageGroups: { settings: { key: string; value: Settings[string] }[]; messages: string[] }[];
  action: "NONE" | "READ" | "READ_MASKED" | "CONTINUE_READ" | "CLEAR_OLD_INPUT" | "DISPOSE" | "ABORT";
  actionData: unknown;
  resetRequired: boolean;
  lineResetRequired: boolean;
  moveToLineStartRequired: boolean;
  bookmark: string | null;
  resetToBookmark: string | null;
  handlerKeys: object[];
}

/** `FLUSH` is never sent: the element that it starts is one that the page's line operations miss. */
export function noData(): TerminalData {
  return {
    messageGroups: [],
    action: "NONE",
    actionData: null,
    resetRequired: false,
    lineResetRequired: false,
    moveToLineStartRequired: false,
    bookmark: null,
    resetToBookmark: null,
    handlerKeys: [],
  };
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };
const OPERATIONS = ["clear", "resetLine", "lineStart", "bookmark", "resetToBookmark"];

export function toHtml(text: string): string {
  return text
    .replace(/[&<>"']/g, (character) => ENTITIES[character] as string)
    .replace(/^[ \t]+|\t/gm, (blanks) => "&nbsp;".repeat(blanks.replaceAll("\t", "    ").length))
    .replaceAll("\n", "<br>");
}

export function styleSettings(role: string, style: Style): Settings {
  return {
    [`${role}Color`]: style.color ?? "",
    [`${role}BackgroundColor`]: style.backgroundColor ?? "",
    [`${role}Bold`]: style.bold ?? false,
    [`${role}Italic`]: style.italic ?? false,
    [`${role}Underline`]: style.underline ?? false,
    [`${role}StyleClass`]: style.styleClass ?? "",
  };
}

export function pageSettings({ backgroundColor = "", styleClass = "", interruptKey = "ctrl+c" }: Page): Settings {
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

export function messageLines({ kind, text, title, verdict = "", outcome, log }: MessageEvent): string {
  const line = kind === "note" ? indented(text) : verdict + text + (outcome ? `  ${outcome}` : "");
  return `${title ? `${title}\n` : ""}${log ? `${indented(log)}\n` : ""}${line}\n`;
}

export function inLines({ prompt: asked, help, choices }: PageQuestion): string {
  const prompt = help ? `${help}\n${asked}` : asked;
  if (!choices) return prompt;
  const at = (index: number): Choice => ({ ...choiceAt(choices, index), styled: undefined });
  const list = { ...choices, count: choices.entries.length, at, label: (index: number) => at(index).label };
  const question = { ...bareQuestion(false, {}), prompt: prompt.replace(/ $/, ""), choices: list };
  return plainText(question, { locale: "", text: () => choices.invitation });
}

/** The events of one reply. The page applies an operation before all messages, and an action after them. */
export function nextBatch(events: readonly Logged[]): readonly Logged[] {
  let lastLine = -1;
  let drawn = false;
  let count = 0;
  for (const event of events) {
    if (OPERATIONS.includes(event.type) && drawn) break;
    if (event.type === "end" && event.outcome === "error") break;
    count++;
    if (event.type === "turn" || event.type === "end" || (event.type === "answer" && event.by === "handler")) {
      return events.slice(0, count);
    }
    if (event.type === "message" || (event.type === "text" && event.text.endsWith("\n"))) lastLine = count;
    drawn ||=
      event.type === "question" ? event.question !== undefined : event.type !== "page" && event.type !== "status";
  }
  // A line operation works on the page's newest line element, so an open line must start its own.
  return events.slice(0, lastLine < 0 ? count : lastLine);
}
