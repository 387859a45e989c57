import {
  type ChoiceSpec,
  customize,
  type Dialogue,
  fold,
  type InputReader,
  messagesOf,
  unexpected,
  visibleLines,
} from "../../core/index.js";
import type { TextIO } from "../../textio/index.js";
import { answerKey, askWith, lineReader } from "../questions.js";
import type { MenuFrame, MenuItem } from "./model.js";
import { firstRefusal, type Rule } from "./rules.js";

/** An accepted answer. With an item, the text is the item's, however it was chosen. */
export interface FrameAnswer {
  readonly text: string;
  readonly item?: MenuItem | undefined;
}

const MOST_LABELS_COMPARED = 1_000_000;

function alternativesOf(item: MenuItem): string {
  return item.inputAlternatives.filter((answer) => answer !== "").join(", ");
}

function screenOf({ text, items }: MenuFrame): string {
  const lines = items.map((item) => `\t${item.text}${alternativesOf(item) && ` (${alternativesOf(item)})`}\n`);
  return `${text}\n${lines.join("")}`;
}

function matcherFor({ items }: MenuFrame): (answer: string) => MenuItem | undefined {
  const byAnswer = new Map<string, MenuItem>();
  for (const item of items.toReversed()) {
    for (const answer of [item.text, ...item.inputAlternatives]) byAnswer.set(answerKey(answer), item);
  }
  return (answer) => byAnswer.get(answerKey(answer));
}

function ask<T>(textIO: TextIO, frame: MenuFrame, reader: InputReader<T>, prompt: string): Dialogue<T> {
  return askWith(textIO, reader, {
    prompt,
    key: frame.name,
    // The first line of a refusal only says that it is one.
    plainText: (errors = []) => [...errors.slice(1), screenOf(frame)].join("\n"),
  });
}

function* pickItem(textIO: TextIO, frame: MenuFrame): Dialogue<FrameAnswer> {
  const match = matcherFor(frame);
  const refusal = unexpected(messagesOf(textIO.getTextTerminal().getProperties()).text("menu.noSuchItem"));
  const reader = textIO.newGenericInputReader<MenuItem>((answer) => {
    const value = match(answer);
    return value ? { value } : refusal;
  });
  reader.withValueFormatter((item) => item.text).withPossibleValues(frame.items);
  customize(reader, { describeChoice: (item) => ({ hint: alternativesOf(item) || undefined }) });
  const item = yield* ask(textIO, frame, reader, frame.text);
  return { text: item.text, item };
}

/** What a program is told to choose from. Rules are written for an item's short answer, and may refuse its text. */
function choicesOf({ items }: MenuFrame, rules: readonly Rule[]): ChoiceSpec[] {
  return items.map(({ text, inputAlternatives }) => ({
    value: (rules.length > 0 && inputAlternatives.find((answer) => answer !== "")) || text,
    label: visibleLines(text),
  }));
}

function* typeAnswer(textIO: TextIO, frame: MenuFrame, rules: readonly Rule[]): Dialogue<FrameAnswer> {
  const match = matcherFor(frame);
  const hasItems = frame.items.length > 0;
  const reader = lineReader(textIO).withValueChecker(
    (answer, _, messages) =>
      (hasItems && !match(answer) && messages.text("menu.noSuchItem")) || firstRefusal(rules, answer, messages),
  );
  // Such a frame only waits for Enter, which an unattended run can do without.
  if (!hasItems && rules.length === 0 && !frame.bindings.field) reader.withDefaultValue("");
  if (hasItems) customize(reader, { describe: () => ({ type: "choice", choices: choicesOf(frame, rules) }) });
  const invitation = hasItems ? messagesOf(textIO.getTextTerminal().getProperties()).text("choice.enterOne") : "";
  const text = yield* ask(textIO, frame, reader, screenOf(frame) + invitation);
  const item = match(text);
  return { text: item?.text ?? text, item };
}

/** A live list filters by label, so with "Add" above "Divide (d)", typing `d` would choose the wrong item. */
function filterWouldMislead(items: readonly MenuItem[]): boolean {
  const queries = items.flatMap((item, owner) => item.inputAlternatives.map((text) => ({ query: fold(text), owner })));
  if (queries.length * items.length > MOST_LABELS_COMPARED) return true;
  const labels = items.map((item) => fold(item.text));
  return queries.some(({ query, owner }) => {
    const words = query.split(/\s+/);
    const rivals = labels[owner]?.includes(query) ? labels.slice(0, owner) : labels.toSpliced(owner, 1);
    return rivals.some((label) => words.every((word) => label.includes(word)));
  });
}

/** Asks until the answer fits the frame. Rules check typed text, so a frame that has some gets no live list. */
export function askFrame(textIO: TextIO, frame: MenuFrame, rules: readonly Rule[]): Dialogue<FrameAnswer> {
  const canPick = frame.items.length > 0 && rules.length === 0 && !filterWouldMislead(frame.items);
  return canPick ? pickItem(textIO, frame) : typeAnswer(textIO, frame, rules);
}
