import type { Messages } from "../../messages/messages.js";
import type { Choices, Question } from "../../terminal/question.js";
import { loadEntryDetails } from "./entry-details.lazy.js";

function listLines(choices: Choices): string[] {
  const digits = String(choices.count).length;
  const marked = new Set(choices.initial);
  const lines: string[] = [];
  const indent = " ".repeat(choices.numbered ? digits + 4 : 2);
  const layout = choices.columns && loadEntryDetails().listLayout(choices, choices.count);
  const widths = layout?.widths() ?? [];
  if (layout) lines.push(indent + layout.line(choices.columns ?? [], widths));
  let heading: string | undefined;
  for (let index = 0; index < choices.count; index++) {
    const choice = choices.at(index);
    const { label, hint, group, disabled } = { ...choice, ...choice.styled };
    if (group && choice.group !== heading) lines.push(group);
    heading = choice.group;
    const row = layout?.line(loadEntryDetails().cellsOfChoice(choice), widths) ?? label;
    const remark = (hint ? ` - ${hint}` : "") + (disabled ? ` (${disabled})` : "");
    const text = (layout && remark ? layout.padded(row, widths) : row) + remark;
    const mark = marked.has(index) ? "* " : "  ";
    lines.push(
      choices.numbered
        ? `${mark}${String(index + 1).padStart(digits)}: ${text.replaceAll("\n", `\n${indent}`)}`
        : mark + text,
    );
    // Nothing is highlighted here, so a function is not called.
    if (typeof choice.description === "string") lines.push(choice.description.replace(/^/gm, `${indent}  `));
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
  const { multiple, separator, bounds } = choices;
  const many = separator === "," ? "choice.enterMany" : "choice.enterManySeparated";
  const invitation = messages.text(multiple ? many : "choice.enterOne", { separator });
  return `${prompt}${hint}${bounds ? ` (${bounds})` : ""}${ending.trim()}\n${listLines(choices).join("\n")}\n${invitation}`;
}
