// What is said of a question that nobody answered, or whose supplied answer was refused.

import type { Asking } from "../dialogue/asking.js";
import { specOf } from "../dialogue/wording/spec-of.js";
import {
  type Asked,
  InvalidAnswerError,
  inSentences,
  MissingAnswerError,
  reasonOf,
  type TextIoError,
} from "../errors.js";
import { internalsOf, type Reported } from "../terminal/internals.js";
import type { TextTerminal } from "../terminal/text-terminal.js";
import { quotable, visible } from "../text/visible.js";
import { acceptedRules } from "./accepts.js";
import { keyOf, normalKey } from "./keys.js";
import { variableOfTurn } from "./repeats.js";

/** The answer that the sources gave, if any, and the ways to give one. */
export interface Origin {
  readonly supplied?: { readonly source: string } | undefined;
  /** The variable of this turn of the question. */
  readonly variable: string;
  /** Whether that variable would be read, and would win. */
  readonly heedsVariable: boolean;
  /** Its flag, with the shape of the value if that is JSON. */
  readonly flag?: string | undefined;
}

export function askedOf<T>(asking: Asking<T>, { variable, heedsVariable, flag }: Origin, namesWay = true): Asked {
  const { messages, definition } = asking;
  const spec = { ...specOf(asking) };
  const way = flag ? { flag: flag.split(" ")[0] } : heedsVariable ? { variable } : {};
  const how = flag
    ? messages.text("answer.pass", { flag })
    : messages.text("answer.set", { variable: visible(variable) });
  const what = messages.text("accepts.sentence", { rules: acceptedRules(spec, definition.noun, messages) });
  // The flag of a repeat takes the items, and not the yes or no to one.
  const isItem = flag?.includes(" ") && /\.\d+$/.test(keyOf(asking));
  return {
    key: keyOf(asking),
    variable,
    way,
    spec,
    advice: isItem ? how : namesWay && (flag || heedsVariable) ? `${how} ${what}` : what,
  };
}

/** The error for an answer that is missing, or that is refused and that nobody can correct. */
export function refusalOf<T>(asking: Asking<T>, origin: Origin, errors: readonly string[], isTurnedOff = false): Error {
  const { supplied, variable } = origin;
  const [key, reason] = [keyOf(asking), inSentences(errors)];
  if (supplied) return new InvalidAnswerError(key, supplied.source, reasonOf(errors), askedOf(asking, origin));
  const namesVariable = isTurnedOff && origin.heedsVariable && !origin.flag;
  const whole = reason ? "error.refusedDefault" : "error.missingAnswer";
  const code = namesVariable ? whole : reason && isTurnedOff ? "answer.refusedDefault" : "answer.missing";
  const problem = asking.messages.text(code, { key: quotable(key), variable, reason });
  const asked = askedOf(asking, origin, !namesVariable);
  return new MissingAnswerError(key, variable, reason && !namesVariable ? `${problem} ${reason}` : problem, asked);
}

/** The origin of a question in a run that has no supplied answers, from how often each key has come up. */
export function originAmong<T>(asking: Asking<T>, counts: ReadonlyMap<string, number>): Origin {
  const key = keyOf(asking);
  const same = [...counts].filter(([other]) => normalKey(other) === normalKey(key));
  const turn = same.reduce((sum, [, count]) => sum + count, 0);
  return { variable: variableOfTurn(key, turn), heedsVariable: true };
}

export function describeWait<T>(asking: Asking<T>, origin: Origin): string {
  const { key, advice } = askedOf(asking, origin);
  return `${asking.messages.text("answer.awaited", { key: quotable(key) })} ${advice}`;
}

/** Gives a failure to a terminal that takes it as data. `faults` are all that its message names. */
export function reportFailure(
  terminal: TextTerminal,
  { code, message }: TextIoError,
  faults: readonly TextIoError[],
  defaults: readonly Asked[] = [],
): void {
  const reported = (asked: Asked): Reported => ({ key: asked.key, ...asked.way, spec: asked.spec });
  const refusal = ({ key, source, reason, asked }: InvalidAnswerError) => ({
    key,
    ...(asked && reported(asked)),
    source,
    reason,
  });
  internalsOf(terminal).showFailure?.({
    code,
    message,
    missing: faults.flatMap((fault) =>
      fault.asked && !(fault instanceof InvalidAnswerError) ? reported(fault.asked) : [],
    ),
    refused: faults.filter((fault) => fault instanceof InvalidAnswerError).map(refusal),
    defaults: defaults.map(reported),
  });
}
