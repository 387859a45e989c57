import {
  type Choice,
  type Choices,
  HIDDEN,
  listLayout,
  messagesOf,
  plainText,
  type Question,
  type QuestionEnding,
  type Reply,
  type TerminalProperties,
  themedReasons,
  toggleLabel,
} from "../../core/index.js";
import type { AnswerEvent, PageChoices, PageEntry, PageQuestion } from "../protocol.js";
import { inputStyleOf, isThemed, pageText, pageThemeOf, promptStyleOf } from "./styles.js";
import { typedControlOf } from "./typed-control.js";

function entryOf(entry: Choice, index: number, among?: number): string | PageEntry {
  const { description, hint, group, disabled, styled, cells, id } = entry;
  if (typeof description === "function") return { ...entry, description: undefined, about: { index, among } };
  const isBare = !(hint || group || disabled || styled || cells || description) && id === undefined;
  return isBare ? entry.label : (entry as PageEntry);
}

/** The first `count` entries of a list, without what only plain lines need. Their values stay with the program. */
export function listed(choices: Choices, count: number, among?: number): PageChoices {
  const { count: _, at, label, valueAt, detailsAt, matches, ...settings } = choices;
  const entries = Array.from({ length: count }, (_, index) => entryOf(choices.at(index), index, among));
  const table = listLayout(choices, count);
  const layout = table?.widths().map((width, column) => ({ width, isNumeric: table.isNumeric(column) }));
  return { ...settings, entries, layout, invitation: "", isFilteredByProgram: matches && true };
}

/** Whether a filter could find an entry by a value that differs from its label. */
function hasValues({ count, valueAt }: Choices, properties: TerminalProperties): boolean {
  for (let index = 0; valueAt && index < count && properties.derive(isThemed); index++) if (valueAt(index)) return true;
  return false;
}

function describeChoices(question: Question, choices: Choices, properties: TerminalProperties): PageChoices {
  const empty = { ...choices, count: 0, columns: undefined, bounds: undefined };
  const withoutList = { ...question, prompt: "", hint: "", ending: "", spec: undefined, choices: empty };
  return {
    ...listed(choices, choices.count),
    hasValues: hasValues(choices, properties) || undefined,
    invitation: plainText(withoutList, messagesOf(properties)).trimStart(),
  };
}

type Draft<Whole = PageQuestion> = { -readonly [Key in keyof Whole]: Whole[Key] };

/** Adds only what is set, because a session keeps its question. */
function addTheme(shown: Draft, question: Question, properties: TerminalProperties): void {
  const { prompt, hint, spec, mode, defaultText, refusedInput } = question;
  const messages = messagesOf(properties);
  const reasons = themedReasons(question, messages);
  const control = typedControlOf(question, messages);
  const marked = spec?.placeholder ? "" : ` [${defaultText}]`;
  const remark =
    control?.kind === "toggle" ? "" : hint.endsWith(marked) ? hint.slice(0, hint.length - marked.length) : hint;
  shown.look = properties.derive(pageThemeOf);
  shown.label = pageText(prompt).length;
  if (remark) shown.remark = pageText(remark);
  if (defaultText) shown.defaultText = defaultText;
  if (reasons) shown.reasons = reasons.map(pageText);
  if (refusedInput && mode === "line") shown.initialInput = refusedInput;
  if (question.adjustsPrompt === false) shown.bare = true;
  if (question.hasChecks) shown.hasChecks = true;
  if (control) shown.control = control;
  if (question.isRevision && question.key !== undefined) shown.revises = question.key;
  shown.completes ||= control?.kind === "search" || (control !== undefined && question.step !== undefined);
}

export function describeQuestion(question: Question, properties: TerminalProperties): PageQuestion {
  const { prompt, hint, ending, mode, masking, choices, initialInput, errors, complete, canGoBack, spec } = question;
  const shown: Draft = {
    prompt: pageText(prompt + hint + ending),
    mode,
    masking,
    promptStyle: properties.derive(promptStyleOf),
    inputStyle: properties.derive(inputStyleOf),
    choices: choices && describeChoices(question, choices, properties),
    initialInput,
    errors: errors?.map(pageText),
    // Completions repeat the typed text in the log.
    completes:
      ((complete ?? choices?.matches) !== undefined || (!!choices && hasValues(choices, properties))) && !masking,
    canGoBack,
    canCancel: question.canCancel || undefined,
  };
  shown.completes ||= shown.choices?.entries.some((entry) => typeof entry === "object" && entry.about) ?? false;
  if (spec?.history === false) shown.history = [];
  if (question.isPause) shown.isPause = true;
  if (spec?.help) shown.help = spec.help;
  if (spec?.placeholder) shown.placeholder = spec.placeholder;
  // A bare read is never told how it ended, and its prompt is printed text.
  if (spec && properties.derive(isThemed)) addTheme(shown, question, properties);
  return shown;
}

function replyText({ masking, choices }: PageQuestion, reply: Reply): string {
  if (typeof reply === "string") return masking ? HIDDEN : pageText(reply);
  if ("back" in reply) return "←";
  const entries = reply.picked.flatMap((index) => choices?.entries[index] ?? []);
  return entries.map((entry) => (typeof entry === "string" ? entry : entry.label)).join(", ");
}

/** One attempt at a question. Without a reply, it was given up. */
export interface Attempt {
  readonly shown: PageQuestion;
  readonly reply: Reply | undefined;
  readonly by: AnswerEvent["by"];
  readonly ownLine: boolean;
}

export function describeAnswer({ shown, reply, by, ownLine }: Attempt): AnswerEvent {
  const { prompt, promptStyle, inputStyle, mode, masking, choices } = shown;
  const text = reply === undefined ? "" : replyText(shown, reply);
  const recall = text === reply && text !== "" && mode === "line" && !masking && !choices && !shown.history;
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

/** What a theme shows of a question that is over: the value that the program got, and not what was typed. */
export function describeEnding(attempt: Attempt, question: Question, ending: QuestionEnding): AnswerEvent {
  const { prompt, label, look, bare, masking } = attempt.shown;
  const answer: Draft<AnswerEvent> = describeAnswer(attempt);
  // The reader shortens several lines to one, and a page has room for them all.
  const isWhole = ending.state === "answered" && question.mode === "text" && answer.text.trim().includes("\n");
  const value = isWhole
    ? answer.text.trimEnd()
    : ending.state === "refused"
      ? answer.text
      : ("text" in ending && ending.text) || "";
  const text = masking ? value && HIDDEN : pageText(toggleLabel(question, value));
  answer.prompt = prompt.slice(0, label);
  answer.recall &&= answer.text === text;
  answer.text = text;
  answer.look = look;
  if (ending.state !== "answered") answer.state = ending.state;
  if (bare) answer.bare = bare;
  if (masking) answer.masked = true;
  if (question.key !== undefined) answer.key = question.key;
  if (question.isRevision) answer.revises = true;
  return answer;
}
