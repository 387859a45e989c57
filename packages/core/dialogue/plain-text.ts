import type { Messages } from "../messages/messages.js";
import type { Choices, Question } from "../terminal/question.js";

function listLines(choices: Choices): string[] {
  const digits = String(choices.count).length;
  const marked = new Set(choices.initial);
  const lines: string[] = [];
  let heading: string | undefined;
  for (let index = 0; index < choices.count; index++) {
    const { label, hint, group, disabled } = choices.at(index);
    if (group && group !== heading) lines.push(group);
    heading = group;
    const text = label + (hint ? ` - ${hint}` : "") + (disabled ? ` (${disabled})` : "");
    const mark = marked.has(index) ? "* " : "  ";
    lines.push(
      choices.numbered
        ? `${mark}${String(index + 1).padStart(digits)}: ${text.replaceAll("\n", `\n${" ".repeat(digits + 4)}`)}`
        : mark + text,
    );
  }
  return lines;
}

/** A question as Text-IO prints it on a line-based terminal. */
export function plainText({ prompt, hint, ending, choices }: Question, messages: Messages): string {
  if (!choices) return prompt + hint + ending;
  const { multiple, separator } = choices;
  const many = separator === "," ? "choice.enterMany" : "choice.enterManySeparated";
  const invitation = messages.text(multiple ? many : "choice.enterOne", { separator });
  return `${prompt}${hint}${ending.trim()}\n${listLines(choices).join("\n")}\n${invitation}`;
}
