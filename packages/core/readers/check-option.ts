import type { CheckResult, ValueChecker } from "../dialogue/definition.js";
import type { Messages } from "../messages/messages.js";
import { whenReady } from "../terminal/waiting.js";
import { optionError } from "./arguments.js";
import type { InputReader } from "./input-reader.js";
import type { Check } from "./spec-types.js";

/** A count or a match that means "yes" would be taken for a reason to refuse, and its absence would accept. */
function reasonsIn(result: unknown, messages: Messages): CheckResult {
  if (typeof result === "boolean") return result ? undefined : messages.text("check.refused");
  if (result instanceof Error) return result.message;
  const isReasons = typeof result === "string" || (Array.isArray(result) && !("index" in result));
  if (isReasons || result === undefined || result === null) return result as CheckResult;
  throw optionError("check", " needs a function that gives true, false, a reason or nothing.");
}

function checkerOf<Checked>(check: Check<unknown>, resultOf: (checked: Checked) => unknown): ValueChecker<Checked> {
  return (checked, _itemName, messages) => whenReady(check(resultOf(checked)), (result) => reasonsIn(result, messages));
}

/** Makes the `check` of a spec a checker of its reader. It sees a choice's value, and not its entry. */
export function addCheck(reader: InputReader<unknown>, check: Check<unknown>, list: unknown): void {
  const { resultOf = (value: unknown) => value } = reader.definition;
  if (list) reader.withValueListChecker(checkerOf(check, (values) => values.map(resultOf)));
  else reader.withValueChecker(checkerOf(check, resultOf));
}
