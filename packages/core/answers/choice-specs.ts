import type { Asking } from "../dialogue/asking.js";
import { defaultFinder } from "../dialogue/checks/index-finder.js";
import { choiceOf } from "../dialogue/wording/labels.js";
import type { ChoiceSpec, QuestionSpec } from "../terminal/question-spec.js";
import { ChoiceNames } from "./choice-names.js";

/** The entries of a list and its default, each by the name that a supplied answer would choose it with. */
export function choiceSpecs<T>(asking: Asking<T>, values: readonly T[]): Pick<QuestionSpec, "choices" | "default"> {
  const { definition, request, defaults = [] } = asking;
  const names = new ChoiceNames(asking, values);
  const nameOf = (value: T): ChoiceSpec["value"] => {
    const name = names.nameOf(value, !(asking.defaults || definition.optional || request.list));
    const result = definition.resultOf ? definition.resultOf(value) : value;
    const isJson = typeof result === "boolean" || Number.isFinite(result);
    return isJson && String(result) === name ? (result as number | boolean) : name;
  };
  const choices = values.map((value) => {
    const { label, hint, group, disabled, description, cells } = choiceOf(asking, value);
    return {
      value: nameOf(value),
      label,
      ...(hint && { hint }),
      ...(group && { group }),
      ...(disabled && { disabled }),
      ...(typeof description === "string" && { description }),
      ...(cells && { cells }),
    };
  });
  const marked = defaults.flatMap((given) => choices[defaultFinder(asking)(given)]?.value ?? []);
  return { choices, default: request.list ? marked : marked[0] };
}
