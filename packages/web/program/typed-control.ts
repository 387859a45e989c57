import type { Messages, Question, QuestionSpec, Toggle } from "../../core/index.js";
import type { TypedControl } from "../protocol.js";

const WHOLE = /^(byte|short|int|long|bigint)$/;
const REAL = /^(float|double|number|decimal)$/;

function toggleControl({ yes, no, meaning }: Toggle, spec: QuestionSpec, messages: Messages): TypedControl {
  const stock = (["true", "false", "trueWords", "falseWords"] as const).map((code) => messages.text(`boolean.${code}`));
  const all = [yes, no, spec.trueInput ?? "yes", spec.falseInput ?? "no", ...stock.join(",").split(",")];
  const words = all.map((word) => word.trim().toLowerCase());
  const likely = [...new Set(words.flatMap((word) => [word, word.charAt(0)]))];
  const meant = (value: boolean): string[] => likely.filter((word) => meaning(word) === value);
  const initial = typeof spec.default === "boolean" ? Number(!spec.default) : undefined;
  return {
    kind: "toggle",
    labels: [yes, no],
    words: [meant(true), meant(false)],
    initial,
    optional: spec.optional || undefined,
  };
}

/** What suits a question's type better than a bare field, if anything does. */
export function typedControlOf(question: Question, messages: Messages): TypedControl | undefined {
  const { spec, toggle, review, search, step, masking, choices } = question;
  if (review) return { kind: "review", rows: review };
  const ticked = question.ticked?.map((choice) => ({ ...choice, description: undefined }));
  if (ticked && !masking) return { kind: "search", takesEmpty: false, ticked };
  if (!spec || masking || choices || spec.list || question.complete) return undefined;
  if (search) return { kind: "search", takesEmpty: spec.optional || question.defaultText !== undefined };
  if (toggle) return toggleControl(toggle, spec, messages);
  const { type, min, max, radix = 10 } = spec;
  if (type === "date" && step) return { kind: "date", min, max };
  if (!WHOLE.test(type) && !REAL.test(type)) return undefined;
  return {
    kind: "number",
    steps: step !== undefined,
    keypad: REAL.test(type) ? messages.text("number.decimalMark") : radix <= 10 ? "" : undefined,
    signed: min === undefined || Number(min) < 0,
  };
}
