import { quotable } from "../../text/visible.js";
import type { Asking } from "../asking.js";

/** The first line of a refusal. */
export function invalidLine<T>({ definition, request, messages, separator, isDrawn }: Asking<T>, text = ""): string {
  const item = definition.itemName ?? "";
  if (!request.list) return messages.text(item ? "invalid.item" : "invalid.value", { item });
  const list = messages.text(separator === "," && !isDrawn ? "list.commaSeparated" : "list.separated");
  if (text === "" || definition.masking) {
    return messages.text(item ? "invalid.inListOfItem" : "invalid.inList", { list, item });
  }
  return messages.text(item ? "invalid.entryOfItem" : "invalid.entry", {
    list,
    item,
    input: quotable(text),
  });
}

/** A refusal without its "Invalid value." heading, unless that is all it says. */
export function reasonsOf<T>(asking: Asking<T>, errors: readonly string[]): readonly string[] {
  const heading = invalidLine(asking);
  const [first = "", ...others] = errors;
  if (!first.startsWith(heading)) return errors;
  const reasons = [first.slice(heading.length).trim(), ...others].filter((line) => line !== "");
  return reasons.length > 0 ? reasons : errors;
}
