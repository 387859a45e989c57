// Where a terminal draws a question, the originals' keys and behaviour take the place of textio's own.
import type { Definition, KeyPress, Question, Reply } from "../core/index.js";

export type Draw = NonNullable<Definition<unknown>["draw"]>;

export const pressing = (...names: string[]): KeyPress[] => names.map((name) => ({ name, text: "" }));

/** The keys that replace a field's text. */
export const retyping = (text: string): KeyPress[] => [...pressing("end", "ctrl+u"), { name: "paste", text }];

/** The same question with a text to go on editing. textio's own would replace a refused one at the next character. */
export const editing = (question: Question, text: string | undefined = question.refusedInput): Question =>
  text === undefined || question.choices ? question : { ...question, initialInput: text, refusedInput: undefined };

/** Tab makes the highlighted match the term. */
export const completeOnTab: Question["translateKey"] = (key, field) =>
  key === "tab" && !!field.highlighted && retyping(field.highlighted);

/** The label of the entry that a reply has chosen, if it is such a reply. */
export const chosenLabel = (reply: Reply, { choices }: Question): string | undefined =>
  typeof reply === "object" && "picked" in reply
    ? (reply.among ?? choices)?.label(reply.picked[0] as number)
    : undefined;

/** Gives keys the meaning that they have in the original. */
export const withKeys =
  (translateKey?: Question["translateKey"], finishKeys?: string): Draw =>
  (question, show) =>
    show({ ...editing(question), translateKey, finishKeys });

/** Left and Right act as Up and Down. */
export const sideways: Draw = (question, show) =>
  show({ ...question, translateKey: (key) => (key === "left" ? pressing("up") : key === "right" && pressing("down")) });
