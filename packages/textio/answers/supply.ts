import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import {
  AnswerSet,
  booleanKind,
  ConfigurationError,
  isForLaterTurn,
  membersOf,
  noteError,
  Unattended,
  VARIABLE_PREFIX,
  warn,
} from "../../core/index.js";
import { statOfPath } from "../files.js";
import { readAnswersFile } from "./answers-file.js";
import type { TextIoOptions } from "./options.js";
import type { OutsideSettings } from "./outside-settings.js";
import { Recording } from "./recording.js";
import { warnOfMisspeltVariables, warnOfUnusedKeys } from "./unused-answers.js";

export { parseJson, readAnswersFile } from "./answers-file.js";
export { recall, remember } from "./memory.js";
export { warnOfUnusedKeys };

export function fromCode({ answers = {}, noInput = false }: TextIoOptions): Unattended {
  if (typeof answers !== "object" || answers === null || Array.isArray(answers)) {
    throw new ConfigurationError("The answers must be an object or a Map of keys and answers.");
  }
  return new Unattended({ sources: [new AnswerSet(membersOf("", answers, "code"))], noInput });
}

function isSameFile(one: string, other: string): boolean {
  const real = (path: string): string => (statOfPath(path)?.isFile() ? realpathSync(path) : path);
  return real(one) === real(other);
}

function create({ variables, answersFile, recordFile, noInput: flag }: OutsideSettings): Unattended {
  const noInput = flag ? booleanKind.parse(flag) : false;
  // Guessing false could leave an unattended run waiting for ever.
  if (noInput === undefined) throw new ConfigurationError(`TEXTIO_NO_INPUT must be ${booleanKind.expected}.`);

  const [file, record] = [answersFile, recordFile].map((path) => (path ? resolve(path) : undefined));
  const resumes = file !== undefined && record !== undefined && isSameFile(file, record);
  // The first of the runs that resume each other has nothing to read yet.
  const entries = file && (!resumes || statOfPath(file)) ? readAnswersFile(file) : [];
  const recorder = record ? new Recording(record, resumes ? entries : []) : undefined;
  const isLater = ({ key }: { key: string }): boolean => key.startsWith(VARIABLE_PREFIX) && isForLaterTurn(key);
  const fromFile = new AnswerSet(entries.filter((entry) => !isLater(entry)));
  const fromVariables = new AnswerSet(
    variables
      .filter(([name]) => !isForLaterTurn(name))
      .map(([name, given]) => ({ key: name.slice(VARIABLE_PREFIX.length) || "answer", given, source: name })),
  );
  const sources = [fromVariables, fromFile];
  const unattended = new Unattended({
    sources,
    laterTurns: [...entries.filter(isLater).map(({ key, given }) => [key, String(given)] as const), ...variables],
    readsVariables: true,
    noInput,
    recorder,
    resumed: resumes ? fromFile : undefined,
  });
  if (!file && variables.length === 0) return unattended;
  process.once("exit", (status) => {
    // A run that failed never reached its later questions, so their keys are not at fault.
    if (status !== 0 || unattended.inQuestion) return;
    if (file) warnOfUnusedKeys(file, fromFile, resumes, unattended.keysWithoutAnswer);
    for (const variable of unattended.unusedTurns())
      warn(`no question used ${variable}: its question was not asked that often.`);
    warnOfMisspeltVariables(fromVariables, unattended.keysWithoutAnswer);
  });
  return unattended;
}

let latest: { readonly settings: string; readonly unattended: Unattended } | undefined;

/** The same settings give the same answerer, so a `dispose` neither repeats answers nor restarts the recording. */
export function fromOutside(outside: OutsideSettings): Unattended {
  const settings = JSON.stringify(outside);
  try {
    if (latest?.settings !== settings) latest = { settings, unattended: create(outside) };
  } catch (error) {
    // A bad file or setting is the mistake of whoever runs the program.
    throw error instanceof ConfigurationError ? noteError(error, 1) : error;
  }
  return latest.unattended;
}
