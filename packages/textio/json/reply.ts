import { MAX_LIST_ENTRIES } from "../../core/index.js";
import { FormatFault, Mapping } from "../answers/format.js";
import { jsonFormat } from "../answers/json-format.js";

/** Why a line answers nothing. No message quotes the line, which may hold a secret. */
export const FAULTS = {
  "too-long": "The line is longer than the limit.",
  "not-json": "The line is not JSON, or it repeats a key, or it holds too much.",
  "not-a-reply":
    'A reply is an object with an optional "id" or "key", and one of "answer", "back": true and "cancel": true.',
  "wrong-id": "The reply is not for the open question.",
  "id-needed": 'This may be the late reply to a question that was closed. Give the "id" of the open one.',
  "no-back": "This question has no step back.",
  "no-cancel": "This question cannot be cancelled.",
  "not-text": "This question takes one value, as text.",
} as const;

export type Fault = keyof typeof FAULTS;

/** A line that has the shape of a reply. The numbers of its answer are still the text that they were written in, so none is rounded. */
export interface ReplyLine {
  readonly id: number | undefined;
  readonly key: unknown;
  readonly kind: "answer" | "back" | "cancel";
  readonly given: unknown;
}

const ALLOWANCE = { lines: 1, keys: 100, values: MAX_LIST_ENTRIES + 100, yamlTokens: 0 };

export function parseReply(line: string): ReplyLine | Fault {
  let members: unknown;
  try {
    members = jsonFormat.parse(line, ALLOWANCE);
  } catch (error) {
    if (error instanceof FormatFault) return "not-json";
    throw error;
  }
  if (!(members instanceof Mapping)) return "not-a-reply";
  // A stray key may be a misspelt `id`, without which the reply could answer the wrong question.
  const [kind, other] = [...members.keys()].filter((key) => !["id", "key", "textio"].includes(key));
  if (other !== undefined || (kind !== "answer" && kind !== "back" && kind !== "cancel")) return "not-a-reply";
  const given = members.get(kind);
  if (kind !== "answer" && given !== "true") return "not-a-reply";
  const id = members.get("id");
  // By value, since a caller that holds every number as a double writes 1 as `1.0`.
  return {
    id: id === undefined ? id : typeof id === "string" ? Number(id) : Number.NaN,
    key: members.get("key"),
    kind,
    given,
  };
}
