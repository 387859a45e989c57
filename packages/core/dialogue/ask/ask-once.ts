import { layoutKind } from "../../properties/themes.js";
import type { Choices, Question, Reply } from "../../terminal/question.js";
import type { TextTerminal } from "../../terminal/text-terminal.js";
import { toHalfWidth } from "../../text/fold.js";
import type { Asking } from "../asking.js";
import type { Answer } from "../checks/check-answer.js";
import type { Verdict } from "../checks/parse-answer.js";
import type { Definition } from "../definition.js";
import { ask, type Dialogue, print, readLine, type WaitOptions } from "../dialogue.js";
import { plainText } from "../wording/plain-text.js";

/** One try at a question. */
export interface Attempt<T> {
  readonly terminal: TextTerminal;
  readonly asking: Asking<T>;
  readonly question: Question;
  readonly waitOptions: WaitOptions;
}

/** An attempt's result: the terminal's reply, an accepted answer, values, a refusal, or a check that has yet to run. */
export type Outcome<T> =
  | Reply
  | { readonly answer: Answer<T> }
  | Verdict<readonly T[]>
  | { readonly pendingCheck: Dialogue<Verdict<Answer<T>>> };

/** What a reader hands to the dialogue. */
export interface ReaderDefinition<T> extends Definition<T> {
  /** Asks the question in a way of its own. */
  ask?(attempt: Attempt<T>): Dialogue<Outcome<T>>;
}

export type AskFunction<T> = NonNullable<ReaderDefinition<T>["ask"]>;

/** Whether the terminal marks a refused answer itself, so that the reasons say enough. */
export function marksRefusals(terminal: TextTerminal): boolean {
  const layout = terminal.redraws ? terminal.getProperties().parse("question.layout", layoutKind) : undefined;
  return layout !== undefined && layout !== "classic";
}

export function* printRefusal(errors: readonly string[]): Dialogue<void> {
  yield* print(`${errors.join("\n")}\n`, "error");
  yield* print("\n");
}

/** A drawn list always has an entry under the cursor, so an optional one needs an entry that means none. */
function* askOptionalChoice(
  question: Question,
  choices: Choices,
  none: string,
  waitOptions: WaitOptions,
): Dialogue<Reply> {
  const { count, initial } = choices;
  const withNone: Choices = {
    ...choices,
    count: count + 1,
    at: (index) => (index === count ? { label: none } : choices.at(index)),
    label: (index) => (index === count ? none : choices.label(index)),
    initial: initial.length > 0 ? initial : [count],
  };
  const reply = yield* ask({ ...question, choices: withNone }, waitOptions);
  return typeof reply === "object" && "picked" in reply && reply.picked[0] === count ? { picked: [] } : reply;
}

/** Whether a line asks for a step back. A secret can be any text. */
export function meansBack<T>({ request, definition }: Asking<T>, line: string): boolean {
  const { backText } = request;
  return backText !== undefined && !definition.masking && toHalfWidth(line.trim()) === toHalfWidth(backText);
}

/** Asks a question once: as data if the terminal wants it so, and otherwise in plain lines. */
export function* askOnce<T>({ terminal, asking, question, waitOptions }: Attempt<T>): Dialogue<Reply> {
  // A highlighted entry would show a masked answer, so such a list is always printed.
  const { choices } = question;
  if (!(question.masking && choices) && terminal.accepts?.(question)) {
    if (asking.definition.draw) return yield* asking.definition.draw(question, (shown) => ask(shown, waitOptions));
    if (!choices || choices.multiple || !asking.definition.optional) return yield* ask(question, waitOptions);
    return yield* askOptionalChoice(question, choices, asking.messages.text("choice.none"), waitOptions);
  }

  const ownText = asking.request.plainText?.(question.errors);
  if (ownText === undefined && question.errors) yield* printRefusal(question.errors);
  const prompt = ownText ?? plainText(question, asking.messages);
  const line = yield* readLine(question.masking, waitOptions, prompt, question.mode === "key");
  return meansBack(asking, line) ? { back: true } : line;
}
