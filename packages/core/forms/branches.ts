// What the fields of a union's branch may take from supplied answers and defaults.
import type { AnswerSet } from "../answers/answer-set.js";
import { type Asker, type Field, type FormPlan, keyIn } from "./field.js";
import type { FieldState } from "./field-state.js";
import { listFields } from "./list-fields.js";
import type { Scope } from "./part.js";
import type { Sources } from "./sources.js";

/** The paths of the secrets within these fields, or those of the other questions. */
export function questionsIn(fields: readonly Field[], areSecret: boolean): string[] {
  return [...listFields({ fields, checks: [], answers: [], defaults: [] })].flatMap(({ key, kind, field }) =>
    kind === "question" && (field.asker as Asker).reader.definition.masking === areSecret ? key : [],
  );
}

const exposingFields = new WeakMap<FormPlan, ReadonlySet<Field>>();

/** Whether a field shows what another branch has as a secret. */
function exposes(plan: FormPlan, field: Field): boolean {
  if (!exposingFields.has(plan)) {
    const secrets = new Set(questionsIn(plan.fields, true));
    const showsOne = (each: Field) => questionsIn([each], false).some((path) => secrets.has(path));
    exposingFields.set(plan, new Set(secrets.size > 0 ? plan.fields.filter(showsOne) : []));
  }
  return exposingFields.get(plan)?.has(field) === true;
}

/**
 * Without the sources that name another branch. One that names none may hold another branch's secret, unless it is
 * supplied and the tag was not asked either.
 */
export function inBranch(scope: Scope, plan: FormPlan, field: Field, tag: FieldState): Scope {
  const key = keyIn(scope.sourceKey, field.branch?.key as string);
  const narrow = (sources: Sources, isTrusted: boolean): Sources =>
    sources.filter((set: AnswerSet) => {
      const stated = sources.statedIn(set, key) ?? "";
      return stated === "" ? isTrusted || !exposes(plan, field) : tag.agreesWith(stated);
    });
  return {
    ...scope,
    supplied: narrow(scope.supplied, tag.askedAs === undefined),
    defaults: narrow(scope.defaults, false),
  };
}
