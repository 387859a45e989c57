import type { Messages } from "../messages/messages.js";
import type { Choices, Question } from "../terminal/question.js";

function listLines(choices: Choices): string[] {
  const digits = String(choices.count).length;
  const marked = new Set(choices.initial);
  const lines: string[] = [];
  let heading: string | undefined;
  for (let index = 0; index < choices.count; index++) {
    const choice = choices.at(index);
    const { label, hint, group, disabled } = { ...choice, ...choice.styled };
    if (group && choice.group !== heading) lines.push(group);
    heading = choice.group;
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

/** The prompt under its help, which on a plain terminal cannot follow the line that is being typed. */
export function promptWithHelp({ prompt, spec }: Question): string {
  return spec?.help ? `${spec.help}\n${prompt}` : prompt;
}

/** A question as Text-IO prints it on a line-based terminal. */
export function plainText(question: Question, messages: Messages): string {
  const { hint, ending, choices } = question;
  const prompt = promptWithHelp(question);
  if (!choices) return prompt + hint + ending;
  const { multiple, separator } = choices;
  const many = separator === "," ? "choice.enterMany" : "choice.enterManySeparated";
  const invitation = messages.text(multiple ? many : "choice.enterOne", { separator });
  return `${prompt}${hint}${ending.trim()}\n${listLines(choices).join("\n")}\n${invitation}`;
}
