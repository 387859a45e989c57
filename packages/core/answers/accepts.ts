import type { MessageCode } from "../messages/catalogue.js";
import type { Messages } from "../messages/messages.js";
import type { ChoiceSpec, QuestionSpec, QuestionType, SpecValue } from "../terminal/question-spec.js";
import { quotable } from "../text/visible.js";

const MOST_VALUES_NAMED = 20;

const NOUNS: Record<QuestionType, MessageCode> = {
  string: "accepts.string",
  password: "accepts.string",
  text: "accepts.string",
  custom: "accepts.string",
  words: "accepts.words",
  char: "accepts.char",
  key: "accepts.key",
  boolean: "accepts.boolean",
  confirm: "accepts.boolean",
  choice: "accepts.choice",
  search: "accepts.search",
  byte: "accepts.integer",
  short: "accepts.integer",
  int: "accepts.integer",
  long: "accepts.integer",
  bigint: "accepts.integer",
  float: "accepts.number",
  double: "accepts.number",
  number: "accepts.number",
  decimal: "accepts.number",
  date: "accepts.date",
  path: "accepts.path",
};

const PATH_NOUNS = {
  "input-file": "accepts.inputFile",
  "output-file": "accepts.outputFile",
  directory: "accepts.directory",
} as const;

const LIMITS = ["minLength", "maxLength", "minWords", "maxWords", "maxScale", "radix"] as const;

const quoted = (text: unknown): string => `'${quotable(String(text))}'`;

function abridged<T>(values: readonly T[], name: (value: T) => string, messages: Messages): string {
  const named = values.slice(0, MOST_VALUES_NAMED).map(name).join(", ");
  const count = values.length - MOST_VALUES_NAMED;
  return count > 0 ? messages.text("accepts.more", { named, count }) : named;
}

function nameOfChoice({ value, label = String(value) }: ChoiceSpec): string {
  return label === String(value) ? quoted(value) : `${quoted(value)} (${quotable(label)})`;
}

/** A value as it would be supplied. */
function spell(value: SpecValue, spec: QuestionSpec, messages: Messages): string {
  if (typeof value === "object") return abridged(value, (each) => spell(each, spec, messages), messages);
  if (typeof value === "boolean" && !spec.choices) {
    return quoted((value ? spec.trueInput : spec.falseInput) ?? messages.text(`boolean.${value}`));
  }
  if (spec.radix) return quotable(BigInt(value).toString(spec.radix));
  return typeof value === "number" ? String(value) : quoted(value);
}

function nounOf(spec: QuestionSpec, messages: Messages): string {
  const open = (spec.choices as readonly ChoiceSpec[] | undefined)?.filter(({ disabled }) => !disabled) ?? [];
  const code = spec.kind ? PATH_NOUNS[spec.kind] : NOUNS[spec.type];
  if (code === "accepts.boolean") {
    return messages.text(code, { true: spell(true, spec, messages), false: spell(false, spec, messages) });
  }
  return messages.text(code, { options: abridged(open, nameOfChoice, messages) });
}

/** Says in one sentence which answers will do. A spec holds no secret, so neither does this. */
export function describeAccepted(spec: QuestionSpec, messages: Messages): string {
  const noun = nounOf(spec, messages);
  const rules = [
    spec.list ? messages.text("accepts.list", { separator: quotable(spec.separator ?? ","), noun }) : noun,
  ];
  if (spec.mask) rules.push(messages.text("accepts.secret"));
  for (const bound of ["min", "max"] as const) {
    const value = spec[bound];
    if (value !== undefined) rules.push(messages.text(`accepts.${bound}`, { value: spell(value, spec, messages) }));
  }
  for (const limit of LIMITS) {
    const value = spec[limit];
    if (value || (value === 0 && limit.startsWith("max"))) rules.push(messages.text(`accepts.${limit}`, { value }));
  }
  if (spec.pattern) rules.push(messages.text("accepts.pattern", { value: `/${quotable(spec.pattern)}/` }));
  if (spec.nonEmpty) rules.push(messages.text("accepts.nonEmpty"));
  if (spec.noDuplicates) rules.push(messages.text("accepts.noDuplicates"));
  if (spec.optional) rules.push(messages.text("accepts.optional"));
  const fallback = spec.default === undefined ? "" : spell(spec.default, spec, messages);
  if (fallback) rules.push(messages.text("accepts.default", { value: fallback }));
  return messages.text("accepts.sentence", { rules: rules.join("; ") });
}
