import type { Reply } from "../../core/index.js";
import type { Input } from "../protocol.js";
import { parseJson, Refusal } from "./http.js";

const isIndex = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0;
const fieldsOf = (value: unknown): Record<string, unknown> => Object(value);

function replyIn(value: unknown): Reply | undefined {
  if (typeof value === "string") return value;
  const { back, picked } = fieldsOf(value);
  if (back === true) return { back };
  return Array.isArray(picked) && picked.every(isIndex) ? { picked } : undefined;
}

/** Builds the input anew, so that nothing else in the body reaches the program. */
export function parseInput(body: string): Input {
  const fields = fieldsOf(parseJson(body));
  const { type, turn, typed, key } = fields;
  if (isIndex(turn)) {
    const reply = replyIn(fields.reply);
    if (type === "reply" && reply !== undefined) return { type, turn, reply };
    if (type === "leave") return { type, turn };
    if (type === "key" && typeof typed === "string" && typeof key === "string") return { type, turn, key, typed };
    if ((type === "interrupt" || type === "complete") && typeof typed === "string") return { type, turn, typed };
  }
  throw new Refusal(400, "The body is not an input.");
}
