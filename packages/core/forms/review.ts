import type { Answerer } from "../dialogue/answerer.js";
import type { Dialogue } from "../dialogue/dialogue.js";
import { lastLineOf } from "../dialogue/wording/labels.js";
import { messagesOf } from "../messages/messages.js";
import type { ReviewRow } from "../terminal/question.js";
import type { TextTerminal } from "../terminal/text-terminal.js";
import { abbreviate, visible, withoutStyleCodes } from "../text/visible.js";
import { ChoiceInputReader } from "../types/choice.js";
import type { ReviewEntry } from "./part.js";
import type { Going } from "./run-state.js";

const SHOWN_LENGTH = 100;

// The review is no question of the program's, so it is neither answered from outside nor recorded.
const personOnly: Answerer = { answer: (_terminal, asking, askPerson) => askPerson(asking) };

function rowOf({ state, action }: ReviewEntry): ReviewRow {
  const key = state.askedAs ?? state.key;
  if (action) return { key, name: withoutStyleCodes(action.name), value: "", isAction: true };
  const { prompt, value } = state.describe();
  const name =
    lastLineOf(prompt)
      .replace(/[:：]$/, "")
      .trimEnd() || state.key;
  return { key, name, value: visible(abbreviate(value, SHOWN_LENGTH)) };
}

/** Lists the answers. Gives the one that is chosen, `"accept"`, or nothing for a step back. */
export function* review(
  terminal: TextTerminal,
  entries: readonly ReviewEntry[],
  prompt: string | undefined,
  going: Going,
  /** The keys that the last review listed, which this one replaces with its own. */
  listed: Set<string>,
): Dialogue<ReviewEntry | "accept" | undefined> {
  const messages = messagesOf(terminal.getProperties());
  const rows = new Map(entries.map((entry) => [entry, rowOf(entry)]));
  const standing = new Set([...rows.values()].flatMap(({ key, isAction }) => (isAction ? [] : key)));
  const droppedKeys = [...listed].filter((key) => !standing.has(key));
  listed.clear();
  for (const key of standing) listed.add(key);
  const labelOf = ({ name, value, isAction }: ReviewRow): string =>
    isAction ? name : messages.text(/[?？]$/.test(name) ? "form.questionEntry" : "form.entry", { name, value });
  const reader = new ChoiceInputReader<ReviewEntry | "accept">(terminal, ["accept", ...entries])
    .withValueFormatter((entry) =>
      entry === "accept" ? messages.text("form.accept") : labelOf(rows.get(entry) as ReviewRow),
    )
    .withDefaultValue("accept");
  const request = {
    ...going,
    prompt: [prompt ?? messages.text("form.review")],
    list: false,
    review: [...rows].map(([{ state }, row]) => ({
      ...row,
      name: visible(row.name),
      value: row.isAction ? "" : (state.toggleLabel() ?? row.value),
    })),
    droppedKeys,
    answerer: personOnly,
  };
  return (yield* reader.dialogue(terminal, request))?.values[0];
}
