import { actionFor, type Choices, ListModel, queriesFor } from "../../../core/index.js";
import type { CompletionsEvent, PageReply } from "../../protocol.js";
import { type Control, type ControlHost, showText } from "../control.js";

const CARET_KEYS = ["left", "right", "home", "end", "ctrl+a"];

export interface ListField extends Required<Pick<Control, "press" | "typed" | "suggest" | "reply" | "defersSubmit">> {
  readonly list: ListModel;
  /** Changes the list once all earlier keys have, and draws it. */
  act(change: () => unknown): void;
}

/** Gives a list the keys and the text of the page's field, and shows the list's text there. */
export function listField(host: ControlHost, entries: Choices, draw: () => void): ListField {
  const { field, question } = host;
  const isThemed = question.look !== undefined;
  /** What the program has found for each text, by its own test or among the values. Keys wait until it is known for the present one. */
  let found = new Map<string, Set<number>>();
  const matches = (index: number, text: string): boolean => found.get(text)?.has(index) ?? false;
  const matchesByValue = (text: string): number[] => [...(found.get(text) ?? [])];
  const choices: Choices = question.choices?.isFilteredByProgram
    ? { ...entries, matches }
    : { ...entries, matchesByValue };
  const given = question.reasons ? "refusedInput" : "initialInput";
  const list = new ListModel(choices, { isThemed, byWords: true, [given]: question.initialInput });
  const waiting: (() => unknown)[] = [];
  const needsProgram = (text: string): boolean =>
    choices.matches !== undefined ||
    (question.choices?.hasValues === true && text === text.trim() && !list.filter.holds(text));
  const isReady = (): boolean => queriesFor(list.text, choices).every((text) => found.has(text) || !needsProgram(text));
  let shown = { text: "", isSelected: false };

  function catchUp(): void {
    while (waiting.length > 0 && isReady()) waiting.shift()?.();
    if (isReady()) draw();
    else host.complete(list.text);
    if (waiting.length > 0) return;
    shown = { text: list.refused || list.text, isSelected: list.isSelected || list.refused !== "" };
    showText(field, shown);
  }

  function act(change: () => unknown): void {
    waiting.push(change);
    catchUp();
  }

  function isListKey(stroke: string): boolean {
    if (!isThemed && field.value !== "" && CARET_KEYS.includes(stroke)) return false;
    // A space arrives as text, which is all that a phone's keyboard reports.
    if (stroke === "space") return false;
    if (stroke === "backspace") return shown.isSelected;
    // Otherwise Tab moves the focus, so that the keyboard can leave the list.
    if (stroke === "tab") return isThemed && choices.multiple && (list.isPointing || waiting.length > 0);
    return stroke === "left" || stroke === "right" || actionFor(list.bindings, stroke) !== undefined;
  }

  return {
    list,
    act,
    press(name) {
      if (!isListKey(name)) return false;
      host.changed();
      const dropsChoice = !isThemed && name === "escape" && field.value === "";
      act(() => (dropsChoice ? list.highlight(-1) : list.press({ name, text: "" })));
      return true;
    },
    typed() {
      const { value, selectionStart, selectionEnd } = field;
      const before = shown.isSelected && selectionStart === selectionEnd ? "" : shown.text;
      if (value === before && value === shown.text) return;
      const text = value.startsWith(before) ? value.slice(before.length) : "";
      shown = { text: value, isSelected: false };
      act(() => (text ? list.press({ name: "text", text }) : list.setText(value)));
    },
    suggest({ typed, filtered = [] }: CompletionsEvent) {
      if (typed !== list.text) return;
      found = new Map(filtered.map(([text, indexes]) => [text, new Set(indexes)]));
      catchUp();
    },
    defersSubmit() {
      if (isReady()) return false;
      host.closeTurn();
      act(() => host.submit(list.reply() as PageReply));
      return true;
    },
    reply: () => (isReady() ? (list.reply() as PageReply) : list.text),
  };
}
