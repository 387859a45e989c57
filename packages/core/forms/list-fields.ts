import type { IsForAnother } from "../answers/answer-set.js";
import { variableFor } from "../answers/keys.js";
import { VARIABLE_PREFIX } from "../dialogue/answerer.js";
import { startAsking } from "../dialogue/asking.js";
import { lastLineOf } from "../dialogue/wording/labels.js";
import { specOf } from "../dialogue/wording/spec-of.js";
import { englishMessages, type Messages } from "../messages/messages.js";
import type { QuestionSpec } from "../terminal/question-spec.js";
import { type Asker, type Field, type FormPlan, isNested, keyIn } from "./field.js";

/** A field as it is declared. */
export interface ListedField {
  /** Without the numbers of items, as in `routes.path`. Several branches may each have a field of one key. */
  readonly key: string;
  /** What a `computed` field asks is known only in a run. A recursive schema is listed down to where it recurs. */
  readonly kind: "question" | "computed" | "group" | "repeat";
  /** Its `when`, `branch` and `asks` say whether it is asked. Those of the groups around it count too. */
  readonly field: Field;
  /** The group or repeat that it is in. */
  readonly parent: ListedField | undefined;
}

/** Every field of a form, each group before its members. Asks nothing, and runs none of the program's functions. */
export function* listFields({ fields }: FormPlan, parent?: ListedField): Generator<ListedField> {
  for (const field of fields) {
    const { asker } = field;
    const nested = typeof asker !== "function" && isNested(asker) ? asker : undefined;
    const kind = nested ? (nested.repeat ? "repeat" : "group") : typeof asker === "function" ? "computed" : "question";
    const listed = { key: keyIn(parent?.key ?? "", field.key), kind, field, parent } as const;
    yield listed;
    if (nested && !nested.recursion) yield* listFields(nested.plan(), listed);
  }
}

/** What a question accepts. None of its checks is run. */
export function specOfAsker({ reader, list }: Asker, messages: Messages = englishMessages): QuestionSpec {
  return specOf(startAsking(reader.definition, { prompt: [], list }, messages));
}

export function promptOfField({ prompt }: Field): string | undefined {
  return typeof prompt === "function" ? undefined : lastLineOf([prompt].flat());
}

/** Keys match loosely, so `user.name` would answer `username`. It does not where the form has both. */
export function keepingFieldsApart(plan: FormPlan): IsForAnother {
  const withoutItems = (key: string): string => key.replace(/[._]\d+(?=[._]|$)/g, "");
  const spellings = [(key: string) => key, (key: string) => variableFor(key).slice(VARIABLE_PREFIX.length)];
  let declared: Set<string>[] | undefined;
  return (supplied, asked) => {
    declared ??= spellings.map((spell) => new Set([...listFields(plan)].map(({ key }) => withoutItems(spell(key)))));
    const spell = spellings[declared.findIndex((names) => names.has(withoutItems(supplied)))];
    return spell !== undefined && withoutItems(spell(asked)) !== withoutItems(supplied);
  };
}
