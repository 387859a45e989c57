import { internalsOf } from "../../terminal/internals.js";
import type { Choices, Question, Toggle } from "../../terminal/question.js";
import type { TextTerminal } from "../../terminal/text-terminal.js";
import { isAscii, visible, withoutStyleCodes } from "../../text/visible.js";
import { loadChecks } from "../after-reply.lazy.js";
import { type Asking, spaceClears } from "../asking.js";
import { defaultFinder } from "../checks/index-finder.js";
import type { PossibleValues } from "../definition.js";
import { loadEntryDetails } from "./entry-details.lazy.js";
import { choiceOf, labelOf, showValues } from "./labels.js";
import { specOf } from "./spec-of.js";

const WORD_END = "[\\p{L}\\p{Nd}\\p{Nl}\\p{Mn}\\p{Mc}\\p{Sc}\\p{Pc}]$";

/** Text-IO's rule: a colon follows a word or a bracket, but neither `(` nor other punctuation. */
function takesColon(prompt: string): boolean {
  const end = withoutStyleCodes(prompt).slice(-2);
  // Unicode classes are slow to compile, so ASCII prompts do without.
  return /[\w$)[\]{}]$/.test(end) || (!isAscii(end) && new RegExp(WORD_END, "u").test(end));
}

/** The default's place in the list. That of a masked reader is a secret. */
function defaultIndexes<T>(asking: Asking<T>): number[] {
  if (asking.definition.masking || !asking.defaults) return [];
  const { definition, request, messages, defaults } = asking;
  // A disabled entry that started ticked would be refused, and could not be unticked.
  const canTick = (value: T): boolean => !(request.list && definition.describeChoice?.(value, messages).disabled);
  return defaults
    .filter(canTick)
    .map(defaultFinder(asking))
    .filter((index) => index >= 0);
}

function boundsOf<T>({
  definition: { minItems: min, maxItems: max },
  request,
  messages,
}: Asking<T>): string | undefined {
  if (!request.list || !(min || max)) return undefined;
  if (min && max)
    return min === max ? messages.text("list.exactly", { count: min }) : messages.text("list.between", { min, max });
  return messages.text(min ? "list.atLeast" : "list.atMost", { count: (min || max) as number });
}

export function choicesOf<T>(asking: Asking<T>, { values, layout, numberedByDefault }: PossibleValues<T>): Choices {
  const numbered = layout === "numbered";
  return {
    count: values.length,
    at: (index) => choiceOf(asking, values[index] as T),
    label: (index) => labelOf(asking, values[index] as T),
    valueAt: (index) => loadChecks().shortValueOf(asking, values[index] as T),
    numbered,
    showsNumbers: numbered && !numberedByDefault,
    multiple: asking.request.list,
    ...asking.definition.listOptions,
    columns: asking.definition.columns?.map((name) => loadEntryDetails().cellText(name)),
    detailsAt: asking.definition.columns && loadEntryDetails().detailsIn(asking, values),
    bounds: boundsOf(asking),
    separator: asking.separator,
    initial: defaultIndexes(asking),
  };
}

function clearHint<T>(asking: Asking<T>): string {
  return spaceClears(asking) ? ` (${asking.messages.text("form.clearHint")})` : "";
}

function adjustments<T>(asking: Asking<T>, prompt: string): Pick<Question, "hint" | "ending" | "choices"> {
  const { definition, request, messages, defaults, separator } = asking;
  const possible = definition.possibleValues;
  if (!definition.promptAdjustments) return { hint: "", ending: possible ? "" : " " };

  let hint = definition.usage && request.prompt.length > 0 ? ` (${definition.usage(messages)})` : "";
  const listed = possible !== undefined && possible.layout !== "inline";
  if (request.list && !listed && separator !== "," && definition.separator === undefined) {
    hint += ` (${messages.text("list.separatorHint", { separator })})`;
  }
  const bounds = !listed && boundsOf(asking);
  if (bounds) hint += ` (${bounds})`;
  if (!listed) hint += clearHint(asking);
  const ending = takesColon(prompt + hint) ? ": " : " ";
  if (listed) return { hint, ending, choices: choicesOf(asking, possible) };
  if (possible) {
    const marked = new Set(defaultIndexes(asking));
    const labels = possible.values.map((value, index) => (marked.has(index) ? "*" : "") + labelOf(asking, value));
    return { hint: `${hint} (${labels.join(`${definition.listSeparator?.(messages) ?? ","} `)})`, ending: ": " };
  }
  if (!defaults?.length) return { hint, ending };
  return { hint: `${hint} [${visible(showValues(asking, defaults))}]`, ending: ": " };
}

/** An earlier answer takes the place of the initial input. Several lines are there to be edited, not typed again. */
function initialInputOf<T>({ definition, request: { offered } }: Asking<T>): string | undefined {
  if (!offered) return definition.initialInput;
  return definition.mode === "text" ? (offered[0] as string | undefined) : undefined;
}

/** In a list, Tab completes the last entry. */
function completerOf<T>(asking: Asking<T>): Question["complete"] {
  const { complete } = asking.definition;
  if (!complete || !asking.request.list) return complete;
  return (typed) => {
    const entry = (loadChecks().splitList(asking, typed).at(-1) as string).trimStart();
    const before = typed.slice(0, typed.length - entry.length);
    return complete(entry).map((completion) => before + completion);
  };
}

export function toggleOf<T>({ definition, messages }: Asking<T>): Toggle | undefined {
  const meaning = (typed: string): boolean | undefined => {
    const parsed = definition.parse(definition.trimming ? typed.trim() : typed, messages);
    return "value" in parsed && typeof parsed.value === "boolean" ? parsed.value : undefined;
  };
  const [yes, no] = [true, false].map((value) => {
    const word = messages.text(`boolean.${value}Words`).replace(/,.*/s, "").trim();
    const labels = [word.charAt(0).toUpperCase() + word.slice(1), definition.format(value as T, messages)];
    return [...labels, value ? "Yes" : "No"].map(visible).find((label) => meaning(label) === value);
  });
  return yes && no ? { yes, no, meaning } : undefined;
}

/** As much of a question as its plain lines need. */
function wordQuestion<T>(asking: Asking<T>): Question {
  const { definition, request } = asking;
  const prompt = request.prompt.length === 1 ? (request.prompt[0] as string) : request.prompt.join("\n");
  const { hint, ending, choices } = adjustments(asking, prompt);
  return {
    prompt,
    hint,
    ending,
    choices,
    mode: definition.mode,
    masking: definition.masking,
    initialInput: definition.masking ? undefined : initialInputOf(asking),
    canGoBack: request.canGoBack ?? false,
    canCancel: definition.canCancel || request.canCancel,
    errors: request.fault,
  };
}

/** A pipe may hold millions of answers, so a terminal that only prints lines is spared the data. */
export function composeQuestion<T>(terminal: TextTerminal, asking: Asking<T>): Question {
  const { definition, request, messages, defaults } = asking;
  const worded = wordQuestion(asking);
  // A drawn list has an entry or boxes for "none".
  const isPrinted = worded.choices && spaceClears(asking) && (worded.masking || !terminal.accepts?.(worded));
  if (isPrinted) Object.assign(worded, { hint: worded.hint + clearHint(asking), ending: ": " });
  if (internalsOf(terminal).printsOnly && !definition.help) return worded;
  const { masking, step, explain } = definition;
  const isOneOpenValue = !(masking || request.list || definition.possibleValues);
  const spec = specOf(asking);
  // A toggle has no place for "none".
  const hasTwoAnswers =
    (spec.type === "boolean" || spec.type === "confirm") && !(definition.defaults && spaceClears(asking));
  // The spread comes last. Adding this many fields to an object makes it large, and a server holds one for each session.
  return {
    complete: masking ? undefined : completerOf(asking),
    spec,
    reasons: request.fault,
    ignoresEscape: definition.ignoresEscape,
    toggle: isOneOpenValue && hasTwoAnswers ? toggleOf(asking) : undefined,
    key: request.key,
    historyKey: definition.typeName && (request.key ?? definition.itemName ?? worded.prompt),
    isPause: definition.isPause,
    isRevision: request.isRevision ?? false,
    review: request.review,
    adjustsPrompt: definition.promptAdjustments,
    defaultText: defaults?.length ? visible(showValues(asking, defaults)) : undefined,
    hasChecks: definition.checkers.length + definition.listCheckers.length > 0 || definition.schema !== undefined,
    step: isOneOpenValue && step ? (typed, direction) => step(typed.trim(), direction, messages) : undefined,
    explain: isOneOpenValue && explain ? (typed) => explain(typed.trim(), messages) : undefined,
    ...worded,
  };
}
