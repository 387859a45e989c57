import type { Answerer } from "../dialogue/answerer.js";
import type { ReadRequest } from "../dialogue/asking.js";
import type { Dialogue } from "../dialogue/dialogue.js";
import { lastLineOf } from "../dialogue/labels.js";
import { messagesOf } from "../messages/messages.js";
import type { ReviewRow } from "../terminal/question.js";
import type { TextTerminal } from "../terminal/text-terminal.js";
import { abbreviate, visible } from "../text/visible.js";
import { ChoiceInputReader } from "../types/choice.js";
import type { FieldState } from "./field-state.js";

const SHOWN_LENGTH = 100;

// The review is no question of the program's, so it is neither answered from outside nor recorded.
const personOnly: Answerer = { answer: (_terminal, asking, askPerson) => askPerson(asking) };

/** The ways in which the person can leave a question of a form without answering it. */
export type Going = Pick<ReadRequest<unknown>, "canGoBack" | "backText" | "canCancel">;

function rowOf(state: FieldState): ReviewRow {
  const { prompt, value } = state.describe();
  const name =
    lastLineOf(prompt)
      .replace(/[:：]$/, "")
      .trimEnd() || state.field.key;
  return { key: state.field.key, name, value: visible(abbreviate(value, SHOWN_LENGTH)) };
}

/** Lists the answers. Gives the field to change, `"accept"`, or nothing for a step back. */
export function* review(
  terminal: TextTerminal,
  states: readonly FieldState[],
  prompt: string | undefined,
  going: Going,
  listedBefore: readonly FieldState[],
): Dialogue<FieldState | "accept" | undefined> {
  const messages = messagesOf(terminal.getProperties());
  const rows = new Map(states.map((state) => [state, rowOf(state)]));
  const labelOf = ({ name, value }: ReviewRow): string =>
    messages.text(/[?？]$/.test(name) ? "form.questionEntry" : "form.entry", { name, value });
  const reader = new ChoiceInputReader<FieldState | "accept">(terminal, ["accept", ...states])
    .withValueFormatter((entry) =>
      entry === "accept" ? messages.text("form.accept") : labelOf(rows.get(entry) as ReviewRow),
    )
    .withDefaultValue("accept");
  const request = {
    ...going,
    prompt: [prompt ?? messages.text("form.review")],
    list: false,
    review: [...rows].map(([state, { key, name, value }]) => ({
      key,
      name: visible(name),
      value: state.toggleLabel() ?? value,
    })),
    droppedKeys: listedBefore.filter((state) => !rows.has(state)).map(({ field }) => field.key),
    answerer: personOnly,
  };
  return (yield* reader.dialogue(terminal, request))?.values[0];
}
