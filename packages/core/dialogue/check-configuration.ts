import { ConfigurationError } from "../errors.js";
import { type Asking, indexOfValue, showValues } from "./asking.js";
import type { Dialogue } from "./dialogue.js";
import { runCheckers } from "./judge.js";

/** Throws if the reader's settings contradict each other, before anything is asked. */
export function* checkConfiguration<T>(asking: Asking<T>): Dialogue<void> {
  const { definition, messages } = asking;
  const conflict = definition.findConflict?.(messages);
  if (conflict) throw new ConfigurationError(conflict);
  if (definition.single && asking.request.list) throw new ConfigurationError("This reader cannot read a list.");

  const refuse = (role: string, value: T, problems: readonly string[]): void => {
    if (problems.length === 0) return;
    throw new ConfigurationError(`Invalid ${role}: ${showValues(asking, [value])}. ${problems.join(" ")}`);
  };
  const possible = definition.possibleValues?.values;
  if (possible?.length === 0) throw new ConfigurationError("The list of possible values is empty.");
  if (possible) {
    for (const value of possible) refuse("possible value", value, definition.constrain(value, messages));
    if (possible.every((value) => definition.describeChoice?.(value, messages).disabled) && !asking.request.list) {
      throw new ConfigurationError("Every possible value is disabled.");
    }
  }

  if (!definition.defaultValue) return;
  const { value } = definition.defaultValue;
  if (possible && indexOfValue(asking, value) < 0) refuse("default value", value, ["It is not a possible value."]);
  if (definition.describeChoice?.(value, messages).disabled) refuse("default value", value, ["It is disabled."]);
  refuse("default value", value, definition.constrain(value, messages));
  refuse("default value", value, yield* runCheckers(asking, definition.checkers, value, []));
}
