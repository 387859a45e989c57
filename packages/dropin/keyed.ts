import { withoutStyleCodes } from "../core/index.js";
import type { DropInQuestion } from "./ask.js";
import { retyping, withKeys } from "./drawn.js";
import type { Entry } from "./entries.js";

interface KeyedOptions {
  readonly isCaseSensitive?: boolean | undefined;
  readonly defaultKey?: string | undefined;
  /** Whether the arrows type the next key, and what they do at the list's ends. */
  readonly arrows?: "loop" | "stop" | undefined;
}

/** A question whose value is the key of an entry. The entry's value, label or typed number stands for that key too. */
export function keyedQuestion(
  type: "key" | "string",
  entries: readonly Entry[],
  { isCaseSensitive = false, defaultKey, arrows }: KeyedOptions,
): Pick<DropInQuestion<string>, "spec" | "defaults" | "draw" | "parse" | "check" | "settings"> {
  const open = entries.filter((entry) => !entry.disabled);
  const folded = (text = ""): string => (isCaseSensitive ? text : text.toLowerCase());
  const named = (text: string): Entry | undefined =>
    open.find(({ key }) => key === text) ??
    open.find(({ key }) => folded(key) === folded(text)) ??
    open.find(
      ({ value, label }) => (Object(value) !== value && String(value) === text) || withoutStyleCodes(label) === text,
    ) ??
    (type === "string" && /^\d+$/.test(text) ? open[Number(text) - 1] : undefined);
  const keys = open.map(({ key }) => key);
  const draw = withKeys((key, { typed }) => {
    if (key !== "up" && key !== "down") return false;
    const at = open.indexOf(named(typed.trim() || (defaultKey ?? "")) as Entry);
    const next = key === "down" ? at + 1 : Math.max(-1, at - 1);
    return retyping((arrows === "stop" && at >= 0 ? (keys[next] ?? keys[at]) : keys.at(next % keys.length)) ?? "");
  });
  return {
    defaults: defaultKey === undefined ? [] : [defaultKey],
    draw: arrows && draw,
    spec: {
      type,
      help: open.map(({ key, label }) => `${key}) ${withoutStyleCodes(label)}`).join("   "),
      ...(type === "string" && { minLength: 0 }),
    },
    settings: { formatter: (key) => named(key)?.label ?? key },
    parse: (text) => ({ value: named(text)?.key ?? "" }),
    check: ([key], messages) =>
      keys.includes(key) ? undefined : messages.text("answer.notAmong", { options: keys.join(", ") }),
  };
}
