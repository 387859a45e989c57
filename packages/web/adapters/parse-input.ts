import type { Input, PageReply, Steps } from "../protocol.js";
import { Refusal } from "../server/refusal.js";

const isIndex = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0;
const isSteps = (value: unknown): value is Steps => [value].flat().every(Number.isSafeInteger);
const fieldsOf = (value: unknown): Record<string, unknown> => Object(value);

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new Refusal("web.badBody");
  }
}

function replyIn(value: unknown): PageReply | undefined {
  if (typeof value === "string") return value;
  const { back, picked, among, typed, steps } = fieldsOf(value);
  if (back === true) return { back };
  if (typeof typed === "string" && isSteps(steps)) return { typed, steps };
  if (!Array.isArray(picked) || !picked.every(isIndex)) return undefined;
  return isIndex(among) ? { picked, among } : { picked };
}

/** Builds the input anew, so that nothing else in the body reaches the program. */
export function parseInput(body: string): Input {
  const fields = fieldsOf(parseJson(body));
  const { type, turn, typed, key, count, steps } = fields;
  if (isIndex(turn)) {
    const reply = replyIn(fields.reply);
    if (type === "reply" && reply !== undefined) return { type, turn, reply };
    if (type === "leave" || type === "typing") return { type, turn };
    if (type === "key" && typeof typed === "string" && typeof key === "string") return { type, turn, key, typed };
    const { index, among } = fieldsOf(fields.about);
    if (type === "complete" && isIndex(index)) {
      return { type, turn, typed: "", about: { index, among: isIndex(among) ? among : undefined } };
    }
    if (type === "complete" && typeof typed === "string" && isSteps(steps)) return { type, turn, typed, steps };
    if ((type === "complete" || type === "cancel") && typeof typed === "string") return { type, turn, typed };
    if (type === "interrupt" && typeof typed === "string" && (count === undefined || isIndex(count))) {
      return { type, turn, typed, count };
    }
  }
  throw new Refusal("web.badBody");
}
