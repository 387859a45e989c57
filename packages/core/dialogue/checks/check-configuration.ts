import { ConfigurationError } from "../../errors.js";
import { loadChecks } from "../after-reply.lazy.js";
import type { Asking } from "../asking.js";
import type { Dialogue } from "../dialogue.js";
import { showValues } from "../wording/labels.js";
import { defaultFinder } from "./index-finder.js";

function refuse<T>(asking: Asking<T>, role: string, value: T, problems: readonly string[]): void {
  if (problems.length === 0) return;
  throw new ConfigurationError(`Invalid ${role}: ${showValues(asking, [value])}. ${problems.join(" ")}`);
}

/** Throws if the reader's settings contradict each other, before anything is asked. */
export function checkSettings<T>(asking: Asking<T>): void {
  const { definition, messages } = asking;
  const conflict = definition.findConflict?.(messages);
  if (conflict) throw new ConfigurationError(conflict);
  if (definition.widget && definition.masking) throw new ConfigurationError("A masked question cannot have a widget.");
  if (definition.single && asking.request.list) throw new ConfigurationError("This reader cannot read a list.");
  if (!asking.request.list && definition.defaults && definition.defaults.length > 1) {
    throw new ConfigurationError("Only a list can have several defaults.");
  }
  if (definition.confirm && definition.widget) throw new ConfigurationError("A widget cannot ask twice.");
  const { minItems = 0, maxItems = minItems } = definition;
  if (minItems > maxItems) throw new ConfigurationError(`minItems, ${minItems}, is above maxItems, ${maxItems}.`);

  const possible = definition.possibleValues?.values;
  if (!possible) return;
  if (possible.length === 0) throw new ConfigurationError("The list of possible values is empty.");
  if (asking.request.list && minItems > possible.length) {
    throw new ConfigurationError(`minItems is ${minItems}, but there are only ${possible.length} possible values.`);
  }
  if (!definition.allFit?.(possible)) {
    for (const value of possible) refuse(asking, "possible value", value, definition.constrain(value, messages));
  }
  if (possible.every((value) => definition.describeChoice?.(value, messages).disabled) && !asking.request.list) {
    throw new ConfigurationError("Every possible value is disabled.");
  }
}

/** Throws if the reader would refuse its own default. */
export function* checkDefault<T>(asking: Asking<T>, value: T): Dialogue<void> {
  const { definition, messages } = asking;
  const refuseFor = (problems: readonly string[]): void => refuse(asking, "default value", value, problems);
  if (definition.possibleValues && defaultFinder(asking)(value) < 0) refuseFor(["It is not a possible value."]);
  if (definition.checksDefaultWhenTaken) return;
  if (definition.describeChoice?.(value, messages).disabled) refuseFor(["It is disabled."]);
  refuseFor(definition.constrain(value, messages));
  if (definition.checkers.length > 0)
    refuseFor(yield* loadChecks().runCheckers(asking, definition.checkers, value, []));
}
