import {
  type Attempt,
  checkSupplied,
  type Dialogue,
  keyOf,
  type Outcome,
  type Question,
  type QuestionSpec,
  variableFor,
  withoutStyleCodes,
} from "../../core/index.js";

/** A question with the members of its event. */
export interface DataQuestion extends Question {
  readonly fields: object;
}

/** What a caller replied. A bare read gets text. */
export type DataReply = string | { readonly given: unknown } | { readonly back: true };

/** Answers are read in the question's base, so its own numbers are written in that, and can be sent back as they are. */
function inRadix({ radix, min, max, default: fallback, choices }: QuestionSpec): object | undefined {
  if (!radix || choices) return undefined;
  const write = (value: unknown): unknown =>
    Array.isArray(value) ? value.map(write) : value === undefined ? value : BigInt(value as number).toString(radix);
  return { min: write(min), max: write(max), default: write(fallback) };
}

/** Sends any reader's question as its spec, and leaves the reply to be checked as a supplied answer is. */
export function* askAsData<T>({ asking, question, waitOptions }: Attempt<T>): Dialogue<Outcome<T>> {
  const { spec, review, reasons, canGoBack } = question;
  const key = keyOf(asking);
  const fields = {
    key,
    variable: review || question.isPause ? undefined : (asking.variable ?? variableFor(key)),
    prompt: withoutStyleCodes(question.prompt),
    ...spec,
    ...(spec && inRadix(spec)),
    review: review?.map(({ name, value }) => ({ name, value })),
    pause: question.isPause,
    back: canGoBack || undefined,
    errors: reasons?.map(withoutStyleCodes),
  };
  const withFields: DataQuestion = { ...question, fields };
  const reply = (yield { kind: "ask", question: withFields, waitOptions }) as Exclude<DataReply, string>;
  return "given" in reply ? { pendingCheck: checkSupplied(asking, reply.given) } : reply;
}
