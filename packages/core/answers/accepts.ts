import { english, type MessageCode } from "../messages/catalogue.js";
import type { Messages } from "../messages/messages.js";
import { OPTION_NAMES, OPTIONS, type OptionName } from "../options.js";
import type { ChoiceSpec, QuestionSpec, SpecValue } from "../terminal/question-spec.js";
import { quotable } from "../text/visible.js";

const MOST_VALUES_NAMED = 20;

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

function nounOf(spec: QuestionSpec, noun: MessageCode, messages: Messages): string {
  const open = (spec.choices as readonly ChoiceSpec[] | undefined)?.filter(({ disabled }) => !disabled) ?? [];
  const code = spec.type === "choice" ? "accepts.choice" : noun;
  if (code === "accepts.boolean") {
    return messages.text(code, { true: spell(true, spec, messages), false: spell(false, spec, messages) });
  }
  return messages.text(code, { options: abridged(open, nameOfChoice, messages) });
}

/** What an option demands of an answer, if it is set and has a message. */
function ruleOf(name: OptionName, spec: QuestionSpec, messages: Messages): string | undefined {
  const code = `accepts.${name}` as MessageCode;
  const given = code in english ? (spec[name as keyof QuestionSpec] as SpecValue | undefined) : undefined;
  if (given === undefined || (given === 0 && name === "minLength")) return undefined;
  // Such a bound only says that the number may be large.
  if (Math.abs(given as number) === Number.MAX_SAFE_INTEGER) return undefined;
  const { takes } = OPTIONS[name];
  const text = takes === "pattern" ? `/${quotable(String(given))}/` : String(given);
  const value = takes === "value" ? spell(given, spec, messages) : text;
  return value && messages.text(code, { value });
}

const LAST: readonly OptionName[] = ["optional", "default"];
const LIMITS = OPTION_NAMES.filter((name) => name !== "list" && !LAST.includes(name));

/** Says which answers will do. A spec holds no secret, so neither does this. */
export function acceptedRules(spec: QuestionSpec, typeNoun: MessageCode | undefined, messages: Messages): string {
  const noun = nounOf(spec, typeNoun ?? "accepts.string", messages);
  const rules = [
    spec.list ? messages.text("accepts.list", { separator: quotable(spec.separator ?? ","), noun }) : noun,
    spec.mask && messages.text("accepts.secret"),
    ...[...LIMITS, ...LAST].map((name) => ruleOf(name, spec, messages)),
  ];
  return rules.filter(Boolean).join("; ");
}
