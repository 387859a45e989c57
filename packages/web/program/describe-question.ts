import {
  type Choices,
  HIDDEN,
  type Messages,
  messagesOf,
  plainText,
  type Question,
  type Reply,
  type TerminalProperties,
} from "../../core/index.js";
import type { AnswerEvent, PageChoices, PageQuestion } from "../protocol.js";
import { inputStyleOf, pageText, promptStyleOf } from "./look.js";

function describeChoices(question: Question, choices: Choices, messages: Messages): PageChoices {
  const { count, numbered, multiple, separator, initial } = choices;
  const entries = Array.from({ length: count }, (_, index) => {
    const choice = choices.at(index);
    return choice.hint || choice.group || choice.disabled ? choice : choice.label;
  });
  const withoutList = { ...question, prompt: "", hint: "", ending: "", choices: { ...choices, count: 0 } };
  return { entries, numbered, multiple, separator, initial, invitation: plainText(withoutList, messages).trimStart() };
}

export function describeQuestion(question: Question, properties: TerminalProperties): PageQuestion {
  const { prompt, hint, ending, mode, masking, choices, initialInput, errors, complete, canGoBack } = question;
  return {
    prompt: pageText(prompt + hint + ending),
    mode,
    masking,
    promptStyle: properties.derive(promptStyleOf),
    inputStyle: properties.derive(inputStyleOf),
    choices: choices && describeChoices(question, choices, messagesOf(properties)),
    initialInput,
    errors: errors?.map(pageText),
    // Completions repeat the typed text in the log.
    completes: complete !== undefined && !masking,
    canGoBack,
    canCancel: question.canCancel || undefined,
  };
}

function replyText({ masking, choices }: PageQuestion, reply: Reply): string {
  if (typeof reply === "string") return masking ? HIDDEN : pageText(reply);
  if ("back" in reply) return "←";
  const entries = reply.picked.flatMap((index) => choices?.entries[index] ?? []);
  return entries.map((entry) => (typeof entry === "string" ? entry : entry.label)).join(", ");
}

/** Without a reply, the question was given up. */
export function describeAnswer(
  question: PageQuestion,
  reply: Reply | undefined,
  by: AnswerEvent["by"],
  ownLine: boolean,
): AnswerEvent {
  const { prompt, promptStyle, inputStyle, mode, masking, choices } = question;
  const text = reply === undefined ? "" : replyText(question, reply);
  const recall = text === reply && text !== "" && mode === "line" && !masking && !choices;
  return {
    type: "answer",
    prompt,
    promptStyle,
    text,
    inputStyle,
    by,
    recall,
    ownLine: (ownLine && prompt !== "") || undefined,
  };
}
