import {
  type Check,
  type CheckResult,
  ConfigurationError,
  type InputReader,
  isPromiseLike,
  type Messages,
  type ValueChecker,
} from "../../core/index.js";
import { valueOfEntry } from "./choice-entries.js";

/** A count or a match that means "yes" would be taken for a reason to refuse, and its absence would accept. */
function reasonsIn(result: unknown, messages: Messages): CheckResult {
  if (typeof result === "boolean") return result ? undefined : messages.text("check.refused");
  if (result instanceof Error) return result.message;
  const isReasons = typeof result === "string" || (Array.isArray(result) && !("index" in result));
  if (isReasons || result === undefined || result === null) return result as CheckResult;
  throw new ConfigurationError('The option "check" needs a function that gives true, false, a reason or nothing.');
}

function checkerOf<Checked>(check: Check<unknown>, resultOf: (checked: Checked) => unknown): ValueChecker<Checked> {
  return (checked, _itemName, messages) => {
    const result = check(resultOf(checked));
    return isPromiseLike(result) ? result.then((late) => reasonsIn(late, messages)) : reasonsIn(result, messages);
  };
}

/** Makes the `check` of a spec a checker of its reader. It sees a choice's value, and not its entry. */
export function addCheck(
  reader: InputReader<unknown>,
  check: Check<unknown>,
  { list }: { readonly list?: unknown },
): void {
  const resultOf = reader.definition.resultOf ? valueOfEntry : (value: unknown) => value;
  if (list) reader.withValueListChecker(checkerOf(check, (values) => values.map(resultOf)));
  else reader.withValueChecker(checkerOf(check, resultOf));
}
