import { reportFailure } from "../answers/failure.js";
import type { Dialogue } from "../dialogue/dialogue.js";
import { EndOfInputError, InvalidAnswerError, MissingAnswerError, type TextIoError } from "../errors.js";
import { noteError } from "../host.js";
import { quotable } from "../text/visible.js";
import type { RunState } from "./run-state.js";

const BAD_USAGE = 2;

/** Whether a key is one of these, or lies within one. */
const isWithin = (keys: ReadonlySet<string>, key: string): boolean =>
  keys.has(key) || [...key.matchAll(/\./g)].some(({ index }) => keys.has(key.slice(0, index)));

/** Adds the faults of the flags that answered nothing. */
export function* checkUnusedFlags({ options, passed, faults, openKeys }: RunState): Dialogue<void> {
  if (!options.flags) return;
  const used = new Set([...passed, ...(faults as Partial<InvalidAnswerError>[])].map(({ source }) => source));
  for (const fault of yield* options.flags.checkRest(used, (key) => isWithin(openKeys, key))) faults.push(fault);
}

/** One error with a line for all that a run knows: what is refused, what is missing, and which defaults it would take. */
export function failureOf(run: RunState, error: TextIoError): TextIoError {
  const { options, messages, unattended } = run;
  const { flags, terminal } = options;
  const refused = run.faults.filter((fault) => fault instanceof InvalidAnswerError);
  // Someone at a screen will be asked for the rest.
  const isAttended = terminal.redraws && !run.noInput;
  const faults = [...new Set([error, ...(isAttended ? refused : run.faults)])];
  const defaults = isAttended ? [] : run.passed.flatMap((state) => state.defaulted() ?? []);
  for (const fault of faults) fault.attribute("", messages);
  // A value may have been refused before the secret in it was known.
  for (const fault of refused.filter(({ reason }) => run.secrets.areIn(reason))) {
    const [message = "", reason] = run.secrets.hideIn([fault.message, fault.reason]);
    Object.assign(fault, { reason }).reword(message);
  }
  flags?.warnOfTypos();
  const lines = [
    ...faults.map(({ message }) => message),
    ...defaults.map(({ key, advice }) => `${messages.text("answer.defaulted", { key: quotable(key) })} ${advice}`),
  ];
  const told = new Set([...faults.map((fault) => Reflect.get(fault, "key")), ...run.passed.map(({ key }) => key)]);
  const open = new Set([...run.openKeys, ...defaults.map(({ key }) => key)]);
  const later = !isAttended && flags?.describe((key) => isWithin(open, key) && !told.has(key));
  if (later) lines.push(`${messages.text("flags.options")}, ${messages.text("flags.depends")}:\n${later.trimEnd()}`);
  const setting = flags?.noInput === false ? "--yes" : unattended.readsVariables && "TEXTIO_NO_INPUT=true";
  const wouldAsk = !(unattended.noInput || flags?.noInput) && (defaults.length > 0 || error instanceof EndOfInputError);
  if (setting && wouldAsk && (later || defaults.length > 0 || faults.length === 1))
    lines.push(messages.text("answer.takeDefaults", { setting }));
  if (error instanceof MissingAnswerError)
    error.include(faults.slice(1).filter((fault) => fault instanceof MissingAnswerError));
  error.reword(lines.join("\n"));
  reportFailure(terminal, error, faults, defaults);
  const isOfCommand = (fault: InvalidAnswerError): boolean =>
    flags?.faults.includes(fault) || /(^|, )--/.test(fault.source);
  return refused.some(isOfCommand) ? noteError(error, BAD_USAGE) : error;
}
